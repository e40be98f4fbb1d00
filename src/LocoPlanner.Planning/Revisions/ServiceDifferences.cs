namespace LocoPlanner.Planning;

/// <summary>How the services, depots, history and visits of one revision differ from those of an earlier one.</summary>
internal static class ServiceDifferences
{
    public static IEnumerable<Message> Between(Month before, Month after) =>
        [
            .. OfServices(before.Network.Services, after.Network.Services),
            .. OfDepots(before.Network.Depots, after.Network.Depots),
            .. OfHistory(before.History, after.History),
            .. Rows.Beyond(after.FixedVisits, before.FixedVisits).Select(Fixed),
            .. Rows.Beyond(before.FixedVisits, after.FixedVisits).Select(Freed),
            .. Rows.Beyond(after.Closures, before.Closures).Select(VisitEdits.Closed),
            .. Rows.Beyond(before.Closures, after.Closures).Select(Opened),
        ];

    private static IEnumerable<Message> OfServices(IReadOnlyList<Service> before, IReadOnlyList<Service> after) =>
        KeysOfChanges(before, after, service => service.Name)
            .Select(name =>
                !before.Any(service => service.Name == name) ? Message.Of($"The service “{name}” is new.")
                : !after.Any(service => service.Name == name) ? Message.Of($"The service “{name}” is dropped.")
                : Message.Of($"The service “{name}” has changed.")
            );

    private static IEnumerable<Message> OfDepots(IReadOnlyList<Depot> before, IReadOnlyList<Depot> after) =>
        KeysOfChanges(before, after, depot => depot.Station)
            .Select(station =>
                !before.Any(depot => depot.Station == station) ? Message.Of($"The depot at {station} is new.")
                : !after.Any(depot => depot.Station == station) ? Message.Of($"The depot at {station} is dropped.")
                : Message.Of($"The depot at {station} has changed.")
            );

    private static Message[] OfHistory(IReadOnlyList<LastService> before, IReadOnlyList<LastService> after) =>
        KeysOfChanges(before, after, last => last.Locomotive) is [_, ..] locomotives
            ? [Message.Of($"The service history has changed for {Message.Some(locomotives, 10)}.")]
            : [];

    private static List<string> KeysOfChanges<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, Func<T, string> keyOf)
        where T : class => [.. Rows.Beyond(after, before).Concat(Rows.Beyond(before, after)).Select(keyOf).Distinct()];

    private static Message Fixed(FixedVisit visit) =>
        Message.Of($"{visit.Locomotive} has “{visit.Service}” at {visit.Station}, fixed for {visit.Start}.");

    private static Message Freed(FixedVisit visit) =>
        Message.Of($"The visit of {visit.Locomotive} at {visit.Start} is no longer fixed.");

    private static Message Opened(DepotClosure closure) =>
        Message.Of($"The depot at {closure.Station} is no longer closed on {VisitEdits.DayOf(closure)}.");
}
