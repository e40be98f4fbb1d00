using System.Security.Claims;
using Microsoft.AspNetCore.Components.Authorization;

namespace LocoPlanner.App;

/// <summary>The person at a page. Every action that changes something asks here first.</summary>
internal sealed class CurrentUser(AuthenticationStateProvider authentication, Identities identities)
{
    private ClaimsPrincipal user = Identities.Nobody;

    /// <summary>As last seen; null once they are signed out or disabled.</summary>
    public Role? Role => user.Role();

    /// <summary>Null on a personal server.</summary>
    public string? Name => user.Identity?.Name;

    public Guid? AccountId => user.AccountId();

    public async Task ArriveAsync() => user = (await authentication.GetAuthenticationStateAsync()).User;

    public async Task RenewAsync() => user = await identities.RenewAsync(user);

    /// <summary>The name to record with a change.</summary>
    /// <exception cref="ForbiddenException">By the database, they do not have the role now.</exception>
    public async Task<string?> AsAsync(Role needed)
    {
        await RenewAsync();
        return Role >= needed
            ? Name
            : throw new ForbiddenException(
                Role is null ? Message.Of($"You have been signed out.") : RouteAccess.Lacks(needed)
            );
    }
}
