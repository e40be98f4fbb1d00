using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace LocoPlanner.Files.Tests;

/// <summary>Each way of saving the sample's tables must give the same month as the clean files.</summary>
public class WaysOfSavingTests
{
    private static readonly Dictionary<string, Func<string, string>> Edits = new()
    {
        ["windows line ends"] = text => text.Replace("\n", "\r\n"),
        ["old mac line ends"] = text => text.Replace('\n', '\r'),
        ["mixed line ends"] = text => text.Replace("s\n", "s\r\n"),
        ["no last line end"] = text => text.TrimEnd(),
        ["semicolons"] = text => text.Replace(',', ';'),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["pipes"] = text => text.Replace(',', '|'),
        ["declared separator"] = text => "sep=;\n" + text.Replace(',', ';'),
        ["decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["quoted decimal commas"] = text => Cells(text, cell => $"\"{cell.Replace('.', ',')}\""),
        ["spaces around cells"] = text => Cells(text, cell => $" {cell}\u00A0"),
        ["trailing separators"] = text => text.Replace("\n", ",\n") + ",,,\n \n\n",
        ["empty rows"] = text => text.Replace("\n", "\n\n"),
        ["titles"] = text => "Freight, September\nExported:,2026-08-15\n\n" + text,
        ["group headings"] = text => "Basics,,Details\n" + text,
        ["code fence"] = text => $"```csv\n{text}```\n",
        ["totals"] = text => text + "Összesen,\n",
        ["footer"] = text =>
            text.Contains("lat,lon") ? text : text + "\nPrinted on 20 August\nKészítette:,Kovács Anna\n",
        ["units row"] = text => text.Replace("electrified\n", "electrified\n,,min,km,\n"),
        ["columns reversed"] = text =>
            string.Join('\n', text.Split('\n').Select(line => string.Join(',', Enumerable.Reverse(line.Split(','))))),
        ["extra column"] = text => text.Replace("\n", ",x\n"),
        ["headers as words"] = text =>
            text[..text.IndexOf('\n')].ToUpperInvariant().Replace('_', ' ') + text[text.IndexOf('\n')..],
        ["decomposed accents"] = text => text.Normalize(NormalizationForm.FormD),
        ["one name in another case and spacing"] = text =>
            text.Replace("45422,Komárom", "45422,KOMÁROM").Replace("V43,2", "v 43,2"),
        ["full-width digits"] = text => text.Replace("97.4", "９７.４"),
        ["exponents"] = text => text.Replace("97.4", "9.74E+01"),
        ["whole numbers with a point"] = text => text.Replace(",80,", ",80.0,").Replace("45422", "45422.0"),
        ["padding with nul"] = text => text.Replace("Szob", "Szob\0"),
        ["hungarian"] = text =>
            Headers(
                    text,
                    "Vonatszám,Indulási állomás,Indulás,Célállomás,Érkezés,Sorozat,Mozdonyok száma,Ügyfél",
                    "Honnan,Hová,Menetidő (perc),Távolság (km),Villamosított"
                )
                .Replace(",yes", ",igen")
                .Replace(",no\n", ",nem\n")
                .Replace("type,traction", "Típus,Vontatási nem")
                .Replace(",diesel", ",dízel"),
        ["hungarian abbreviations"] = text =>
            Headers(
                text,
                "Vonat száma,Ind. állomás,Ind. idő,Érk. állomás,Érk. idő,Mozdony típusa,Mozdonyok,Ügyfél",
                "Honnan,Hová,Perc,Táv,Villamos"
            ),
        ["german"] = text =>
            Headers(
                    text,
                    "Zugnummer,Von,Abfahrt,Nach,Ankunft,Baureihe,Anzahl Loks,Kunde",
                    "Von,Nach,Fahrzeit [min],Entfernung in km,Elektrifiziert"
                )
                .Replace(",yes", ",ja")
                .Replace(",no\n", ",nein\n"),
        ["iso with T"] = text => Times(text, "yyyy-MM-ddTHH:mm:ss"),
        ["hungarian dates"] = text => Times(text, "yyyy. MM. dd. H:mm"),
        ["hungarian short years"] = text => Times(text, "yy.MM.dd. H:mm"),
        ["day first"] = text => Times(text, "dd/MM/yyyy HH:mm"),
        ["month first"] = text => Times(text, "M/d/yy h:mm tt"),
        ["dotted"] = text => Times(text, "dd.MM.yyyy HH.mm"),
        ["month names"] = text => Times(text, "ddd d MMM yyyy HH:mm"),
        ["hungarian month names"] = text => Times(text, "yyyy. 'szept.' d. H:mm"),
        ["serials"] = text => Times(text, time => time.ToOADate().ToString("0.00000", CultureInfo.InvariantCulture)),
        ["dates and times apart"] = text =>
            Times(text, "yyyy-MM-dd,HH:mm")
                .Replace("departure,to,arrival", "departure date,departure time,to,arrival,arrival time"),
        ["arrival as a time only"] = text => Regex.Replace(text, @"[\d-]{10} (\S{5},[VM]\d)", "$1"),
        ["two header rows"] = text =>
            Times(text, "yyyy-MM-dd,HH:mm")
                .Replace(Given.OrderHeader, "Train,Departure,,,Arrival,,\n,Station,Date,Time,Station,Date,Time"),
    };

