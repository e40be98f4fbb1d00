namespace LocoPlanner.Files.Tests;

public class AssignmentTests
{
    private const string Fleet = "loco_id,type\nV43 1001,V43\nV43 1002,V43";

    [Theory]
    [InlineData("assigned_to")]
    [InlineData("Assigned loco")]
    [InlineData("Előírt mozdony")]
    [InlineData("Zugewiesene Lok")]
    public void An_order_goes_to_the_locomotive_as_the_fleet_spells_it(string header)
    {
        var month = Given.Read(Orders(header, "-", "v431002"), Fleet).MonthOrThrow();

        Assert.Equal([new Assignment("F1@2026-09-15", "V43 1002") { File = "1.csv", Row = 3 }], month.Assignments);
        Assert.All(month.Orders, order => Assert.Null(order.Notes));
    }

    [Fact]
    public void With_no_fleet_any_name_will_do_and_keeps_its_first_spelling()
    {
        var month = Given
            .Read(Orders("assigned_to", "Taurus 7", "TAURUS7"), "loco_id,from\ntaurus 7,2026-09-20")
            .MonthOrThrow();

        Assert.Equal(["Taurus 7", "Taurus 7"], month.Assignments.Select(assignment => assignment.Locomotive));
        Assert.Equal("Taurus 7", month.Outages.Single().Locomotive);
        Assert.Empty(month.Warnings);
    }

    [Theory]
    [InlineData("V43 1003", "no locomotive named V43 1003")]
    [InlineData("V43 1001|V43 1002", "several locomotives")]
    [InlineData("#REF!", "spreadsheet error")]
    public void A_name_that_is_not_one_of_the_fleet_is_refused(string name, string cause)
    {
        var problem = Assert.Single(Given.Read(Orders("assigned_to", "", name), Fleet).Problems);

        Assert.Equal(("1.csv", 3, "assigned_to"), (problem.File, problem.Row, problem.Column));
        Assert.Contains(cause, problem.Cause.ToString());
    }

    [Fact]
    public void A_changed_file_with_no_fleet_is_held_to_the_fleet_that_the_month_has()
    {
        var options = new ReadOptions { KnownFleet = [new("L1", "V43")] };

        var problem = Assert.Single(Given.Read(options, Orders("assigned_to", "l1", "L2")).Problems);

        Assert.Equal(3, problem.Row);
    }

    [Fact]
    public void A_plain_column_of_locomotives_binds_the_plan_only_once_it_is_chosen()
    {
        string orders = Orders("Mozdony", "L1", "L2");

        var asNotes = Given.Read(orders).MonthOrThrow();
        var chosen = Given.Read(Given.Columns("assigned_to=Mozdony"), orders).MonthOrThrow();

        Assert.Empty(asNotes.Assignments);
        Assert.Contains(asNotes.Warnings, warning => warning.ToString().Contains("assigned_to=HEADER: Mozdony"));
        Assert.Equal(2, chosen.Assignments.Count);
    }

    [Fact]
    public void What_may_be_two_names_is_read_as_one_with_a_warning()
    {
        var month = Given.Read(Orders("assigned_to", "L1+L2", "")).MonthOrThrow();

        Assert.Contains("“L1+L2” is read as the name of one", Assert.Single(month.Warnings).ToString());
    }

    private static string Orders(string header, string first, string second) =>
        $"""
            {Given.OrderHeader},{header}
            F1,Győr,2026-09-14 04:10,Szob,2026-09-14 09:00,{first}
            F1,Győr,2026-09-15 04:10,Szob,2026-09-15 09:00,{second}
            """;
}
