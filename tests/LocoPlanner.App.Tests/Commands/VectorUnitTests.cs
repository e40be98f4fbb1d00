using System.Diagnostics;

namespace LocoPlanner.App.Tests;

public class VectorUnitTests
{
    /// <remarks>
    /// The timetable is dense and full of ties, so a pivot chosen differently would show.
    /// Towing widens the costs to 64 bits.
    /// </remarks>
    [Theory]
    [InlineData("0")]
    [InlineData("1")]
    public async Task Every_vector_unit_gives_the_same_plan(string tow)
    {
        using var folder = new ScratchFolder();
        new MadeMonth(1200, Days: 4, Stations: 12, ClockFace: tow == "0").WriteTo(folder.Path);

        string[] plans = await Task.WhenAll(
            VectorUnits.Settings.Select(async variable =>
            {
                var start = new ProcessStartInfo(AppProcess.Executable, ["plan", folder.Path, "--tow", tow])
                {
                    RedirectStandardOutput = true,
                };
                start.Environment[variable.Name] = variable.Value;
                using var process = Process.Start(start);
                return await process.StandardOutput.ReadToEndAsync();
            })
        );

        Assert.Contains("\"lightKmProven\": true", Assert.Single(plans.Distinct()));
    }
}
