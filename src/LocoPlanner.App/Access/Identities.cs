using System.Security.Claims;

namespace LocoPlanner.App;

/// <summary>
/// Who somebody is just now.
/// A cookie or an open tab only names an account; its rights are read from the database each time.
/// </summary>
internal sealed class Identities(AccountStore accounts, TokenStore tokens)
{
    private const string Stamp = "stamp";
    private const string Token = "token";
    private const string Personal = "personal";

    public static ClaimsPrincipal Nobody => new(new ClaimsIdentity());

    /// <summary>The person at a personal server, who has no name and every right.</summary>
    public static ClaimsPrincipal Owner =>
        new(new ClaimsIdentity([new(Personal, ""), new(ClaimTypes.Role, nameof(Role.Admin))]));

    public static ClaimsPrincipal Of(Account account, Guid? token = null) =>
        new(
            new ClaimsIdentity(
                [
                    new(ClaimTypes.NameIdentifier, account.Id.ToString()),
                    new(ClaimTypes.Name, account.Name),
                    new(ClaimTypes.Role, account.Role.ToString()),
                    token is { } id ? new(Token, id.ToString()) : new(Stamp, account.Stamp),
                ],
                token is null ? "Password" : "Token"
            )
        );

    public async Task<ClaimsPrincipal> OfTokenAsync(string text) =>
        await tokens.FindAsync(text) is { } token
        && await accounts.FindAsync(token.AccountId) is { IsDisabled: false } account
            ? Of(account, token.Id)
            : Nobody;

    public async Task<ClaimsPrincipal> RenewAsync(ClaimsPrincipal known)
    {
        if (known.HasClaim(Personal, ""))
        {
            return await accounts.AnyAsync() ? Nobody : known;
        }

        if (known.AccountId() is not { } id || await accounts.FindAsync(id) is not { IsDisabled: false } account)
        {
            return Nobody;
        }

        Guid? token = known.FindFirstValue(Token) is { } tokenId ? Guid.Parse(tokenId) : null;
        bool holds = token is null
            ? known.HasClaim(Stamp, account.Stamp)
            : (await tokens.ListAsync(id)).Exists(live => live.Id == token);
        return holds ? Of(account, token) : Nobody;
    }
}

internal static class Claims
{
    public static Guid? AccountId(this ClaimsPrincipal user) =>
        user.FindFirstValue(ClaimTypes.NameIdentifier) is { } id ? Guid.Parse(id) : null;

    public static Role? Role(this ClaimsPrincipal user) =>
        user.FindFirstValue(ClaimTypes.Role) is { } role ? Enum.Parse<Role>(role) : null;
}
