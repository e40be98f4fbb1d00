using System.Text;

namespace LocoPlanner.Files.Tests;

/// <summary>Uploads and reports for the tests.</summary>
internal static class Given
{
    public const string OrderHeader = "order_id,from,departure,to,arrival";
    public const string OneOrder = OrderHeader + "\nF1,Győr,2026-09-14 04:10,Szob,2026-09-14 09:00";

    public static IReadOnlyList<InputFile> SampleFiles { get; } =
        InputFile.FromPaths([Checkout.PathOf("samples/three-days")]);

    public static Month Sample => MonthOf(SampleFiles);

    public static InputFile File(string text, string name = "t.csv") => new(name, Encoding.UTF8.GetBytes(text));

    public static MonthReading Read(params string[] tables) => Read(new ReadOptions(), tables);

    public static MonthReading Read(ReadOptions options, params string[] tables) =>
        MonthReader.Read([.. tables.Select((text, index) => File(text, $"{index + 1}.csv"))], options);

    public static Month MonthOf(params IReadOnlyList<InputFile> files) =>
        MonthReader.Read(files, new ReadOptions()).MonthOrThrow();

    public static ReadOptions Columns(params string[] choices) =>
        new() { Columns = choices.ToDictionary(choice => choice.Split('=')[0], choice => choice.Split('=')[1]) };

    public static PlanReport Report(Month month, PlanSettings settings = null) =>
        new("Őszi terv", month, Planner.Plan(month, settings ?? new PlanSettings()), Wording.English);

    public static InputFile Written(PlanFormat format, PlanReport report) =>
        Written($"plan.{format}", output => PlanFile.Write(format, report, output));

    public static InputFile Written(string name, Action<Stream> write)
    {
        using var output = new MemoryStream();
        write(output);
        return new InputFile(name, output.ToArray());
    }

    public static string Text(this InputFile file) => Encoding.UTF8.GetString(file.Content);

    /// <summary>Everything in a month that bears on its plan.</summary>
    public static string[] Facts(this Month month) =>
        [
            .. month.Orders.Select(FactsOf),
            .. month.Network.Links.Select(link =>
                $"{link.From} {link.To} {link.Minutes} {link.Length.Metres} {link.Electrified}"
            ),
            .. month.Network.Stations.Select(FactsOf),
            .. month.Network.Types.Select(type => $"{type}"),
            .. month.Fleet.Select(locomotive => $"{locomotive with { File = null, Row = null }}"),
            .. month.Outages.Select(outage => $"{outage with { File = null, Row = null }}"),
            .. month.Assignments.Select(assignment => $"{assignment.Order} {assignment.Locomotive}"),
            .. month.Connections.Select(choice => $"{choice.Before} {choice.After} {choice.Rule}"),
            .. month.Network.Services.Select(FactsOf),
            .. month.Network.Depots.Select(FactsOf),
            .. month.History.Select(last => $"{last with { File = null, Row = null }}"),
            .. month.FixedVisits.Select(visit => $"{visit with { File = null, Row = null }}"),
            .. month.Closures.Select(closure => $"{closure with { File = null, Row = null }}"),
        ];

    public static string FactsOf(Service service) =>
        $"{service.Name} {service.Minutes} [{string.Join('|', service.Types)}] {service.EveryMinutes}min "
        + $"{service.EveryDistance?.Metres}m [{string.Join('|', service.Includes)}] {service.HomeOnly}";

    public static string FactsOf(Depot depot) =>
        $"{depot.Station} [{string.Join('|', depot.Services)}] [{string.Join('|', depot.Types)}] "
        + $"{depot.Opens:HH':'mm}-{depot.Closes:HH':'mm} "
        + $"[{string.Concat(depot.Days.Select(day => (int)day))}] {depot.Places}";

    private static string FactsOf(Order order) =>
        $"{order.Id} {order.From} {order.Departure} {order.To} {order.Arrival} "
        + $"{string.Join('|', order.Types)} {order.Locos} {order.Length?.Metres}";

    private static string FactsOf(Station station) =>
        $"{station.Id} {station.Name} {(double?)station.Latitude} {(double?)station.Longitude} "
        + $"{station.TurnaroundMinutes}";
}
