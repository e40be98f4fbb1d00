using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace LocoPlanner.Testing;

/// <summary>The contract's routes, as a script would call them.</summary>
internal static class ApiCalls
{
    /// <summary>Two locomotives: A1 and A2 overlap, and A3 follows A1 after 30 km light.</summary>
    public const string Orders = """
        order_id,from,departure,to,arrival,types
        A1,Alpha,2026-09-01 04:00,Beta,2026-09-01 06:00,V43
        A2,Alpha,2026-09-01 05:00,Gamma,2026-09-01 09:30,V43
        A3,Gamma,2026-09-01 10:00,Alpha,2026-09-01 12:00,V43
        """;

    public const string Links = """
        from,to,minutes,km
        Alpha,Beta,60,80
        Beta,Gamma,30,30
        """;

    public static Task<HttpResponseMessage> UploadAsync(
        this HttpClient client,
        string name,
        params (string Name, string Text)[] files
    ) => client.PostAsync("/api/months", Form(name, files));

    public static MultipartFormDataContent Form(string name, params (string Name, string Text)[] files)
    {
        var form = new MultipartFormDataContent { { new StringContent(name), "name" } };
        foreach (var file in files)
        {
            form.Add(new ByteArrayContent(Encoding.UTF8.GetBytes(file.Text)), "files", file.Name);
        }

        return form;
    }

    public static Task<string> AddMonthAsync(
        this HttpClient client,
        string name = "Three trains",
        string orders = Orders
    ) => client.UploadAsync(name, ("orders.csv", orders), ("links.csv", Links)).IdAsync(HttpStatusCode.Created);

    public static Task<HttpResponseMessage> PostJsonAsync(this HttpClient client, string address, string json) =>
        client.PostAsync(address, new StringContent(json, Encoding.UTF8, "application/json"));

    public static Task<string> StartRunAsync(this HttpClient client, string month, string settings = "{}") =>
        client.PostJsonAsync($"/api/months/{month}/runs", settings).IdAsync(HttpStatusCode.Accepted);

    public static Task<string> StartReplanAsync(this HttpClient client, string run, string now) =>
        client.PostAsJsonAsync($"/api/runs/{run}/replan", new { now }).IdAsync(HttpStatusCode.Accepted);

    /// <summary>Waits for the run, which must succeed, and returns its id.</summary>
    public static async Task<string> DoneAsync(this HttpClient client, string run)
    {
        var end = await client.EndOfAsync(run);
        Assert.True((string?)end["status"] == "done", end.ToString());
        return run;
    }

    /// <summary>The run's state once it has ended.</summary>
    public static async Task<JsonNode> EndOfAsync(this HttpClient client, string run, int pollMilliseconds = 50)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (; ; await Task.Delay(pollMilliseconds, patience.Token))
        {
            var state = await client.GetAsync($"/api/runs/{run}").JsonAsync();
            if ((string?)state["status"] is not ("queued" or "running"))
            {
                return state;
            }
        }
    }

    public static async Task<string> IdAsync(this Task<HttpResponseMessage> call, HttpStatusCode expected) =>
        (string)(await call.JsonAsync(expected))["id"]!;

    public static async Task<JsonNode> JsonAsync(
        this Task<HttpResponseMessage> call,
        HttpStatusCode expected = HttpStatusCode.OK
    )
    {
        using var response = await call;
        Assert.True(
            response.StatusCode == expected,
            $"Expected {expected}, got {response.StatusCode}: {await response.Content.ReadAsStringAsync()}"
        );
        return (await response.Content.ReadFromJsonAsync<JsonNode>())!;
    }
}
