namespace LocoPlanner.Flows.Tests;

/// <summary>A failing assertion prints its values, so a value that cannot be printed would end the test run.</summary>
public class DartTests
{
    [Fact]
    public void A_dart_is_printed_as_its_arc_and_direction()
    {
        Assert.Equal("arc 3 forward", Dart.Forward(3).ToString());
        Assert.Equal("arc 3 backward", Dart.Forward(3).Reverse.ToString());
        Assert.Equal("no dart", Dart.None.ToString());
    }

    [Fact]
    public void A_move_is_printed_as_its_ends_and_cost() =>
        Assert.Equal("2 → 1 at 7", new Move<int>(From: 1, To: 2, Cost: -7, Arc: 0).Reversed.ToString());
}
