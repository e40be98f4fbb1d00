using Microsoft.AspNetCore.Components.Authorization;

namespace LocoPlanner.App;

/// <summary>The person at a page. Every action that changes something asks here first.</summary>
internal sealed class Visitor(AuthenticationStateProvider authentication)
{
    public bool CanPlan { get; } = true;

    /// <summary>The name to record with a change, or null on a personal server.</summary>
    public async Task<string?> AsPlannerAsync() => (await authentication.GetAuthenticationStateAsync()).User.Identity?.Name;
}
