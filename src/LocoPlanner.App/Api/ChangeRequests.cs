using System.ComponentModel;
using System.Text.Json.Serialization;

namespace LocoPlanner.App;

/// <param name="Revision">
/// The one that the caller has seen. If the month has moved on from it, nothing is stored.
/// </param>
internal sealed record ChangesRequest(int Revision, IReadOnlyList<ChangeRequest> Changes);

internal sealed record ReplanRequest(
    string Now,
    [property: Description("The light km that a changed order is worth. Null is none; left out, the base plan's.")]
        decimal? ChangeKm = null,
    [property: Description("The slack that a late light run keeps. Null is none; left out, the base plan's.")]
        int? LightBufferMinutes = null
);

/// <param name="Replaces">The run that the caller takes to be the published one. Left out, whichever is.</param>
internal sealed record PublishRequest(Guid? Replaces = null);

internal sealed record LayOverRequest(Guid Month);

internal sealed record QuoteRequest(
    string Order,
    string From,
    string Departure,
    string To,
    string Arrival,
    string[]? Types = null,
    int? Locos = null,
    decimal? Km = null,
    string? Now = null
);

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Delay), "delay")]
[JsonDerivedType(typeof(Cancel), "cancel")]
[JsonDerivedType(typeof(Add), "add")]
[JsonDerivedType(typeof(Edit), "edit")]
[JsonDerivedType(typeof(OutOfService), "outOfService")]
[JsonDerivedType(typeof(RemoveOutage), "removeOutage")]
[JsonDerivedType(typeof(Connection), "connection")]
[JsonDerivedType(typeof(Shift), "shift")]
[JsonDerivedType(typeof(Move), "move")]
internal abstract record ChangeRequest
{
    /// <param name="settings">Those of the month's plan, by which times are read and rulings judged.</param>
    public abstract MonthEdit ToEdit(PlanSettings settings);

    internal sealed record Delay(string Order, int Minutes, bool ArrivalOnly = false) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) =>
            MonthEdit.Delay(Order, Minutes, ArrivalOnly, settings.TimeZone);
    }

    /// <param name="Minutes">The shift that was agreed, negative for earlier. 0 refuses any.</param>
    internal sealed record Shift(string Order, int Minutes) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) => MonthEdit.Shift(Order, Minutes, settings.TimeZone);
    }

    internal sealed record Cancel(string Order) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) => MonthEdit.Cancel(Order);
    }

    internal sealed record Add(
        string Order,
        string From,
        string Departure,
        string To,
        string Arrival,
        string[]? Types = null,
        int? Locos = null,
        decimal? Km = null,
        int? Earlier = null,
        int? Later = null
    ) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) =>
            MonthEdit.Add(
                new OrderText(Order, From, Departure, To, Arrival, Types, Locos, Km)
                {
                    Earlier = Earlier,
                    Later = Later,
                }.ToOrder()
            );
    }

    internal sealed record Edit(
        string Order,
        string? From = null,
        string? Departure = null,
        string? To = null,
        string? Arrival = null,
        string[]? Types = null,
        int? Locos = null,
        decimal? Km = null,
        int? Earlier = null,
        int? Later = null
    ) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) =>
            MonthEdit.Replace(
                Order,
                new OrderText(Order, From, Departure, To, Arrival, Types, Locos, Km)
                {
                    Earlier = Earlier,
                    Later = Later,
                }.ToOrder
            );
    }

    /// <param name="From">Replaces the outage from the same time. Null lifts all the locomotive's outages.</param>
    /// <param name="Until">When it is back in service. Left out, it never is.</param>
    /// <param name="Station">The id of the station where it must be meanwhile.</param>
    internal sealed record OutOfService(
        string Locomotive,
        string? From,
        string? Until = null,
        string? Station = null,
        string? Reason = null
    ) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) =>
            From is null && (Until ?? Station ?? Reason) is null
                ? MonthEdit.BackInService(Locomotive)
                : MonthEdit.OutOfService(new OutageText(Locomotive, From, Until, Station, Reason).ToOutage());
    }

    /// <param name="From">When the outage begins. The locomotive's other outages stay.</param>
    internal sealed record RemoveOutage(string Locomotive, string From) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) =>
            MonthEdit.RemoveOutage(Locomotive, TimeText.Parse(From));
    }

    /// <param name="Rule">Null lifts the ruling.</param>
    internal sealed record Connection(string Before, string After, ConnectionRule? Rule) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) => MonthEdit.Rule(Before, After, Rule, settings);
    }

    /// <param name="Locomotive">Null frees the order again.</param>
    internal sealed record Move(string Order, string? Locomotive) : ChangeRequest
    {
        public override MonthEdit ToEdit(PlanSettings settings) => MonthEdit.Assign(Order, Locomotive);
    }
}
