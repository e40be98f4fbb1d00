using System.Globalization;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The days, locomotives and stations that a report is asked to hold. None is all.</summary>
internal sealed record ReportScope(DayRange Days, IReadOnlyList<string> Locomotives, IReadOnlyList<string> Stations)
{
    public static ReportScope Whole { get; } = new(default, [], []);

    public bool IsWhole => Days.IsEveryDay && Locomotives.Count == 0 && Stations.Count == 0;

    /// <param name="prefix">What stands before from, to, locomotive and station in the names of the parameters.</param>
    /// <exception cref="BadInputException">A day is no date, or the days are the wrong way round.</exception>
    public static ReportScope Parse(
        string? from,
        string? to,
        string[] locomotives,
        string[] stations,
        string prefix = ""
    )
    {
        var days = new DayRange(Day(from, prefix + "from"), Day(to, prefix + "to"));
        return days.To < days.From
            ? throw Refusal(prefix + "to", Message.Of($"The last day, {to}, is before the first, {from}."))
            : new(days, Named(locomotives), Named(stations));

        static string[] Named(string[] names) => [.. names.Select(CellText.Clean).Where(name => name.Length > 0)];
    }

    /// <summary>With the locomotives as the plan spells them, and the stations by their ids.</summary>
    /// <param name="plan">Null leaves the locomotives as they are.</param>
    /// <exception cref="BadInputException">There is no such locomotive or station.</exception>
    public ReportScope In(Month month, Plan? plan, string prefix = "")
    {
        var stations = new KnownStations(month);
        var fleet = month.Fleet.Select(locomotive => locomotive.Id);
        List<string> known = [.. (plan?.Rosters ?? []).Select(roster => roster.Locomotive).Union(fleet)];
        return this with
        {
            Locomotives = plan is null ? Locomotives : [.. Locomotives.Select(Locomotive).Distinct()],
            Stations = [.. Stations.Select(Station).Distinct()],
        };

        string Locomotive(string name) =>
            known.Find(id => id == name)
            ?? known.Find(id => CellText.NameKey(id) == CellText.NameKey(name))
            ?? throw Refusal(
                prefix + "locomotive",
                Message.Of($"The plan has no locomotive “{CellText.Excerpt(name)}”.")
            );

        string Station(string name) =>
            stations.IdOf(name)
            ?? throw Refusal(
                prefix + "station",
                Message.Of($"The month knows no station “{CellText.Excerpt(name)}”. Is it mistyped?")
            );
    }

    private static DateOnly? Day(string? text, string parameter)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        bool isDay = DateOnly.TryParseExact(
            text.Trim(),
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            default,
            out var day
        );
        return isDay && day.Year is >= TimeColumn.FirstYear and <= TimeColumn.LastYear
            ? day
            : throw Refusal(
                parameter,
                Message.Of($"“{CellText.Excerpt(text)}” is not a day. Write it like 2026-09-14.")
            );
    }

    private static BadInputException Refusal(string parameter, Message cause) =>
        new(Message.Of($"{parameter}: {cause}"));
}
