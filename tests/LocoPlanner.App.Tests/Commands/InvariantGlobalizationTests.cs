using System.Diagnostics;

namespace LocoPlanner.App.Tests;

public class InvariantGlobalizationTests
{
    [Fact]
    public async Task Without_language_data_accented_headers_are_read_and_the_plan_is_the_same()
    {
        using var folder = new ScratchFolder();
        folder.Write("links.csv", ApiCalls.Links);
        folder.Write("orders.csv", ApiCalls.Orders.Replace("departure,to,arrival", "Indulás,to,Érkezés"));
        var start = new ProcessStartInfo(AppProcess.Executable, ["plan", folder.Path])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        };

        using var process = Process.Start(start);
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );

        Assert.Contains("Install ICU", streams[1]);
        Assert.Contains("\"A3\"", streams[0]);
        Assert.Equal((await Invocation.OfAsync("plan", folder.Path)).Output, streams[0]);
    }
}
