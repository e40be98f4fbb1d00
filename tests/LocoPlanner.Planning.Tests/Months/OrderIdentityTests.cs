namespace LocoPlanner.Planning.Tests;

public class OrderIdentityTests
{
    [Theory]
    [InlineData("7@2026-09-01", "7")]
    [InlineData("7/1@2026-09-01/12", "7/1")]
    [InlineData("45120/1", "45120/1")]
    [InlineData("a@b", "a@b")]
    [InlineData("7@2026-09-01/", "7@2026-09-01/")]
    public void A_number_is_the_id_without_its_day_and_section(string id, string number) =>
        Assert.Equal(number, OrderIdentity.NumberOf(id));
}
