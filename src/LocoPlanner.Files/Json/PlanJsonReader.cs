using System.Text;
using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Reads a plan from JSON. It checks the form alone: whether the rosters keep the rules is for the checker to say.
/// </summary>
internal static class PlanJsonReader
{
    public static Plan Read(InputFile file, string? timeZone) => Open(file, root => Read(root, timeZone));

    /// <summary>
    /// Its legs, with their times as written.
    /// Nothing but the names is required, but light runs count only if all are given in full.
    /// </summary>
    public static GivenRoster ReadRoster(InputFile file) => Open(file, root => new GivenRoster(EntriesOf(root))
        {
            LightRuns = LightRunsOf(root),
            Visits = VisitsOf(root),
            Next = root["rosters"]
                .Items()
                .Where(roster => roster["next"].Optional is not null)
                .DistinctBy(roster => roster["locomotive"].Name())
                .ToDictionary(roster => roster["locomotive"].Name(), roster => roster["next"].Name()),
            Uncovered = [.. ItemsOf(root["uncovered"]).Select(order => order["order"].Name())],
            Now = root["changes"].Optional?["now"].Optional is { } now ? ReadTime(now) : null,
        });

    /// <summary>Both as they are written, whatever the rosters say. The settings are null if there are none.</summary>
    public static (PlanSettings? Settings, Dictionary<string, decimal> Summary) ReadSettingsAndSummary(
        InputFile file
    ) => Open(file, root => (root["settings"].Optional is null ? null : SettingsOf(root, null), FiguresOf(root)));

    public static bool IsJson(InputFile file) =>
        file.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        || file.Content.FirstOrDefault(value => value is > (byte)' ' and < 0x80) == '{';

    private static List<RosterEntry> EntriesOf(JsonPart root) =>
        [
            .. from roster in root["rosters"].Items()
            from leg in roster["legs"].Items()
            let kind = leg["kind"].Optional is null ? (LegKind?)null : KindOf(leg)
            where kind is not (LegKind.Light or LegKind.Service)
            select new RosterEntry(roster["locomotive"].Name(), leg["order"].Name())
            {
                Type = roster["type"].Optional?.Name(),
                Towed = kind is null ? null : kind == LegKind.Tow,
                From = leg["from"].Optional?.Name(),
                Departure = leg["departure"].Optional is { } departure ? ReadTime(departure) : null,
                To = leg["to"].Optional?.Name(),
                Arrival = leg["arrival"].Optional is { } arrival ? ReadTime(arrival) : null,
            },
        ];

    private static List<GivenVisit> VisitsOf(JsonPart root) =>
        [
            .. from roster in root["rosters"].Items()
            from leg in roster["legs"].Items()
            where leg["kind"].Optional is not null && KindOf(leg) == LegKind.Service
            select new GivenVisit(
                roster["locomotive"].Name(),
                leg["service"].Name(),
                DepotOf(leg),
                ReadTime(leg["departure"]),
                leg["arrival"].Optional is { } end ? ReadTime(end) : null
            ),
        ];

    private static string DepotOf(JsonPart visit) =>
        visit["to"].Optional is not { } to || to.Name() == visit["from"].Name()
            ? visit["from"].Name()
            : throw visit.Refusal(
                Message.Of($"{visit.Path} is a visit, so it must end at the station where it begins.")
            );

    /// <summary>A list of who works what may leave them out. A whole plan, which has a summary, may not.</summary>
    private static List<GivenLightRun>? LightRunsOf(JsonPart root)
    {
        string[] fields = ["from", "departure", "to", "arrival", "km"];
        var runs = root["rosters"]
            .Items()
            .SelectMany(roster =>
                roster["legs"]
                    .Items()
                    .Where(leg => leg["kind"].Optional is not null && KindOf(leg) == LegKind.Light)
                    .Select(leg => (Roster: roster, Leg: leg))
            )
            .ToList();
        bool leftOpen =
            runs.Count == 0
                ? root["summary"].Optional is null
                : runs.Exists(run => fields.Any(field => run.Leg[field].Optional is null));
        return leftOpen
            ? null
            : runs.ConvertAll(run => new GivenLightRun(
                run.Roster["locomotive"].Name(),
                run.Leg["from"].Name(),
                ReadTime(run.Leg["departure"]),
                run.Leg["to"].Name(),
                ReadTime(run.Leg["arrival"]),
                run.Leg["km"].Km()
            ));
    }

