namespace LocoPlanner.App;

/// <summary>
/// The least role that may use a page or a route. Unmarked, reading needs a viewer and anything else a planner.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(Role role) : Attribute
{
    public Role Role => role;
}

internal static class RouteAccess
{
    public static T Needs<T>(this T route, Role role)
        where T : IEndpointConventionBuilder => route.WithMetadata(new NeedsAttribute(role));

    public static Role NeededRole(IEnumerable<object> metadata, string method) =>
        metadata.OfType<NeedsAttribute>().LastOrDefault()?.Role
        ?? (HttpMethods.IsGet(method) || HttpMethods.IsHead(method) ? Role.Viewer : Role.Planner);

    public static Message Lacks(Role role) =>
        role == Role.Admin
            ? Message.Of($"Only an admin may do this.")
            : Message.Of($"Only a planner or an admin may do this.");
}

internal sealed class ForbiddenException(Message cause) : Exception(cause.ToString())
{
    public Message Cause { get; } = cause;
}
