using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace LocoPlanner.App;

/// <summary>
/// Finds out who makes a request: a token's user, a cookie's user, the owner of a personal server, or nobody.
/// </summary>
internal sealed class Identification(
    RequestDelegate next,
    Identities identities,
    AccountStore accounts,
    FirstAccount firstAccount
)
{
    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            http.User = await IdentifyAsync(http);
        }
        catch (Exception failure) when (Database.IsOutage(failure))
        {
            await http.RefuseAsync(503, Refusals.Outage);
            return;
        }

        await next(http);
    }

    private async Task<ClaimsPrincipal> IdentifyAsync(HttpContext http)
    {
        if (!await accounts.AnyAsync())
        {
            return http.Request.IsFromThisMachine() && !firstAccount.ListensBeyondThisMachine
                ? Identities.Owner
                : Identities.Nobody;
        }

        string[] credentials = http
            .Request.Headers.Authorization.ToString()
            .Split(' ', 2, StringSplitOptions.TrimEntries);
        if (credentials is [var scheme, var token] && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
        {
            return await identities.OfTokenAsync(token);
        }

        return (await http.AuthenticateAsync()).Principal is { } remembered
            ? await identities.RenewAsync(remembered)
            : Identities.Nobody;
    }
}
