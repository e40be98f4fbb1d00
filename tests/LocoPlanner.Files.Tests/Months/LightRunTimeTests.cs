namespace LocoPlanner.Files.Tests;

public class LightRunTimeTests
{
    private const string Header = "loco_id,from,to,light_departure,next_order\n";
    private const string Links = "from,to,minutes,km\nTata,Kál,60,80";
    private const string Orders = """
        order_id,from,departure,to,arrival
        A,Tata,2026-09-14 04:00,Kál,2026-09-14 06:00
        B,Tata,2026-09-14 14:00,Kál,2026-09-14 16:00
        """;

    [Fact]
    public void A_booked_path_outlasts_the_months_workbook_and_its_stamp_is_passed_over()
    {
        var month = MonthWith("L1,kál,Tata,2026-09-14 09:10,B\nL1,Kál,Tata,2026-09-14 18:00,");
        var workbook = Given.Written("m.xlsx", output =>
            MonthWorkbook.Write(month, output, Wording.English, "Departure · revision 2 · draft")
        );

        var reading = MonthReader.Read([workbook], new());

        var again = reading.MonthOrThrow();
        Assert.Equal(["B", null], again.LightRunTimes.Select(time => time.Order));
        Assert.Equal(month.LightRunTimes, again.LightRunTimes);
        Assert.Equal(month.Facts(), again.Facts());
        Assert.Empty(reading.UnusedColumns);
        Assert.Empty(again.Warnings);
        var run = Given.Report(again).Plan.Rosters.Single().Legs.Single(leg => leg.Kind == LegKind.Light);
        Assert.Equal("2026-09-14T09:10", new Clock(null).Show(run.Departure).ToIso());
    }

    [Theory]
    [InlineData("L1,Kál,Tata,2026-09-14 09:10,C", 2, "There is no order C.")]
    [InlineData("L1,Kál,Tatabánya,2026-09-14 09:10,B", 2, "knows no station")]
    [InlineData("L1,Kál,Tata,soon,B", 2, "soon")]
    [InlineData("L1,Kál,Tata,2026-09-14 09:10,B\nL1,Kál,Tata,2026-09-14 09:40,B", 3, "another time")]
    public void A_bad_row_is_refused_by_its_number(string rows, int row, string cause)
    {
        var problem = Assert.Single(Given.Read(Orders, Links, Header + rows).Problems);

        Assert.Equal(row, problem.Row);
        Assert.Contains(cause, problem.Cause.ToString());
    }

    [Fact]
    public void A_changed_file_replaces_the_times_only_if_it_has_some()
    {
        var (before, after) = (
            MonthWith("L1,Kál,Tata,2026-09-14 09:10,B"),
            MonthWith("L1,Kál,Tata,2026-09-14 10:00,B")
        );

        Assert.Equal(after.LightRunTimes, MonthRevisions.Succeed(before, after).LightRunTimes);
        Assert.Equal(before.LightRunTimes, MonthRevisions.Succeed(before, MonthWith("")).LightRunTimes);
    }

    private static Month MonthWith(string rows) => Given.Read(Orders, Links, Header + rows).MonthOrThrow();
}
