using System.IO.Compression;
using System.Text.RegularExpressions;

namespace LocoPlanner.Files.Tests;

public class BadInputTests
{
    [Fact]
    public void Every_problem_is_listed_by_file_row_and_column()
    {
        var reading = Given.Read(
            $"""
            Title

            {Given.OrderHeader}
            F1,A,soon,B,2026-09-14 09:00
            F2,A,2026-09-14 09:00,B,2026-09-14 09:00

            F2,,2026-09-14 11:00,B,2026-09-14 12:00
            """,
            "from,to,minutes,km\nA,B,10,-4",
            "type,traction\nV43,steam"
        );

        Assert.Null(reading.Month);
        Assert.Equal(
            [
                "1.csv 4 departure",
                "1.csv 5 arrival",
                "1.csv 7 from",
                "1.csv 7 order_id",
                "2.csv 2 km",
                "3.csv 2 traction",
            ],
            reading.Problems.Select(problem => $"{problem.File} {problem.Row} {problem.Column}")
        );
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("order_id,from,departure,to\nF1,A,2026-09-14 04:10,B", "column arrival is missing")]
    [InlineData(Given.OrderHeader + "\nF1,A,2026-02-30 04:10,B,2026-03-01 09:00", "not a date in the calendar")]
    [InlineData(Given.OrderHeader + "\nF1,A,1926-09-14 04:10,B,2026-09-14 09:00", "between 1971 and 2199")]
    [InlineData(Given.OrderHeader + "\nF1,A,2026-09-14,B,2026-09-15", "no time of day")]
    [InlineData(Given.OrderHeader + "\nF1,A,04:10,B,09:00", "has no date")]
    [InlineData(
        Given.OrderHeader
            + ",note\nF1,A,2026-09-14 04:10,B,2026-09-14 09:00,\"open\nF2,A,2026-09-14 04:10,B,2026-09-14 09:00,x",
        "not closed"
    )]
    [InlineData("from,to,minutes,km\nA,B,10,6,2", "5 cells")]
    [InlineData("from;to;minutes;km\nA;B;900;1.234\nB;C;10;12", "thousands separator")]
    [InlineData("from,to,duration,km\nA,B,0.19,200", "less than a minute")]
    [InlineData(Given.OneOrder + "\n\nF2", "must not be empty")]
    [InlineData("%PDF-1.7", "not a table")]
    public void A_refusal_names_its_cause(string table, string cause) =>
        Assert.Contains(cause, Given.Read(table).Problems[0].ToString());

    [Fact]
    public void A_workbook_that_unzips_beyond_the_limit_is_refused_unread()
    {
        var file = Given.Written("big.xlsx", output =>
        {
            using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            using var entry = archive.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open();
            entry.Write(new byte[InputLimits.MostBytes + 1]);
        });

        Assert.Contains(
            "limit of 100 MB",
            Assert.Single(MonthReader.Read([file], new ReadOptions()).Problems).ToString()
        );
    }

    [Fact]
    public void Too_many_orders_or_stations_and_endless_rows_are_refused()
    {
        Assert.Contains(
            "200,001 orders",
            Given
                .Read(Given.OrderHeader + string.Concat(Enumerable.Repeat("\n1,A,2,B,3", 200_001)))
                .Problems.Single()
                .ToString()
        );
        Assert.Contains(
            "more orders than the limit",
            Given
                .Read(Given.OrderHeader + string.Concat(Enumerable.Repeat("\n1", 300_000)))
                .Problems.Single()
                .ToString()
        );
        Assert.Contains(
            "only a table of links",
            Given.Read(string.Concat(Enumerable.Repeat("1\n", 300_000))).Problems.Single().ToString()
        );
        Assert.Contains(
            "20,001 stations",
            Given
                .Read("station,lat" + string.Concat(Enumerable.Range(0, 20_001).Select(index => $"\nS{index},1")))
                .Problems.Single()
                .ToString()
        );
        Assert.Contains(
            "longer than the limit",
            Given.Read(Given.OrderHeader + "\n" + new string(',', 2_000_000)).Problems.Single().ToString()
        );
    }

