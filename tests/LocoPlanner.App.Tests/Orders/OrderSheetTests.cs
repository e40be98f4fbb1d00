using System.Text;
using LocoPlanner.Files;
using LocoPlanner.Planning;

namespace LocoPlanner.App.Tests;

public class OrderSheetTests
{
    private static readonly Month Month = Read(
        """
        order_id,from,departure,to,arrival,types,km
        4509,Győr,2026-09-14 04:00,Szob,2026-09-14 06:00,V43,150
        4509,Győr,2026-09-15 04:00,Szob,2026-09-15 06:00,V43,150
        700,Szob,2026-09-15 22:30,Hatvan,2026-09-16 01:00,V43,90
        800,Szob,2026-10-09 08:00,Győr,2026-10-09 12:00,M62,1500
        """
    ) with
    {
        Fleet = [new("L1", "V43")],
    };

    [Theory]
    [InlineData("en", "14 Sep", "4509@2026-09-14")]
    [InlineData("en", "2026-09-16", "700")]
    [InlineData("en", "15.09. gyor", "4509@2026-09-15")]
    [InlineData("en", "22:30", "700")]
    [InlineData("en", "09", "4509@2026-09-14 4509@2026-09-15")]
    [InlineData("en", "2026", "")]
    [InlineData("en", "4509@2026-09-15", "4509@2026-09-15")]
    [InlineData("en", "l1 hatvan", "700")]
    [InlineData("en", "uncovered", "800")]
    [InlineData("hu", "fedezetlen", "800")]
    [InlineData("hu", "okt. 9.", "800")]
    [InlineData("hu", "2026.09.16.", "700")]
    public void Search_finds(string language, string text, string expected)
    {
        var found = Search(language == "hu" ? Wording.Hungarian : Wording.English).Find(Month.Orders, text);

        Assert.Equal(expected, string.Join(' ', found.Select(order => order.Id)));
    }

    [Theory]
    [InlineData(OrderColumn.From, "szob", "700 800")]
    [InlineData(OrderColumn.Arrival, "16", "700")]
    [InlineData(OrderColumn.Departure, "fri", "800")]
    [InlineData(OrderColumn.Km, "> 150", "800")]
    [InlineData(OrderColumn.Km, "=150", "4509@2026-09-14 4509@2026-09-15")]
    public void A_filter_looks_in_its_own_column(OrderColumn column, string text, string expected)
    {
        var found = Search(Wording.English).Filter(Month.Orders, column, text);

        Assert.Equal(expected, string.Join(' ', found.Select(order => order.Id)));
    }

    [Theory]
    [InlineData(OrderColumn.Km, "1,500")]
    [InlineData(OrderColumn.Km, "-3")]
    [InlineData(OrderColumn.Locos, "0")]
    [InlineData(OrderColumn.Earlier, "-5")]
    [InlineData(OrderColumn.Later, "99999")]
    [InlineData(OrderColumn.From, "")]
    [InlineData(OrderColumn.Departure, "1/2/2026")]
    [InlineData(OrderColumn.Locomotive, "L9")]
    public void A_cell_refuses_what_is_wrong_or_unclear(OrderColumn column, string text) =>
        Assert.Throws<BadInputException>(() => Edit(column, text).Apply(Month));

    [Fact]
    public void Limits_on_shifts_and_notes_are_edited_in_their_cells()
    {
        var month = Edited(Month, OrderColumn.Earlier, "0");
        month = Edited(month, OrderColumn.Later, "20");
        month = Edited(month, OrderColumn.Notes, "cargo: coal; wet; customer: =Mine");

        var order = month.Orders[2];
        Assert.Equal((0, 20), (order.EarlierMinutes, order.LaterMinutes));
        Assert.Equal("cargo: coal; wet\ncustomer: =Mine", order.Notes);
        Assert.Equal("700: Later set to 20", Edit(OrderColumn.Later, "20").Description.ToString());
        var emptied = Edited(Edited(month, OrderColumn.Later, ""), OrderColumn.Notes, "").Orders[2];
        Assert.Equal((null, null), (emptied.LaterMinutes, emptied.Notes));

        static Month Edited(Month before, OrderColumn column, string text) => Edit(column, text).Apply(before);
    }

