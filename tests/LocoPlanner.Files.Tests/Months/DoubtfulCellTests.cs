namespace LocoPlanner.Files.Tests;

/// <summary>A cell that may mean something else than it is read as gets a warning, and a plain one gets none.</summary>
public class DoubtfulCellTests
{
    private const string First = "F1,Győr,2026-09-14 04:00,Szob,06:00";
    private const string Second = "F2,Szob,2026-09-14 08:00,Győr,10:00";

    [Theory]
    [InlineData($"#{Second}", "order_id", "“#F2” begins like a comment")]
    [InlineData($"// {Second}", "order_id", "“// F2” begins like a comment")]
    [InlineData("F2,#ÉRTÉK,2026-09-14 08:00,Győr,10:00", "from", "“#ÉRTÉK” begins like a comment")]
    [InlineData("F2?,Szob,2026-09-14 08:00,Győr,10:00", "order_id", "“F2?” does not say plainly")]
    [InlineData("F2,ua,2026-09-14 08:00,Vác,10:00", "from", "“ua” is used as it stands")]
    [InlineData("F2,Vác,2026-09-14 08:00,DTO,10:00", "to", "“DTO” is used as it stands")]
    public void A_doubtful_name_is_questioned(string row, string column, string cause) =>
        Assert.Contains($"column {column}: {cause}", OfRow3(Given.Read($"{Given.OrderHeader}\n{First}\n{row}")));

    [Theory]
    [InlineData("Confirmed", "no", "does not say plainly")]
    [InlineData("Visszaigazolva?", "nem", "does not say plainly")]
    [InlineData("Auftrag bestätigt", "0", "does not say plainly")]
    [InlineData("Provisional", "x", "does not say plainly")]
    [InlineData("Remark", "path not yet confirmed", "does not say plainly")]
    [InlineData("Remark", "arrives next day", "is only a note")]
    [InlineData("Megjegyzés", "másnap érkezik", "is only a note")]
    [InlineData("Bemerkung", "+1", "is only a note")]
    public void A_doubtful_note_is_questioned(string header, string note, string cause)
    {
        var reading = Given.Read($"{Given.OrderHeader},{header}\n{First},wet\n{Second},{note}");

        Assert.Equal("F2 Szob 09-14 08:00 Győr 09-14 10:00", reading.Runs()[1]);
        Assert.Contains($"column {header}: “{note}” {cause}", OfRow3(reading));
    }

    [Theory]
    [InlineData($"\n#{First}\n#{Second}")]
    [InlineData("\nF1,HH,2026-09-14 04:00,K,06:00\nF2,DO,2026-09-14 08:00,SO,10:00")]
    [InlineData($",Confirmed\n{First},\n{Second},yes")]
    [InlineData($",Changed\n{First},\n{Second},no")]
    [InlineData($",Remark\n{First},\nF2,Szob,2026-09-14 23:00,Győr,01:00,arrives next day")]
    public void A_plain_cell_is_not(string rest) => Assert.Empty(OfRow3(Given.Read(Given.OrderHeader + rest)));

    [Theory]
    [InlineData("Verkehrstage", "Do.", "17", false)]
    [InlineData("Verkehrstage", "So.", "20", false)]
    [InlineData("running_days", "Do", "17", false)]
    [InlineData("running_days", "do.", "14", true)]
    public void A_German_weekday_is_no_ditto(string header, string days, string day, bool isQuestioned)
    {
        var reading = Given.Read(
            $"{Given.OrderHeader},valid_from,valid_to,{header}\n"
                + "F1,A,04:00,B,06:00,2026-09-14,2026-09-20,Mo\n"
                + $"F2,B,08:00,A,10:00,2026-09-14,2026-09-20,{days}"
        );

        Assert.Equal($"F2 B 09-{day} 08:00 A 09-{day} 10:00", reading.Runs()[1]);
        Assert.Equal(isQuestioned, OfRow3(reading).Contains("is read as the cell above"));
    }

    private static string OfRow3(MonthReading reading) =>
        string.Concat(
            reading.Warned().Split('\n').Where(line => line.StartsWith("1.csv, row 3", StringComparison.Ordinal))
        );
}
