namespace LocoPlanner.Planning;

/// <summary>The questions of a month under way. The month must be the one that the plan was made for.</summary>
public static class Replans
{
    private const int QuickRounds = 6;
    private const int QuickSeconds = 1;

    /// <summary>The prices on a change that are offered, the dearest first.</summary>
    private static readonly decimal?[] Prices = [null, 100, 25];

    /// <summary>The settings for a re-plan that a planner is waiting for.</summary>
    /// <remarks>As a rule the rounds end it and not the clock, so the price shown is the price paid.</remarks>
    public static PlanSettings Quick(PlanSettings settings) =>
        TradeOffs.Quick(settings, QuickSeconds) with
        {
            SearchRounds = Math.Min(settings.SearchRounds ?? QuickRounds, QuickRounds),
            Locomotives = null,
        };

    /// <summary>What the same re-plan would give with changes dearer or cheaper. Equal ones are left out.</summary>
    /// <param name="replan">Made from <paramref name="basePlan"/>.</param>
    /// <exception cref="ArgumentException">It is not a re-plan.</exception>
    public static IReadOnlyList<ReplanChoice> OtherChoices(
        Month month,
        Plan basePlan,
        Plan replan,
        CancellationToken cancellation = default
    )
    {
        var own = ChangesOf(replan);
        var now = NowOf(replan);
        var choices = Prices.Where(price => price != replan.Settings.ChangeKm).Select(Choice);
        return
        [
            .. choices
                .Where(IsTrade)
                .DistinctBy(choice => (choice.Difference.ChangedOrders, choice.Difference.LightKm)),
        ];

        ReplanChoice Choice(decimal? price)
        {
            var tried = Try(month, replan.Settings with { ChangeKm = price }, basePlan, now, cancellation);
            var changes = tried.Changes!;
            var difference = PlanDifference.Cost(replan, tried, changes) with
            {
                ChangedOrders = changes.Changed.Count - own.Changed.Count,
            };
            return new ReplanChoice(price, difference, changes.OnOtherLocomotives - own.OnOtherLocomotives);
        }

        static bool IsTrade(ReplanChoice choice) =>
            choice.Difference
                is { Uncovered: <= 0, Locomotives: <= 0 }
                    and ({ ChangedOrders: < 0 } or { LightKm: < 0 });
    }

    /// <summary>How much light running could be saved from a time on, and by how many changes.</summary>
    /// <remarks>To accept a tidying, re-plan from that time with its <see cref="PlanSettings.ChangeKm"/>.</remarks>
    public static Drift Drift(Month month, Plan plan, WallTime from, CancellationToken cancellation = default)
    {
        decimal?[] prices = [.. Prices.Where(price => price is not null), 0];
        var tried = Array.ConvertAll(prices, price =>
            Try(month, plan.Settings with { ChangeKm = price }, plan, from, cancellation)
        );
        var tidyings = tried
            .Select(Tidying)
            .Where(choice => choice.Difference is { Uncovered: <= 0, Locomotives: <= 0, LightKm: < 0 })
            .DistinctBy(choice => choice.Difference.LightKm);
        var now = tried[0].Changes!.Now;
        var least = tried.Append(plan).Select(Ahead).MinBy(running => running.Metres);
        return new Drift(Ahead(plan), least, tried[^1].Summary.LightRunningProven, [.. tidyings]);

        ReplanChoice Tidying(Plan tidy) =>
            new(
                tidy.Settings.ChangeKm,
                PlanDifference.Cost(plan, tidy, tidy.Changes!),
                tidy.Changes!.OnOtherLocomotives
            );

        Distance Ahead(Plan of)
        {
            var legs = of.Rosters.SelectMany(roster => roster.Legs);
            return Distance.Sum(
                legs.Where(leg => leg.Kind == LegKind.Light && leg.Departure >= now).Select(leg => leg.Length)
            );
        }
    }

    /// <summary>
    /// For each pair of swapped locomotives, the cheapest place to swap back. The greatest gains come first.
    /// </summary>
    /// <remarks>A swap that costs nothing has been made already.</remarks>
    /// <inheritdoc cref="OtherChoices"/>
    public static IReadOnlyList<SwapBack> SwapsBack(Month month, Plan basePlan, Plan replan, int most = 5) =>
        [.. new SwapBackOffers(month, basePlan, replan, NowOf(replan)).All().Take(most)];

    private static Plan Try(
        Month month,
        PlanSettings settings,
        Plan basePlan,
        WallTime now,
        CancellationToken cancellation
    ) => Planner.Replan(month, TradeOffs.Quick(settings), basePlan, now, cancellation: cancellation);

    private static PlanChanges ChangesOf(Plan replan) =>
        replan.Changes is { Now: not null } changes
            ? changes
            : throw new ArgumentException("It is not a re-plan.", nameof(replan));

    private static WallTime NowOf(Plan replan) =>
        new Clock(replan.Settings.TimeZone).Show(ChangesOf(replan).Now!.Value);
}
