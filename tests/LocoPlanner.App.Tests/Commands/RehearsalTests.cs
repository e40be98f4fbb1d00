namespace LocoPlanner.App.Tests;

public class RehearsalTests
{
    /// <remarks>It runs on a thread of its own, where a failure would end the command.</remarks>
    [Fact]
    public void Its_month_can_be_planned() => Assert.Null(Record.Exception(Rehearsal.Run));
}
