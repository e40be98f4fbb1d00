using ClosedXML.Excel;

namespace LocoPlanner.Files.Tests;

public class LiveRowTests
{
    private const string First = "F1,A,2026-09-14 04:00,B,2026-09-14 06:00";
    private const string Second = "F2,B,2026-09-14 08:00,A,2026-09-14 10:00";

    [Theory]
    [InlineData("Status", "Canceled by customer")]
    [InlineData("Állapot", "nem közlekedik")]
    [InlineData("Status", "Zug fällt aus")]
    [InlineData("Megjegyzés", "TÖRÖLVE")]
    [InlineData("Cancelled?", "x")]
    [InlineData("Storniert am", "10.09.2026")]
    [InlineData("Aktív", "nem")]
    public void A_marked_train_is_left_out_and_counted(string header, string mark)
    {
        var reading = Given.Read($"{Given.OrderHeader},{header}\n{First},\n{Second},{mark}");

        Assert.Equal(["F1"], reading.Ids());
        Assert.Equal(("1.csv", 3), reading.LeftOut.Select(row => (row.File, row.Row)).Single());
        Assert.Contains("1 row is left out: F2.", reading.Warned());
    }

    [Theory]
    [InlineData("Status", "confirmed", false)]
    [InlineData("Cancelled", "no", false)]
    [InlineData("Remark", "instead of cancelled F9", false)]
    [InlineData("Status", "not cancelled", true)]
    [InlineData("Status", "Ausfall ab Lehrte", true)]
    [InlineData("Status", "option", true)]
    public void A_train_that_is_not_plainly_cancelled_stays(string header, string mark, bool isQuestioned)
    {
        var reading = Given.Read($"{Given.OrderHeader},{header}\n{First},\n{Second},{mark}");

        Assert.Equal(["F1", "F2"], reading.Ids());
        Assert.Equal(isQuestioned, reading.Warned().Contains("does not say plainly"));
    }

    [Theory]
    [InlineData($"{Given.OrderHeader}\n{First}\nLemondott vonatok\n{Second}")]
    [InlineData($"{Given.OrderHeader}\nAusfälle\n{Second}\nBestellt\n{First}")]
    [InlineData(
        $"Cancelled trains are below\n{Given.OrderHeader}\n{First}\n\nCancelled\n{Given.OrderHeader}\n{Second}"
    )]
    public void A_cancelled_section_is_left_out(string table) => Assert.Equal(["F1"], Given.Read(table).Ids());

    [Fact]
    public void A_file_of_cancellations_is_left_out_and_a_train_that_is_in_both_is_named()
    {
        var cancelled = Given.File($"{Given.OrderHeader}\n{First}\n{Second}", "storniert_09.csv");

        var reading = MonthReader.Read([Given.File($"{Given.OrderHeader}\n{First}"), cancelled], new ReadOptions());

        Assert.Equal(["F1"], reading.Ids());
        Assert.Contains("also in storniert_09.csv, row 2", reading.Warned());
    }

    [Fact]
    public void A_struck_row_is_left_out_and_a_hidden_one_is_planned_with_a_warning()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("September");
        sheet.Cell("A1").InsertData(new[] { Given.OrderHeader, First, Second }.Select(row => row.Split(',')).ToList());
        sheet.Row(2).Hide();
        sheet.Range("A3:E3").Style.Font.Strikethrough = true;

        var reading = MonthReader.Read([Given.Written("t.xlsx", output => book.SaveAs(output))], new ReadOptions());

        Assert.Equal(["F1"], reading.Ids());
        Assert.Contains("struck through", reading.Warned());
        Assert.Contains("hidden or filtered out, but it is used", reading.Warned());
    }

    [Fact]
    public void A_withdrawn_locomotive_takes_its_outages_with_it()
    {
        var month = Given
            .Read(
                Given.OneOrder,
                "loco_id,type,Állapot\nL1,V43,selejtezve\nL2,V43,üzemben",
                "loco_id,from,reason,status\nL1,2026-09-20,,\nL2,2026-09-21,Ausfall,\nL2,2026-09-22,,abgesagt"
            )
            .MonthOrThrow();

        Assert.Equal("L2", Assert.Single(month.Fleet).Id);
        Assert.Equal(21, Assert.Single(month.Outages).From.Local.Day);
    }

    [Fact]
    public void A_fleet_that_is_all_withdrawn_is_refused() =>
        Assert.Contains(
            "2.csv, row 2: Every row",
            Given.Read(Given.OneOrder, "loco_id,type,status\nL1,V43,sold").Refusal()
        );
}