    [Fact]
    public void Spoiled_tables_give_a_month_or_problems() => Seeds.Each(300, random =>
        {
            var files = Given.SampleFiles.ToArray();
            int victim = random.Next(files.Length);
            files[victim] = Spoil(files[victim], random);

            var reading = MonthReader.Read(files, new ReadOptions());

            Assert.Equal(reading.Month is null, reading.Problems.Count > 0);
            Assert.All(reading.Month?.Orders ?? [], order =>
                Assert.True(order.Arrival.MinutesSince(order.Departure) > 0)
            );
        });

    [Fact]
    public void Workbooks_spoiled_inside_their_archive_give_a_month_or_problems()
    {
        byte[] sound = Given.Written("m.xlsx", output => MonthWorkbook.Write(Given.Sample, output)).Content;
        Seeds.Each(150, random =>
        {
            using var content = new MemoryStream();
            content.Write(sound);
            using (var archive = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
            {
                using var part = random
                    .Pick(
                        archive
                            .Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal))
                            .ToArray()
                    )
                    .Open();
                string xml = new StreamReader(part).ReadToEnd();
                part.SetLength(0);
                part.Write(
                    Given
                        .File(
                            Regex.Replace(xml, @"(?<=[="">A-Z])\d+", number =>
                                random.Next(40) == 0
                                    ? random.Pick("", "0", "-1", "70000", "2147483648", "1e99", "x")
                                    : number.Value
                            )
                        )
                        .Content
                );
            }

            var reading = MonthReader.Read([new InputFile("m.xlsx", content.ToArray())], new ReadOptions());

            Assert.Equal(reading.Month is null, reading.Problems.Count > 0);
        });
    }

    [Fact]
    public void Spoiled_workbooks_and_rosters_are_read_or_refused()
    {
        var report = Given.Report(Given.Sample);
        InputFile[] files =
        [
            Given.Written(PlanFormat.Json, report),
            Given.Written(PlanFormat.Csv, report),
            Given.Written(PlanFormat.Xlsx, report),
        ];
        Seeds.Each(400, random =>
        {
            var file = Spoil(random.Pick(files), random);

            Assert.True(
                Record.Exception(() => RosterFile.Read(file, report.Month)) is var roster
                    && roster is null or BadInputException,
                $"{roster}"
            );
            Assert.True(
                Record.Exception(() => PlanFile.ReadJson(file)) is var plan && plan is null or BadInputException,
                $"{plan}"
            );
        });
    }

    [Fact]
    public void Scrambled_times_and_numbers_are_read_or_refused() => Seeds.Each(150, random =>
        {
            string[] pieces =
            [
                "0",
                "1",
                "12",
                "25",
                "999",
                "2026",
                "20260901",
                "99999999999",
                ".",
                ",",
                ":",
                "-",
                "/",
                " ",
                "+",
                "T",
                "e",
                "pm",
                "sep",
                "km",
                "'",
                "Z",
            ];
            string Cell() => string.Concat(Enumerable.Range(0, random.Next(1, 8)).Select(_ => random.Pick(pieces)));
            string Rows(string start) =>
                string.Concat(Enumerable.Range(0, 40).Select(_ => $"\n{start};{Cell()};{Cell()};{Cell()}"));

            var reading = Given.Read(
                new ReadOptions { DateOrder = DateOrder.DayFirst },
                "order_id;from;to;departure;arrival;locos" + Rows("F;A;B"),
                "from;to;minutes;km;x" + Rows("A;B")
            );

            Assert.NotEmpty(reading.Problems);
        });

    private static InputFile Spoil(InputFile file, Random random)
    {
        var bytes = file.Content.ToList();
        for (int edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, Math.Min(random.Pick(0, 1, 1, 5, 60), bytes.Count - at));
            bytes.InsertRange(
                at,
                random.Next(8) == 0
                    ? [(byte)random.Next(256)]
                    : Given
                        .File(random.Pick("", "\"", ",", ";", "\n", "9", "-", ":", "1e99", "\uFFFE", "\\ud800", "null"))
                        .Content
            );
        }

        return file with
        {
            Content = [.. bytes],
        };
    }
}
