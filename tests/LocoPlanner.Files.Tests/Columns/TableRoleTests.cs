namespace LocoPlanner.Files.Tests;

public class TableRoleTests
{
    private const string Locomotives = "loco_id,ID,Type,Livery\n1001,V43 - 1001,V43,blue";

    [Fact]
    public void A_list_of_locomotives_with_an_id_of_its_own_is_the_fleet()
    {
        var reading = Given.Read(Given.OneOrder, Locomotives);

        Assert.Equal("1001", Assert.Single(reading.MonthOrThrow().Fleet).Id);
        Assert.Equal([new("2.csv", "ID"), new UnusedColumn("2.csv", "Livery")], reading.UnusedColumns);
    }

    [Fact]
    public void A_table_can_be_left_out()
    {
        var reading = Given.Read(Role("2.csv", null), Given.OneOrder, "from,to,minutes,km\nGyőr,Szob,soon,far");

        Assert.Empty(reading.MonthOrThrow().Network.Links);
        Assert.Empty(reading.Month.Warnings);
        Assert.Equal(("2.csv", null), (reading.Tables[1].Place, reading.Tables[1].Kind));
    }

    [Fact]
    public void A_table_can_be_given_another_role()
    {
        const string Roster = "locomotive,train,type\n1001,F1,V43";

        Assert.Empty(Given.Read(Given.OneOrder, Roster).MonthOrThrow().Fleet);
        Assert.Single(Given.Read(Role("2.csv", TableKind.Fleet), Given.OneOrder, Roster).MonthOrThrow().Fleet);
    }

    [Fact]
    public void A_role_for_no_table_is_named()
    {
        var month = Given.Read(Role("other.csv", null), Given.OneOrder).MonthOrThrow();

        Assert.Contains("other.csv", Assert.Single(month.Warnings).ToString());
    }

    private static ReadOptions Role(string place, TableKind? kind) =>
        new() { TableRoles = new Dictionary<string, TableKind?> { [place] = kind } };
}