    [Fact]
    public void With_no_fleet_a_locomotive_that_the_plan_lacks_is_doubted()
    {
        var month = Month with { Fleet = [] };
        var sheet = new OrderSheet(month, Planner.Plan(month, new()), Wording.English);

        Assert.Empty(CellEdit.Doubts(sheet, OrderColumn.Locomotive, "v43-01"));
        var assigned = CellEdit.Of(sheet, "700", OrderColumn.Locomotive, "v43-01").Apply(month);
        Assert.Equal("V43-01", Assert.Single(assigned.Assignments).Locomotive);
        var doubt = Assert.Single(CellEdit.Doubts(sheet, OrderColumn.Locomotive, "V43-O1"));
        Assert.Contains("no locomotive V43-O1", doubt.ToString());
    }

    [Fact]
    public void Pasted_rows_may_bring_their_own_headers_and_locomotives()
    {
        const string Text =
            "Vonat\tHonnan\tHová\tIndulás\tÉrkezés\tassigned_to\n"
            + "700\tgyőr\tSzob\t2026-09-20 04:00\t2026-09-20 06:00\tl1\n";

        var month = PastedOrders.Read(Month, Text, new()).Edit.Apply(Month);

        Assert.Equal(("700@2026-09-20", "Győr"), (month.Orders[^1].Id, month.Orders[^1].From));
        Assert.Equal([new Assignment("700@2026-09-20", "L1")], month.Assignments);
    }

    [Fact]
    public void A_pasted_row_with_no_headers_has_the_columns_of_the_sheet()
    {
        string[] row = ["900", "Szob", "2026-09-20 04:00", "Győr", "2026-09-20 06:00", "V43", "1", "8", "L1", "5", "7"];

        var month = PastedOrders.Read(Month, string.Join('\t', row), new()).Edit.Apply(Month);

        var sheet = new OrderSheet(month, plan: null, Wording.English);
        var columns = Enum.GetValues<OrderColumn>().Except([OrderColumn.Notes]);
        Assert.Equal(row, columns.Select(column => sheet.Value(month.Orders[^1], column)));
    }

    [Fact]
    public void A_pasted_row_that_the_month_has_already_is_refused_by_its_row()
    {
        const string Text =
            "900\tSzob\t2026-09-20 04:00\tGyőr\t2026-09-20 06:00\n700\tSzob\t2026-09-15 04:00\tGyőr\t2026-09-15 06:00";

        var pasted = PastedOrders.Read(Month, Text, new());

        Assert.Empty(pasted.Orders);
        Assert.StartsWith("Row 2: There is already an order 700", Assert.Single(pasted.Problems).ToString());
    }

    [Fact]
    public void A_station_shows_who_stands_arrives_and_leaves()
    {
        var traffic = new StationTraffic(Month, Planner.Plan(Month, new() { WindowHours = null }), "Szob");

        var hours = traffic.HoursOf(new DateOnly(2026, 9, 15)).ToList();

        Assert.Equal(24, hours.Count);
        Assert.Equal(["L1"], Assert.Single(hours[6].Arrivals).Locomotives);
        Assert.Equal("700", Assert.Single(hours[22].Departures).Order);
        Assert.Equal(Enumerable.Range(6, 17), Enumerable.Range(0, 24).Where(hour => hours[hour].Standing.Count == 1));
        var uncovered = traffic.HoursOf(new DateOnly(2026, 10, 9)).SelectMany(hour => hour.Departures);
        Assert.Empty(Assert.Single(uncovered).Locomotives);
    }

    private static MonthEdit Edit(OrderColumn column, string text) =>
        CellEdit.Of(new OrderSheet(Month, plan: null, Wording.English), "700", column, text);

    private static OrderSearch Search(Wording wording) =>
        new(new OrderSheet(Month, Planner.Plan(Month, new()), wording), wording);

    private static Month Read(string orders) =>
        MonthReader.Read([new InputFile("orders.csv", Encoding.UTF8.GetBytes(orders))], new()).MonthOrThrow();
}
