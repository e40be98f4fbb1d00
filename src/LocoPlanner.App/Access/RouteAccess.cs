namespace LocoPlanner.App;

/// <summary>Who may use a route. Unless it is marked, reading needs a viewer and anything else a planner.</summary>
internal static class RouteAccess
{
    /// <summary>For a route that is posted to, but changes nothing.</summary>
    public static T ForViewers<T>(this T route)
        where T : IEndpointConventionBuilder => route.WithMetadata(new OpenToViewers());

    private sealed class OpenToViewers;
}
