namespace LocoPlanner.Files.Tests;

/// <summary>Uploads that add to a month, or change only some of its tables.</summary>
public class RevisedMonthTests
{
    private static readonly Month Earlier = Given
        .Read(
            $"""
            {Given.OrderHeader},assigned_to
            9,Győr,2026-09-14 04:30,Szob,2026-09-14 09:00,
            9,Győr,2026-09-15 04:30,Szob,2026-09-15 09:00,
            F1,Szob,2026-09-14 23:50,Győr,2026-09-15 04:00,L1
            """,
            "from,to,minutes,km\nGyőr,Szob,100,150",
            "loco_id,type\nL1,LOCO\nL2,LOCO"
        )
        .MonthOrThrow();

    private static readonly ReadOptions Replacing = new() { Revised = Earlier, KnownFleet = Earlier.Fleet };
    private static readonly ReadOptions Adding = Replacing with { Adds = true };

    [Theory]
    [InlineData("X,GYŐR,2026-09-14 08:00,Szob,2026-09-14 12:00", "X", "")]
    [InlineData("9,Győr,2026-09-16 04:10,Szob,2026-09-16 09:00", "9@2026-09-16", "")]
    [InlineData("9,Győr,2026-09-15 22:00,Szob,2026-09-15 23:50", "", "9@2026-09-15")]
    [InlineData("F1,Szob,2026-09-15 00:30,Győr,2026-09-15 05:00", "", "F1")]
    [InlineData("F1,Szob,2026-09-20 23:50,Győr,2026-09-21 04:00", "F1@2026-09-20", "")]
    [InlineData("F1,Győr,2026-09-15 05:00,Vác,2026-09-15 07:00", "F1@2026-09-15", "")]
    public void An_added_row_is_a_new_order_or_retimes_its_train(string row, string added, string edited)
    {
        var month = MonthRevisions.Succeed(Earlier, Given.Read(Adding, $"{Given.OrderHeader}\n{row}").MonthOrThrow());

        var difference = MonthRevisions.Difference(Earlier, month);
        Assert.Equal(added, string.Join(' ', difference.Added.Select(order => order.Id)));
        Assert.Equal(edited, string.Join(' ', difference.Edited.Select(edit => edit.After.Id)));
        Assert.Empty(difference.Cancelled);
        Assert.DoesNotContain(month.Orders, order => order.From == "GYŐR");
    }

    [Theory]
    [InlineData(false, "L1 L3")]
    [InlineData(true, "L2 L1 L3")]
    public void A_fleet_alone_changes_only_the_fleet(bool adds, string fleet)
    {
        var reading = Given.Read(adds ? Adding : Replacing, "loco_id,type\nL1,LOCO\nL3,LOCO");

        var month = MonthRevisions.Succeed(Earlier, reading.MonthOrThrow());
        Assert.Equal(fleet, string.Join(' ', month.Fleet.Select(locomotive => locomotive.Id)));
        Assert.Equal(Earlier.Orders.Select(order => order.Id), month.Orders.Select(order => order.Id));
        Assert.Equal("F1", Assert.Single(month.Assignments).Order);
        Assert.Single(month.Network.Links);
    }

    [Fact]
    public void Outages_and_connections_alone_may_name_what_the_month_has()
    {
        var month = Given
            .Read(
                Replacing,
                "loco_id,from,until,station\nL2,2026-09-14 06:00,2026-09-14 18:00,szob",
                "before,after,rule\n9@2026-09-14,F1,keep"
            )
            .MonthOrThrow();

        Assert.Equal(("Szob", "F1"), (Assert.Single(month.Outages).Station, Assert.Single(month.Connections).After));
    }

    [Fact]
    public void A_cancelled_row_in_a_file_that_adds_is_said_to_stay()
    {
        var reading = Given.Read(
            Adding,
            $"""
            {Given.OrderHeader},status
            X,Győr,2026-09-14 08:00,Szob,2026-09-14 12:00,
            F1,Szob,2026-09-14 23:50,Győr,2026-09-15 04:00,cancelled
            """
        );

        Assert.Contains("F1 stays in the month", reading.Warned());
    }

    [Fact]
    public void A_file_with_no_table_in_it_is_still_refused() => Assert.Null(Given.Read(Adding, "a,b\n1,2").Month);
}
