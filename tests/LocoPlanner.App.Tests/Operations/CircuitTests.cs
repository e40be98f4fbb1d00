using Xunit.Sdk;

namespace LocoPlanner.App.Tests;

/// <summary>The crowd's "no errors" is worth only as much as these.</summary>
[Collection<SharedServer>]
public class CircuitTests(PersonalServer server)
{
    [Fact]
    public async Task A_circuit_that_shows_an_error_fails_its_planner()
    {
        await using var circuit = await OpenAsync();

        await circuit.RaiseAsync(".minor button", "click");
        await circuit.RaiseAsync(".dialog input", "change", new { value = " " });
        await circuit.RaiseAsync("form.dialog", "submit");

        var failure = await Assert.ThrowsAnyAsync<XunitException>(() => circuit.UntilAsync("[role=alert]"));
        Assert.Contains("Give the month a name", failure.Message);
    }

    [Fact]
    public async Task A_circuit_that_dies_fails_its_planner()
    {
        await using var circuit = await OpenAsync();

        await circuit.FollowAsync("about:blank");

        var failure = await Assert.ThrowsAnyAsync<XunitException>(() => circuit.UntilAsync(".never"));
        Assert.DoesNotContain(".never", failure.Message);
    }

    private async Task<Circuit> OpenAsync()
    {
        var circuit = new Circuit(server.Client, new());
        await circuit.OpenAsync($"months/{await server.Client.AddMonthAsync()}/history");
        await circuit.UntilAsync(".month-heading");
        return circuit;
    }
}
