namespace LocoPlanner.Flows.Tests;

public class CertificateTests
{
    private static readonly CheapestFlow Right = new(7, [2, 1], [], [0, 5]);

    public static TheoryData<string> Spoilings =>
        ["dearer flow", "lost unit", "above a bound", "wrong cost", "wrong potentials"];

    [Fact]
    public void The_right_answer_is_accepted() => Certificate.AssertCheapest(TwoRoutes(), Right);

    [Theory, MemberData(nameof(Spoilings))]
    public void A_spoiled_answer_is_rejected(string spoiling)
    {
        var spoiled = spoiling switch
        {
            "dearer flow" => Right with { Flow = [1, 2], Cost = 11 },
            "lost unit" => Right with { Flow = [2, 0], Cost = 2 },
            "above a bound" => Right with { Flow = [3, 0], Cost = 3 },
            "wrong cost" => Right with { Cost = 6 },
            _ => Right with { Potentials = [0, 4] },
        };

        Assert.ThrowsAny<Xunit.Sdk.XunitException>(() => Certificate.AssertCheapest(TwoRoutes(), spoiled));
    }

    [Fact]
    public void A_set_that_can_be_served_proves_nothing() =>
        Assert.ThrowsAny<Xunit.Sdk.XunitException>(() =>
            Certificate.AssertInfeasible(TwoRoutes(), new NoFeasibleFlow([1]))
        );

    private static FlowNetwork TwoRoutes()
    {
        var network = new FlowNetwork(2);
        network.SetSupply(0, 3);
        network.SetSupply(1, -3);
        network.Add(new Arc(0, 1, 0, 2, 1));
        network.Add(new Arc(0, 1, 0, 9, 5));
        return network;
    }
}
