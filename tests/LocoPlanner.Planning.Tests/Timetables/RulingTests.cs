namespace LocoPlanner.Planning.Tests;

public class RulingTests
{
    [Theory]
    [InlineData("F1+F2 F1-F2", "from F1 to F2 is both kept and forbidden")]
    [InlineData("F1+F2 F1+F3", "F1 is kept before both F2 and F3")]
    [InlineData("F1+F3 F2+F3", "F3 is kept after both F1 and F2")]
    [InlineData("F2+F1", "from F2 to F1 cannot be kept: the locomotive would be 420 minutes late")]
    [InlineData("F1+F1", "from F1 to F1 cannot be kept")]
    [InlineData("F1+D", "only orders with one locomotive")]
    [InlineData("F1+M", "no type in common")]
    [InlineData("F1+Far", "no route from B to Z")]
    [InlineData("F1+Late", "longer than the 72-hour window")]
    [InlineData("F1+F2 F2+M", "no type can work them all: F1, F2, M")]
    [InlineData("F1-F9", "names F9, which is not among the orders")]
    public void Rulings_that_cannot_hold_are_refused_naming_the_orders(string rulings, string reason)
    {
        var month = Written.Month(
            "F1 A 0 B 2",
            "F2 B 4 A 6 V|M",
            "F3 A 9 B 10",
            "D B 20 A 22 V 2",
            "M A 20 B 22 M",
            "Far Z 20 A 22",
            "Late B 80 A 82"
        ) with
        {
            Connections =
            [
                .. rulings
                    .Split(' ')
                    .Select(text => new ConnectionChoice(
                        text.Split('+', '-')[0],
                        text.Split('+', '-')[1],
                        text.Contains('+') ? ConnectionRule.Keep : ConnectionRule.Forbid
                    )),
            ],
        };

        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => Planner.Validate(month, new PlanSettings())).Message
        );
    }
}
