namespace LocoPlanner.App;

/// <summary>How the pages write services and depots.</summary>
internal static class ServicePhrases
{
    public static IReadOnlyList<DayOfWeek> Week { get; } =
    [.. Enumerable.Range(1, 7).Select(day => (DayOfWeek)(day % 7))];

    /// <summary>An empty list means all.</summary>
    public static string OrAll(this Wording wording, IReadOnlyList<string> names) =>
        names.Count == 0 ? wording[$"all"] : string.Join(", ", names);

    public static string Interval(this Wording wording, Service service) =>
        (service.EveryMinutes / 60m, service.EveryDistance?.Km) switch
        {
            ({ } hours, { } km) => wording[$"{hours} h or {km} km"],
            ({ } hours, null) => wording[$"{hours} h"],
            (null, var km) => wording[$"{km} km"],
        };

    public static string DayName(this Wording wording, DayOfWeek day) =>
        wording.Culture.DateTimeFormat.GetAbbreviatedDayName(day);

    public static string Hours(this Wording wording, Depot depot)
    {
        List<DayOfWeek> days = [.. Week.Where(depot.OpensOn)];
        bool isRun = days.Count > 2 && Week.SkipWhile(day => day != days[0]).Take(days.Count).SequenceEqual(days);
        string named = isRun
            ? $"{wording.DayName(days[0])}–{wording.DayName(days[^1])}"
            : string.Join(", ", days.Select(wording.DayName));
        string hours = FormattableString.Invariant($"{depot.Opens:HH:mm}–{depot.Closes:HH:mm}");
        return (days.Count == Week.Count, depot.Opens == depot.Closes) switch
        {
            (true, true) => wording[$"always open"],
            (true, false) => wording[$"daily {hours}"],
            (false, true) when depot.Opens == default => named,
            _ => $"{named} {hours}",
        };
    }

    public static string Places(this Wording wording, Depot depot) =>
        depot.Places is { } places ? wording[$"{places:# place|# places}"] : wording[$"any number of places"];

    public static string AddressOfDepot(Guid month, string station) =>
        $"months/{month}/fleet/depot?station={Uri.EscapeDataString(station)}";
}
