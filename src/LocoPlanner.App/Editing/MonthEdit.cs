namespace LocoPlanner.App;

/// <summary>
/// One change to a month, and what its history will call it. The pages and the API make the same ones.
/// </summary>
public sealed record MonthEdit(Message Description, Func<Month, Month> Apply)
{
    public static MonthEdit Delay(string order, int minutes, bool arrivalOnly, string? timeZone) =>
        new(
            arrivalOnly
                ? Message.Of($"{order} arrives {minutes} min later")
                : Message.Of($"{order} delayed by {minutes} min"),
            month => MonthEdits.Delay(month, order, minutes, timeZone, arrivalOnly)
        );

    /// <summary>The answer to a request for a shift. No minutes refuses it.</summary>
    public static MonthEdit Shift(string order, int minutes, string? timeZone) =>
        new(
            minutes == 0
                ? Message.Of($"{order}: shift refused")
                : Message.Of($"{order}: shift of {minutes} min agreed"),
            month => Shifts.Settle(month, order, minutes, timeZone)
        );

    public static MonthEdit Shift(ShiftOffer offer, string? timeZone) =>
        Together([.. offer.Shifts.Select(shift => Shift(shift.Order, shift.Minutes, timeZone))]);

    public static MonthEdit Cancel(string order) =>
        new(Message.Of($"{order} cancelled"), month => MonthEdits.Cancel(month, order));

    public static MonthEdit Add(Order order) =>
        new(Message.Of($"{order.Id} added"), month => MonthEdits.Add(month, order));

    public static MonthEdit Replace(string order, Func<Order, Order> change) =>
        new(Message.Of($"{order} edited"), month => MonthEdits.Replace(month, change(Find(month, order))));

    /// <summary>It takes the place of the locomotive's outage from the same time, if there is one.</summary>
    public static MonthEdit OutOfService(Outage outage) => new(Describe(outage), month => WithOutage(month, outage));

    public static MonthEdit RemoveOutage(string locomotive, WallTime from) =>
        new(Message.Of($"{locomotive}: outage from {from} removed"), month =>
            MonthEdits.RemoveOutage(month, locomotive, from)
        );

    public static MonthEdit BackInService(string locomotive) =>
        new(Message.Of($"{locomotive} back in service"), month => MonthEdits.ReturnToService(month, locomotive));

    /// <param name="rule">Null lifts a ruling.</param>
    public static MonthEdit Rule(string before, string after, ConnectionRule? rule, PlanSettings settings) =>
        new(
            rule switch
            {
                ConnectionRule.Keep => Message.Of($"Connection {before} → {after} kept"),
                ConnectionRule.Forbid => Message.Of($"Connection {before} → {after} forbidden"),
                _ => Message.Of($"Connection {before} → {after} left free"),
            },
            month => WithRuling(month, settings, before, after, rule)
        );

    public static MonthEdit SwapBack(SwapBack offer, PlanSettings settings) =>
        new(Message.Of($"{offer.One} and {offer.Other} swap back"), month =>
            offer.Connections.Aggregate(month, (ruled, kept) =>
                WithRuling(ruled, settings, kept.Before, kept.After, kept.Rule)
            )
        );

    /// <param name="locomotive">Null frees the order again.</param>
    public static MonthEdit Assign(string order, string? locomotive) =>
        new(
            locomotive is null
                ? Message.Of($"{order} left free for any locomotive")
                : Message.Of($"{order} moved to {locomotive}"),
            month => MonthEdits.Assign(month, order, locomotive)
        );

    /// <summary>Ties an order to the locomotive that it has.</summary>
    public static MonthEdit Pin(string order, string locomotive) =>
        Assign(order, locomotive) with
        {
            Description = Message.Of($"{order} assigned to {locomotive}"),
        };

    /// <param name="swapping">For a swap, the locomotive that has the train.</param>
    public static MonthEdit Reassign(Reassignment move, string? swapping) =>
        new(
            swapping is null
                ? Message.Of($"{move.Order} moved to {move.Locomotive}")
                : Message.Of($"{swapping} and {move.Locomotive} swap their work from {move.Order} on"),
            move.ApplyTo
        );

    public static MonthEdit FleetCount(string type, int count) =>
        Fleet(Message.Of($"Fleet: {count} of type {type}"), fleet => Fleets.WithCount(fleet, type, count));

    public static MonthEdit Fleet(
        Message description,
        Func<IReadOnlyList<Locomotive>, IEnumerable<Locomotive>> change
    ) => new(description, month => MonthEdits.WithFleet(month, [.. change(month.Fleet)]));

    /// <summary>All of them, or none.</summary>
    public static MonthEdit Together(IReadOnlyList<MonthEdit> edits) =>
        edits is [var only]
            ? only
            : new(Message.Of($"{edits[0].Description}, and {edits.Count - 1:# more change|# more changes}"), month =>
                edits.Aggregate(month, (edited, edit) => edit.Apply(edited))
            );

    /// <exception cref="ConflictException">The month has moved on from <paramref name="basis"/>.</exception>
    public async Task<Revision> StoreAsync(MonthStore months, Revision basis, string? by) =>
        await months.ReviseAsync(basis, Apply(await months.LoadAsync(basis)), Description, by);

    private static Order Find(Month month, string order) =>
        month.Orders.FirstOrDefault(found => found.Id == order)
        ?? throw new BadInputException(Message.Of($"The month has no order {order}."));

    private static Message Describe(Outage outage)
    {
        var period = outage.Until is { } until
            ? Message.Of($"{outage.Locomotive} out of service from {outage.From} until {until}")
            : Message.Of($"{outage.Locomotive} out of service from {outage.From}");
        return outage.Station is { } station ? Message.Of($"{period}, at {station}") : period;
    }

    /// <summary>
    /// A kept connection is accepted beside a rival only if a delay has broken that one. The rival is then lifted,
    /// or a re-plan would be refused for having both.
    /// </summary>
    private static Month WithRuling(
        Month month,
        PlanSettings settings,
        string before,
        string after,
        ConnectionRule? rule
    )
    {
        var ruled = MonthEdits.Rule(month, settings, before, after, rule);
        return rule == ConnectionRule.Keep
            ? ruled with
            {
                Connections = [.. ruled.Connections.Where(other => !IsRival(other))],
            }
            : ruled;

        bool IsRival(ConnectionChoice other) =>
            other.Rule == ConnectionRule.Keep && (other.Before == before) != (other.After == after);
    }

    /// <summary>Refuses what a file would be refused for, so that the month's workbook always reads back.</summary>
    private static Month WithOutage(Month month, Outage outage)
    {
        var edited = MonthEdits.AddOutage(month, outage);
        var added = edited.Outages[^1];
        var doubts = MonthEdits.Doubts(month, added.Station is { } station ? [station] : [], []);
        var clashes = OutageClashes.Among(edited.Outages.Where(other => other.Locomotive == added.Locomotive));
        BadInputException.ThrowIfAny([
            .. doubts.Select(doubt => new Problem(doubt, Column: "station")),
            .. clashes.Select(clash => clash with { File = null, Row = null }),
        ]);
        return edited;
    }
}