    public static TheoryData<string> Ways => [.. Edits.Keys];

    [Theory, MemberData(nameof(Ways))]
    public void As_text(string way)
    {
        var files = Given.SampleFiles.Select(file => Given.File(Edits[way](file.Text()), file.Name)).ToList();

        Assert.NotEqual(Given.SampleFiles.Select(Given.Text), files.Select(Given.Text));
        Assert.Equal(Given.Sample.Facts(), Given.MonthOf(files).Facts());
    }

    [Theory, InlineData("\n"), InlineData("\nNext table\n"), InlineData("\n\nNext table\n\n")]
    public void Below_each_other_in_one_file(string gap) =>
        Assert.Equal(
            Given.Sample.Facts(),
            Given.Read(string.Join(gap, Given.SampleFiles.Select(Given.Text))).MonthOrThrow().Facts()
        );

    [Fact]
    public void Beside_each_other_in_one_file()
    {
        var tables = Given.SampleFiles.Select(file => file.Text().TrimEnd().Split('\n')).ToList();
        var rows = Enumerable
            .Range(0, tables.Max(lines => lines.Length))
            .Select(row =>
                string.Join(",,", tables.Select(lines => lines.ElementAtOrDefault(row) ?? Cells(lines[0], _ => "")))
            );

        Assert.Equal(Given.Sample.Facts(), Given.Read(string.Join('\n', rows)).MonthOrThrow().Facts());
    }

    [Theory]
    [
        InlineData(65001, true),
        InlineData(1200, true),
        InlineData(1200, false),
        InlineData(1201, true),
        InlineData(1250, false),
        InlineData(852, false)
    ]
    public void In_an_encoding(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        var month = Given.MonthOf([
            .. Given.SampleFiles.Select(file =>
                file with
                {
                    Content = encoding.GetBytes((marked ? "\uFEFF" : "") + file.Text()),
                }
            ),
        ]);

        Assert.Equal(Given.Sample.Facts(), month.Facts());
        Assert.Empty(month.Warnings);
    }

    [
        Theory,
        InlineData(1252, "Châlons-Liège"),
        InlineData(1252, "Århus-Rødby"),
        InlineData(1250, "Łódź"),
        InlineData(1250, "Břeclav-Děčín")
    ]
    public void Other_languages_tell_their_code_page(int codePage, string station)
    {
        byte[] content = CodePagesEncodingProvider
            .Instance.GetEncoding(codePage)
            .GetBytes(Given.OneOrder.Replace("Győr", station));

        Assert.Equal(station, Given.MonthOf(new InputFile("t.csv", content)).Orders[0].From);
    }

