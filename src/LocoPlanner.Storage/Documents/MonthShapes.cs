using LocoPlanner.Planning;
using static LocoPlanner.Storage.ValueShapes;

namespace LocoPlanner.Storage;

/// <summary>The stored shape of a month. Each shape stands after those that it uses.</summary>
internal static class MonthShapes
{
    private static readonly Shape<Locomotive> Locomotive = new RecordShape<Locomotive>(() => new("", ""))
        .Field("id", locomotive => locomotive.Id, Text)
        .Field("type", locomotive => locomotive.Type, Text)
        .Field("station", locomotive => locomotive.Station, Text)
        .Field("availableFrom", locomotive => locomotive.AvailableFrom, IsoTime.OrNull())
        .Optional("home", locomotive => locomotive.Home, Text)
        .Field("file", locomotive => locomotive.File, Text)
        .Field("row", locomotive => locomotive.Row, Integer.OrNull());

    private static readonly Shape<ConnectionRule> Rule = OneOf(
        ("Keep", ConnectionRule.Keep),
        ("Forbid", ConnectionRule.Forbid)
    );

    private static readonly Shape<ConnectionChoice> Connection = new RecordShape<ConnectionChoice>(BlankConnection)
        .Field("before", connection => connection.Before, Text)
        .Field("after", connection => connection.After, Text)
        .Field("rule", connection => connection.Rule, Rule)
        .Field("file", connection => connection.File, Text)
        .Field("row", connection => connection.Row, Integer.OrNull());

    private static readonly Shape<Outage> Outage = new RecordShape<Outage>(() => new("", default))
        .Field("locomotive", outage => outage.Locomotive, Text)
        .Field("from", outage => outage.From, IsoTime)
        .Optional("until", outage => outage.Until, IsoTime.OrNull())
        .Optional("station", outage => outage.Station, Text)
        .Optional("reason", outage => outage.Reason, Text)
        .Optional("file", outage => outage.File, Text)
        .Optional("row", outage => outage.Row, Integer.OrNull());

    private static readonly Shape<Assignment> Assignment = new RecordShape<Assignment>(() => new("", ""))
        .Field("order", assignment => assignment.Order, Text)
        .Field("locomotive", assignment => assignment.Locomotive, Text)
        .Optional("file", assignment => assignment.File, Text)
        .Optional("row", assignment => assignment.Row, Integer.OrNull());

    private static readonly Shape<LastService> LastService = new RecordShape<LastService>(() => new("", ""))
        .Field("locomotive", last => last.Locomotive, Text)
        .Field("service", last => last.Service, Text)
        .Optional("doneAt", last => last.DoneAt, IsoTime.OrNull())
        .Field("runSince", last => last.RunSince, Metres)
        .Optional("file", last => last.File, Text)
        .Optional("row", last => last.Row, Integer.OrNull());

    private static readonly Shape<FixedVisit> FixedVisit = new RecordShape<FixedVisit>(() => new("", "", "", default))
        .Field("locomotive", visit => visit.Locomotive, Text)
        .Field("service", visit => visit.Service, Text)
        .Field("station", visit => visit.Station, Text)
        .Field("start", visit => visit.Start, IsoTime)
        .Optional("file", visit => visit.File, Text)
        .Optional("row", visit => visit.Row, Integer.OrNull());

    private static readonly Shape<DepotClosure> Closure = new RecordShape<DepotClosure>(() => new("", default))
        .Field("station", closure => closure.Station, Text)
        .Field("day", closure => closure.Day, IsoDay)
        .Optional("file", closure => closure.File, Text)
        .Optional("row", closure => closure.Row, Integer.OrNull());

    private static readonly Shape<LightRunTime> RunTime = new RecordShape<LightRunTime>(() => new("", "", "", default))
        .Field("locomotive", time => time.Locomotive, Text)
        .Field("from", time => time.From, Text)
        .Field("to", time => time.To, Text)
        .Field("departure", time => time.Departure, IsoTime)
        .Optional("order", time => time.Order, Text);

    /// <summary>Without its orders and its network, which have tables of their own.</summary>
    public static readonly Shape<Month> Month = new RecordShape<Month>(() => new() { Orders = [] })
        .Field("fleet", month => month.Fleet, ListOf(Locomotive))
        .Field("connections", month => month.Connections, ListOf(Connection))
        .Field("outages", month => month.Outages, ListOf(Outage))
        .Field("assignments", month => month.Assignments, ListOf(Assignment))
        .Optional("history", month => month.History, ListOf(LastService))
        .Optional("fixedVisits", month => month.FixedVisits, ListOf(FixedVisit))
        .Optional("closures", month => month.Closures, ListOf(Closure))
        .Field("warnings", month => month.Warnings, ListOf(Sentence))
        .Optional("lightRunTimes", month => month.LightRunTimes, ListOf(RunTime))
        .Ignoring("orders", "network");

    private static ConnectionChoice BlankConnection() => new("", "", default);
}
