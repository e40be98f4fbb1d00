using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Lends an upload that has no links the network from last time.</summary>
internal static class KnownNetwork
{
    /// <summary>
    /// Null if the network is another railway's: it must reach more than half of the orders' stations.
    /// </summary>
    public static RailNetwork? Lend(RailNetwork known, RailNetwork own, IReadOnlyList<Order> orders, Upload upload)
    {
        // The month's own spellings win, so that its plan reads like its files.
        var links = known.Links.Select(link => link with { From = Spell(link.From), To = Spell(link.To) });
        var stations = known.Stations.Select(station => station with { Id = Spell(station.Id) });
        var types = known.Types.Select(type => type with { Name = upload.Types[type.Name] });
        var lent = known with
        {
            Links = [.. links],
            Stations = [.. own.Stations.UnionBy(stations, station => station.Id)],
            Types = [.. own.Types.UnionBy(types, type => type.Name)],
        };
        var linked = MonthWarnings.LinkedStations(lent);
        HashSet<string> used = [.. orders.Select(order => order.From), .. orders.Select(order => order.To)];
        if (used.Count(linked.Contains) * 2 <= used.Count)
        {
            return null;
        }

        upload.Findings.Warn(
            Message.Of(
                $"""
                These files have no links, so the rail network from last time is used, with its
                {linked.Count:# station|# stations}.
                """
            )
        );
        return lent;

        string Spell(string station) => upload.Stations[station];
    }
}