    [
        Theory,
        InlineData("typed cells"),
        InlineData("text cells"),
        InlineData("moved and titled"),
        InlineData("1904 dates"),
        InlineData("hidden old copy")
    ]
    public void As_a_workbook(string way)
    {
        using var workbook = new XLWorkbook { Use1904DateSystem = way == "1904 dates" };
        int shift = way == "moved and titled" ? 4 : 1;
        foreach (var file in Given.SampleFiles)
        {
            var sheet = workbook.AddWorksheet();
            sheet.Cell(1, 1).Value = "September";
            foreach (var (row, line) in file.Text().Split('\n').Index())
            {
                foreach (var (column, cell) in line.Split(',').Index())
                {
                    sheet.Cell(row + shift, column + shift).Value =
                        way == "text cells" ? cell
                        : double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number
                        : DateTime.TryParse(cell, CultureInfo.InvariantCulture, out var time) ? time
                        : cell;
                }
            }
        }

        if (way == "hidden old copy")
        {
            workbook.Worksheet(2).CopyTo("Old").Hide();
        }

        Assert.Equal(Given.Sample.Facts(), Given.MonthOf(Given.Written("m.xlsx", workbook.SaveAs)).Facts());
    }

    [Theory, InlineData("1"), InlineData("true")]
    public void Both_marks_of_the_1904_calendar_move_the_dates(string mark)
    {
        using var content = new MemoryStream();
        MonthWorkbook.Write(Given.Sample, content);
        using (var archive = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = archive.GetEntry("xl/workbook.xml").Open();
            string xml = new StreamReader(part)
                .ReadToEnd()
                .Replace(":workbookPr ", $":workbookPr date1904=\"{mark}\" ");
            part.SetLength(0);
            part.Write(Encoding.UTF8.GetBytes(xml));
        }

        Assert.Equal(
            "2030-09-15 04:10",
            Given.MonthOf(new InputFile("m.xlsx", content.ToArray())).Orders[0].Departure.ToString()
        );
    }

    [Fact]
    public void As_an_old_workbook() =>
        Assert.Equal(
            Given.Sample.Facts().Order(),
            Given
                .MonthOf(InputFile.FromPaths([Checkout.PathOf("tests/LocoPlanner.Files.Tests/Tables/three-days.xls")]))
                .Facts()
                .Order()
        );

    [Fact]
    public void A_sheet_keeps_formatted_zeros_and_does_not_take_an_error_for_a_blank()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        sheet
            .Cell(1, 1)
            .InsertData(
                new object[][]
                {
                    ["order_id", "from", "date", "departure", "to", "arrival", "types"],
                    ["F1", 9410, new DateTime(2026, 9, 1), new TimeSpan(22, 10, 0), "B", new TimeSpan(1, 5, 0)],
                }
            );
        sheet.Cell("B2").Style.NumberFormat.Format = "00000";
        using var first = new MemoryStream();
        workbook.SaveAs(first);
        Assert.StartsWith(
            "F1 09410 2026-09-01 22:10 B 2026-09-02 01:05",
            Given.MonthOf(new InputFile("m.xlsx", first.ToArray())).Facts()[0]
        );

        sheet.Cell("G2").Value = XLError.NoValueAvailable;

        var problem = Assert.Single(
            MonthReader.Read([Given.Written("m.xlsx", workbook.SaveAs)], new ReadOptions()).Problems
        );
        Assert.Equal("m.xlsx, row 2, column types: This cell holds the spreadsheet error #N/A.", problem.ToString());
    }

    private static string Cells(string text, Func<string, string> edit) =>
        Regex.Replace(text, "[^,\n]+", cell => edit(cell.Value));

    private static string Headers(string text, string orders, string links) =>
        text.Replace(Given.OrderHeader + ",types,locos,customer", orders)
            .Replace("from,to,minutes,km,electrified", links);

    private static string Times(string text, string format) =>
        Times(text, time => time.ToString(format, CultureInfo.InvariantCulture));

    private static string Times(string text, Func<DateTime, string> write) =>
        Regex.Replace(text, @"2026-\d\d-\d\d \d\d:\d\d", time =>
            write(DateTime.Parse(time.Value, CultureInfo.InvariantCulture))
        );
}