    private static T Open<T>(InputFile file, Func<JsonPart, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(
                Utf8Of(file),
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            var root = new JsonPart(document.RootElement, "");
            if (root.Value.ValueKind != JsonValueKind.Object)
            {
                throw new BadInputException(Message.Of($"This is not a plan, which is a JSON object with “rosters”."));
            }

            return root["format"].Optional?.Whole() is > PlanJsonWriter.Format and var format
                ? throw new BadInputException(
                    Message.Of(
                        $"""
                        This plan is in format {format}, from a later LocoPlanner.
                        This one reads up to format {PlanJsonWriter.Format}.
                        """
                    )
                )
                : read(root);
        }
        catch (JsonException failure)
        {
            throw new BadInputException([
                new Problem(Message.Of($"This is not valid JSON."), file.Name, (int?)failure.LineNumber + 1),
            ]);
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Problems.Select(problem => problem with { File = file.Name })]);
        }
    }

    /// <summary>PowerShell saves redirected output as UTF-16.</summary>
    private static ReadOnlyMemory<byte> Utf8Of(InputFile file)
    {
        var (encoding, skip) = TextEncoding.Of(file, new Findings());
        return encoding is UTF8Encoding
            ? file.Content.AsMemory(skip)
            : Encoding.Convert(encoding, Encoding.UTF8, file.Content, skip, file.Content.Length - skip);
    }

    private static Dictionary<string, decimal> FiguresOf(JsonPart root)
    {
        string[] names = ["orders", "locomotives", "lightKm", "uncovered", "visits", "shifted", "lowerBound"];
        var summary = root["summary"].Optional;
        var stated = names.Where(name => summary?[name].Optional is not null);
        return stated.ToDictionary(name => name, name => summary![name].Number());
    }

    private static PlanSettings SettingsOf(JsonPart root, string? timeZone)
    {
        var settings = SettingsJson.Read(root["settings"].Value, refuseUnknown: false);
        settings = settings with { TimeZone = settings.TimeZone ?? timeZone };

        // The algorithm that made it may be one that we do not have.
        (settings with { Algorithm = PlanSettings.DefaultAlgorithm, Start = null }).Validate();
        return settings;
    }

    private static Plan Read(JsonPart root, string? timeZone)
    {
        var settings = SettingsOf(root, timeZone);
        var clock = new Clock(settings.TimeZone);
        List<Roster> rosters =
        [
            .. root["rosters"]
                .Items()
                .Select(roster => new Roster(
                    roster["locomotive"].Name(),
                    roster["type"].Name(),
                    [.. roster["legs"].Items().Select(leg => ReadLeg(leg, clock))]
                )
                {
                    Next = roster["next"].Optional?.Name(),
                }),
        ];
        List<UncoveredOrder> uncovered =
        [
            .. ItemsOf(root["uncovered"])
                .Select(order => new UncoveredOrder(order["order"].Name(), Verbatim(order["reason"]))),
        ];
        int visits = rosters.Sum(roster => roster.Legs.Count(leg => leg.IsVisit));
        var worked = rosters.SelectMany(roster => roster.Legs).Where(leg => leg.WorksOrder);
        var (summary, proof) = (root["summary"].Optional, root["proof"].Optional);
        return new Plan
        {
            Settings = settings,
            Summary = new PlanSummary
            {
                Orders = worked.DistinctBy(leg => leg.Order).Count() + uncovered.Count,
                Locomotives = rosters.Count,
                LightRunning = Distance.Sum(rosters.Select(roster => roster.LightRunning)),
                Uncovered = uncovered.Count,
                Visits = visits > 0 || summary?["visits"].Optional is not null ? visits : null,
                KnockOnMinutes = summary?["knockOnMinutes"].Optional is { } knockOn
                    ? int.CreateSaturating(Math.Round(knockOn.Number()))
                    : null,
                Shifted = summary?["shifted"].Optional is null ? null : OrderShift.Of(rosters).Count,
                LowerBound = summary?["lowerBound"].Optional?.Whole() ?? 0,
                LocomotivesWithoutWindow = summary?["locomotivesWithoutWindow"].Optional?.Whole() ?? rosters.Count,
            },
            Rosters = rosters,
            Uncovered = uncovered,
            Proof = new Proof(Names(proof?["orders"]), Names(proof?["bottleneck"]), Names(proof?["relief"])),
            Warnings = [.. ItemsOf(root["warnings"]).Select(Verbatim)],
        };
    }

    private static Leg ReadLeg(JsonPart leg, Clock clock)
    {
        var kind = KindOf(leg);
        if (kind == LegKind.Service)
        {
            return Leg.Visit(
                leg["service"].Name(),
                DepotOf(leg),
                ReadTime(leg["departure"], clock),
                ReadTime(leg["arrival"], clock)
            );
        }

        return new Leg(
            kind,
            kind == LegKind.Light ? null : leg["order"].Name(),
            leg["from"].Name(),
            ReadTime(leg["departure"], clock),
            leg["to"].Name(),
            ReadTime(leg["arrival"], clock),
            kind == LegKind.Light ? leg["km"].Km() : leg["km"].Optional?.Km() ?? default
        )
        {
            ShiftMinutes = kind == LegKind.Light ? 0 : ShiftOf(leg["shiftMinutes"]),
        };
    }

    private static int ShiftOf(JsonPart shift)
    {
        decimal minutes = shift.Optional?.Number() ?? 0;
        return Math.Abs(minutes) <= PlanSettings.MostShiftMinutes && minutes % 1 == 0
            ? (int)minutes
            : throw shift.Refusal(Message.Of($"{shift.Path} must be whole minutes, and at most a day either way."));
    }

    private static LegKind KindOf(JsonPart leg) =>
        Keywords.LegKindOf(leg["kind"].Text())
        ?? throw leg.Refusal(Message.Of($"{leg["kind"].Path} must be haul, tow, light or service."));

    private static Moment ReadTime(JsonPart part, Clock clock) =>
        clock.Read(ReadTime(part)) is [var earliest, ..]
            ? earliest
            : throw part.Refusal(
                Message.Of($"{part.Path} is {part.Text()}, which never occurs: the clocks go forward then.")
            );

    private static WallTime ReadTime(JsonPart part)
    {
        string text = part.Text();
        bool isYearFirst = WrittenTime.TryParse(text, out var time) && time.DateForm == WrittenTime.Form.YearFirst;
        bool isInRange = isYearFirst && time.First is >= TimeColumn.FirstYear - 1 and <= TimeColumn.LastYear + 1;
        var date = isInRange ? DateStyle.DayOf(time.First, time.Second, time.Third) : null;
        if (date is not { } day || time.Seconds is not { } seconds)
        {
            throw part.Refusal(
                Message.Of($"{part.Path} must be a time like 2026-09-01T04:10, not “{CellText.Excerpt(text)}”.")
            );
        }

        return new WallTime(day.AddMinutes(seconds / 60), time.OffsetMinutes);
    }

    private static IEnumerable<JsonPart> ItemsOf(JsonPart? list) => list?.Optional?.Items() ?? [];

    private static string[] Names(JsonPart? list) => [.. ItemsOf(list).Select(item => item.Name())];

    private static Message Verbatim(JsonPart text) => new("{0}", [text.Optional?.Text()]);
}
