using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;

namespace LocoPlanner.Testing;

/// <summary>A train on its locomotive.</summary>
internal sealed record Haul(string Order, string Locomotive, DateTime Departure, DateTime Arrival)
{
    public string From { get; init; } = "";

    public string To { get; init; } = "";

    public string Number => Order.Split('@')[0];

    public static List<Haul> In(JsonNode plan) =>
        [
            .. from roster in plan["rosters"]!.AsArray()
            from leg in roster!["legs"]!.AsArray()
            where (string?)leg!["kind"] == "haul"
            select new Haul(
                (string)leg!["order"]!,
                (string)roster!["locomotive"]!,
                Time(leg, "departure"),
                Time(leg, "arrival")
            )
            {
                From = (string)leg["from"]!,
                To = (string)leg["to"]!,
            },
        ];

    private static DateTime Time(JsonNode leg, string name) =>
        DateTime.Parse((string)leg[name]!, CultureInfo.InvariantCulture);
}

/// <summary>A month with a published plan, on the morning of one of its days.</summary>
internal sealed record DeskMonth(string Id, string Run, DateTime Now, List<Haul> Hauls)
{
    private const string PageSettings = """{ "changeKm": 100, "lightBufferMinutes": 180 }""";

    public string Address => $"/months/{Id}";

    /// <summary>Those that are still well ahead, and long enough to be taken hold of.</summary>
    public IEnumerable<Haul> Ahead =>
        Hauls
            .Where(haul => haul.Departure > Now.AddHours(24) && haul.Arrival > haul.Departure.AddHours(2))
            .OrderBy(haul => haul.Departure);

    /// <param name="day">Counts from 0.</param>
    public static async Task<DeskMonth> UploadAsync(HttpClient client, string folder, int day = 9)
    {
        var files = Directory
            .GetFiles(folder, "*.csv")
            .Select(file => (Path.GetFileName(file), File.ReadAllText(file)));
        string month = await client.UploadAsync("Desk", [.. files]).IdAsync(HttpStatusCode.Created);
        return await PublishAsync(client, month, await client.StartRunAsync(month, PageSettings), day);
    }

    private static async Task<DeskMonth> PublishAsync(HttpClient client, string month, string run, int day)
    {
        await client.PostAsync($"/api/runs/{await client.DoneAsync(run)}/publish", null).JsonAsync();
        var hauls = Haul.In(await client.GetAsync($"/api/runs/{run}/plan.json").JsonAsync());
        var now = hauls.Min(haul => haul.Departure).Date.AddDays(day).AddHours(6);
        await client.DoneAsync(await client.StartReplanAsync(run, $"{now:s}"));
        return new DeskMonth(month, run, now, hauls);
    }
}
