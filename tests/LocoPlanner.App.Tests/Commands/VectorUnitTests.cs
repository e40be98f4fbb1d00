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

        await AssertOnePlanAsync(["plan", folder.Path, "--tow", tow], VectorUnits.Settings);
    }

    /// <remarks>The month is large enough to share out its passages, face, rosters and checked routes.</remarks>
    [Fact]
    public async Task One_core_gives_the_same_plan_as_several()
    {
        using var folder = new ScratchFolder();
        new MadeMonth(6000, Days: 30, Stations: 330).WriteTo(folder.Path);

        await AssertOnePlanAsync(
            ["plan", folder.Path],
            [("DOTNET_PROCESSOR_COUNT", "1"), ("DOTNET_PROCESSOR_COUNT", "6")]
        );
    }

    private static async Task AssertOnePlanAsync(string[] arguments, (string Name, string Value)[] variables)
    {
        string[] plans = await Task.WhenAll(
            variables.Select(async variable =>
            {
                var start = new ProcessStartInfo(AppProcess.Executable, arguments) { RedirectStandardOutput = true };
                start.Environment[variable.Name] = variable.Value;
                using var process = Process.Start(start);
                return await process.StandardOutput.ReadToEndAsync();
            })
        );

        Assert.Contains("\"lightKmProven\": true", Assert.Single(plans.Distinct()));
    }
}
