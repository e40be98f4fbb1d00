using Microsoft.AspNetCore.Authorization;

namespace LocoPlanner.App;

/// <summary>
/// Lets a request through only if its user has the role that its page or route needs.
/// What is unmarked is closed to strangers.
/// </summary>
internal sealed class RoleCheck(RequestDelegate next, AccountStore accounts, FirstAccount firstAccount)
{
    public const string SignInAddress = "sign-in";

    public async Task InvokeAsync(HttpContext http)
    {
        var (request, role) = (http.Request, http.User.Role());
        var metadata = http.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        bool isOwner = role is not null && http.User.AccountId() is null;

        // An open tab posts to its circuit whatever its role; each action there is checked by CurrentUser.
        var needed = request.Path.StartsWithSegments("/_blazor")
            ? Role.Viewer
            : RouteAccess.NeededRole(metadata, request.Method);
        if (request.HasLostItsHost())
        {
            await http.RefuseAsync(
                403,
                Message.Of($"The proxy in front of LocoPlanner must pass on the browser's Host header, with its port.")
            );
        }
        else if (request.IsFromAnotherSite() && (isOwner || !request.FollowsALink()))
        {
            await http.RefuseAsync(
                403,
                Message.Of($"LocoPlanner does not answer other sites' pages. Open it from the browser's address bar.")
            );
        }
        else if (role >= needed || metadata.GetMetadata<IAllowAnonymous>() is not null)
        {
            await next(http);
        }
        else if (role is not null)
        {
            // An answer with no body gets the frame of the pages, whose router then says why.
            await (
                request.WantsAPage()
                    ? Results.StatusCode(403).ExecuteAsync(http)
                    : http.RefuseAsync(403, RouteAccess.Lacks(needed))
            );
        }
        else
        {
            await (await accounts.AnyAsync() ? AskToSignInAsync(http) : AskForFirstAccountAsync(http));
        }
    }

    private static Task AskToSignInAsync(HttpContext http)
    {
        if (http.Request.WantsAPage())
        {
            string back = http.Request.Path + http.Request.QueryString;
            return Results
                .Redirect(back == "/" ? SignInAddress : $"{SignInAddress}?back={Uri.EscapeDataString(back)}")
                .ExecuteAsync(http);
        }

        http.Response.Headers.WWWAuthenticate = "Bearer";
        return http.RefuseAsync(401, Message.Of($"Sign in, or send a valid token as Authorization: Bearer TOKEN."));
    }

    private Task AskForFirstAccountAsync(HttpContext http)
    {
        string page = $"{http.Request.PathBase}/{FirstAccount.Address}";
        return firstAccount.ListensBeyondThisMachine && http.Request.WantsAPage()
            ? Results.Redirect(FirstAccount.Address).ExecuteAsync(http)
            : http.RefuseAsync(
                403,
                Message.Of(
                    $"""
                    This LocoPlanner has no account yet, so it serves nobody from elsewhere.
                    Create the first one at {page}.
                    """
                )
            );
    }
}
