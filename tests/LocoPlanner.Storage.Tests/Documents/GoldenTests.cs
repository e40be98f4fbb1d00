using System.Text.Json.Nodes;

namespace LocoPlanner.Storage.Tests;

/// <summary>The folder Golden has documents as each version stored them, version 0 being the first release.</summary>
public class GoldenTests
{
    [Fact]
    public void A_month_keeps_its_shape() =>
        AssertKept("month", MonthShapes.Month, GoldenSamples.ReleasedMonth, GoldenSamples.Month);

    [Fact]
    public void A_network_keeps_its_shape() => AssertKept("network", NetworkShapes.Network, GoldenSamples.Network);

    [Fact]
    public void A_plan_keeps_its_shape() => AssertKept("plan", PlanShapes.Plan, GoldenSamples.Plan);

    [Fact]
    public void Progress_keeps_its_shape() => AssertKept("progress", RunShapes.Progress, GoldenSamples.Progress);

    [Fact]
    public void Trials_keep_their_shape() => AssertKept("trials", RunShapes.Trials, GoldenSamples.Trials);

    [Fact]
    public void A_network_has_the_id_that_the_release_gave_it() =>
        Assert.Equal(
            Guid.Parse("e4a15661-0364-170c-fd5f-c0814d859f53"),
            NetworkShapes.Network.IdOf(GoldenSamples.Network)
        );

    private static void AssertKept<T>(string name, Shape<T> shape, T value) => AssertKept(name, shape, value, value);

    private static void AssertKept<T>(string name, Shape<T> shape, T released, T current)
    {
        for (int version = 0; version <= StoredJson.Version; version++)
        {
            FilledRecords.AssertSame(version == 0 ? released : current, shape.FromDocument(Golden(version, name)));
        }

        string written = shape.ToDocument(current);
        JsonAssert.Holds(JsonNode.Parse(Golden(StoredJson.Version, name)), JsonNode.Parse(written), name);
    }

    private static string Golden(int version, string name) =>
        File.ReadAllText(Checkout.PathOf($"tests/LocoPlanner.Storage.Tests/Documents/Golden/{version}/{name}.json"));
}
