using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace LocoPlanner.App.Tests;

/// <summary>
/// An app with a planned month, and then a user for each role, named after it and added by the real command.
/// </summary>
public sealed partial class OfficeServer : IAsyncLifetime
{
    public const string Password = "correct horse őű";

    private readonly ScratchFolder data = new();

    public string DataFolder => data.Path;

    public string Month { get; private set; }

    public string Run { get; private set; }

    internal AppProcess App { get; private set; }

    public async ValueTask InitializeAsync()
    {
        App = await AppProcess.ServeAsync("--data", data.Path);
        using var owner = App.NewClient();
        Month = await owner.AddMonthAsync();
        await owner.EndOfAsync(Run = await owner.StartRunAsync(Month));
        await Task.WhenAll(
            AddUserAsync("viewer", "viewer"),
            AddUserAsync("planner", "planner"),
            AddUserAsync("admin", "admin")
        );
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        data.Dispose();
    }

    public static async Task<HttpResponseMessage> SubmitAsync(
        HttpClient client,
        string page,
        params (string Name, string Value)[] fields
    ) => await client.PostAsync(page, await FillAsync(client, page, fields));

    /// <summary>Fills in a page's form as a browser would, with the page's own token against forgery.</summary>
    public static async Task<FormUrlEncodedContent> FillAsync(
        HttpClient client,
        string page,
        params (string Name, string Value)[] fields
    )
    {
        var hidden = HiddenField()
            .Matches(await client.GetStringAsync(page))
            .Select(field => KeyValuePair.Create(field.Groups[1].Value, field.Groups[2].Value));
        return new([.. hidden, .. fields.Select(field => KeyValuePair.Create(field.Name, field.Value))]);
    }

    public async Task AddUserAsync(string name, string role) =>
        Assert.Equal(0, (await CommandAsync(Password, "user", "add", name, "--role", role)).ExitCode);

    public async Task<(int ExitCode, string Output, string Error)> CommandAsync(string input, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(AppProcess.Executable, [.. arguments, "--data", data.Path])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        await process.StandardInput.BaseStream.WriteAsync(System.Text.Encoding.UTF8.GetBytes(input + "\n"));
        process.StandardInput.Close();
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        return (process.ExitCode, streams[0], streams[1]);
    }

    public async Task<HttpClient> SignedInAsync(string name)
    {
        var client = App.NewClient();
        Assert.Equal(
            HttpStatusCode.Found,
            (await SubmitAsync(client, "/sign-in", ("name", name), ("password", Password))).StatusCode
        );
        return client;
    }

    [GeneratedRegex("""<input type="hidden" name="([^"]+)" value="([^"]*)" />""")]
    private static partial Regex HiddenField();
}

[CollectionDefinition]
public sealed class SharedOffice : ICollectionFixture<OfficeServer>;
