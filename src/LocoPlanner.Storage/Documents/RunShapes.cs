using LocoPlanner.Planning;
using static LocoPlanner.Storage.ValueShapes;

namespace LocoPlanner.Storage;

/// <summary>The stored shapes of what a run is asked, and of how it gets on.</summary>
internal static class RunShapes
{
    public static readonly Shape<PlanSettings> Settings = new RecordShape<PlanSettings>(() => new())
        .Field("turnaroundMinutes", settings => settings.TurnaroundMinutes, Integer)
        .Field("windowHours", settings => settings.WindowHours, Integer.OrNull())
        .Field("tow", settings => settings.Tow, Integer)
        .Field("timeZone", settings => settings.TimeZone, Text)
        .Field("algorithm", settings => settings.Algorithm, Text)
        .Field("start", settings => settings.Start, Text)
        .Field("timeLimitSeconds", settings => settings.TimeLimitSeconds, Integer)
        .Field("searchRounds", settings => settings.SearchRounds, Integer.OrNull())
        .Field("locomotives", settings => settings.Locomotives, Integer.OrNull())
        .Optional("unlimitedTow", settings => settings.UnlimitedTow, Flag)
        .Optional("tieRule", settings => settings.TieRule, Text)
        .Optional("changeKm", settings => settings.ChangeKm, Exact.OrNull())
        .Optional("lightBufferMinutes", settings => settings.LightBufferMinutes, Integer.OrNull())
        .Optional("robustPercent", settings => settings.RobustPercent, Exact.OrNull())
        .Optional("meanDelayMinutes", settings => settings.MeanDelayMinutes, Integer)
        .Optional("shiftMinutes", settings => settings.ShiftMinutes, Integer)
        .Optional("cycleDays", settings => settings.CycleDays, Integer.OrNull());

    public static readonly Shape<ReplanTerms> Terms = new RecordShape<ReplanTerms>(() => new(ChangeKm: null))
        .Optional("changeKm", terms => terms.ChangeKm, Exact.OrNull())
        .Optional("tidyFrom", terms => terms.TidyFrom, IsoTime.OrNull())
        .Field("quick", terms => terms.IsQuick, Flag);

    private static readonly Shape<PlanStage> Stage = OneOf(
        ("Routes", PlanStage.Routes),
        ("Rosters", PlanStage.Rosters),
        ("Window", PlanStage.Window),
        ("Checking", PlanStage.Checking),
        ("Improving", PlanStage.Improving)
    );

    private static readonly Shape<BestSoFar> Best = new RecordShape<BestSoFar>(() => new(0, 0, default, 0))
        .Field("uncovered", best => best.Uncovered, Integer)
        .Field("locomotives", best => best.Locomotives, Integer)
        .Field("lightRunning", best => best.LightRunning, Metres)
        .Field("lowerBound", best => best.LowerBound, Integer);

    public static readonly Shape<PlanProgress> Progress = new RecordShape<PlanProgress>(() => default)
        .Field("stage", progress => progress.Stage, Stage)
        .Field("percent", progress => progress.Percent, Integer)
        .Field("best", progress => progress.Best, Best);

    private static readonly Shape<TrialResult> Trial = new RecordShape<TrialResult>(BlankTrial)
        .Field("type", trial => trial.Type, Text)
        .Field("algorithm", trial => trial.Algorithm, Text)
        .Field("start", trial => trial.Start, Text)
        .Field("nodes", trial => trial.Nodes, Integer)
        .Field("arcs", trial => trial.Arcs, Long)
        .Field("startLocomotives", trial => trial.StartLocomotives, Integer.OrNull())
        .Field("locomotives", trial => trial.Locomotives, Integer)
        .Field("pivots", trial => trial.Pivots, Long)
        .Field("degeneratePivots", trial => trial.DegeneratePivots, Long)
        .Field("milliseconds", trial => trial.Milliseconds, Real);

    public static readonly Shape<IReadOnlyList<TrialResult>> Trials = ListOf(Trial);

    private static TrialResult BlankTrial() => new("", "", null, 0, 0, null, 0, 0, 0, 0);
}
