namespace LocoPlanner.Files.Tests;

/// <summary>Further ways in which railway people write statuses, days, times and types.</summary>
public class OtherSpellingTests
{
    private const string Dated = "train;date;from;departure;to;arrival";
    private const string Undated = "train;from;departure;to;arrival";

    [Theory]
    [InlineData("F2 (cancelled)", "V43", "")]
    [InlineData("F2 storniert", "V43", "")]
    [InlineData("~~F2~~", "V43", "")]
    [InlineData("F2", "lemondva", "")]
    [InlineData("F2", "V43", "caped")]
    [InlineData("F2", "V43", "CANCELLED - no wagons")]
    [InlineData("F2", "V43", "fällt aus wg. Bauarbeiten")]
    [InlineData("F2", "V43", "elmarad vágányzár miatt")]
    public void A_cancellation_is_found_beside_the_id_in_the_type_and_with_its_reason(
        string id,
        string type,
        string note
    )
    {
        var reading = Given.Read(
            $"{Dated};types;note\nF 1;2026-09-14;A;4:10;B;9:00;V43;\n{id};2026-09-14;B;12:00;A;16:00;{type};{note}"
        );

        Assert.Equal(["F 1"], reading.Ids());
        Assert.Equal(3, Assert.Single(reading.LeftOut).Row);
    }

    [Theory]
    [InlineData("Not running this week:")]
    [InlineData("--- Ausfälle KW 38 ---")]
    public void A_heading_of_cancelled_trains_may_name_its_week(string heading) =>
        Assert.Equal(
            ["F1"],
            Given.Read($"{Dated}\nF1;2026-09-14;A;4:10;B;9:00\n{heading}\nF2;2026-09-14;A;5:10;B;9:00").Ids()
        );

    [Fact]
    public void A_link_whose_km_are_not_known_has_them_estimated()
    {
        var reading = Given.Read(Given.OneOrder, "from,to,km,minutes\nGyőr,Szob,n/a,90");

        Assert.Equal(75, Assert.Single(reading.MonthOrThrow().Network.Links).Length.Km);
        Assert.Contains("estimated from its time", reading.Warned());
    }

    [Fact]
    public void A_closed_link_is_left_out()
    {
        var reading = Given.Read(Given.OneOrder, "from,to,km,minutes,status\nGyőr,Szob,9,9,open\nSzob,Vác,9,9,closed");

        Assert.Equal("Győr", Assert.Single(reading.MonthOrThrow().Network.Links).From);
    }

    [Theory]
    [InlineData("410", "900", "09-14 04:10 B 09-14 09:00")]
    [InlineData("2310", "45", "09-14 23:10 B 09-15 00:45")]
    [InlineData("2026-09-14 22:10", "2026-09-14 25:10", "09-14 22:10 B 09-15 01:10")]
    [InlineData("2026-09-14 26:30", "2026-09-14 29:00", "09-15 02:30 B 09-15 05:00")]
    [InlineData("2026-09-14 26:30", "2026-09-15 05:00", "09-15 02:30 B 09-15 05:00")]
    [InlineData("6:10", "9:00 (Tue)", "09-14 06:10 B 09-15 09:00")]
    [InlineData("6:10", "Mi 4:00", "09-14 06:10 B 09-16 04:00")]
    [InlineData("6:10", "másnap 9:05", "09-14 06:10 B 09-15 09:05")]
    public void Times_are_read_as_the_instants_that_were_meant(string departure, string arrival, string run) =>
        Assert.Equal([$"F1 A {run}"], Given.Read($"{Dated}\nF1;2026-09-14;A;{departure};B;{arrival}").Runs());

    [Fact]
    public void Bare_hours_are_not_taken_for_minutes_after_midnight() =>
        Assert.Null(Given.Read($"{Dated}\nF1;2026-09-14;A;4;B;9").Month);

    [Theory]
    [InlineData("All times are UTC", "", "+00:00")]
    [InlineData("Zeiten in UTC+1", "", "+01:00")]
    [InlineData("Plan", "UTC", "+00:00")]
    [InlineData("Printed at noon UTC", "", "")]
    [InlineData("Local times and not UTC", "CET", "")]
    public void A_title_or_a_column_may_say_that_the_times_are_UTC(string title, string zone, string offset) =>
        Assert.Equal(
            [$"F1 A 09-14 04:10{offset} B 09-14 09:00{offset}"],
            Given.Read($"{title}\n{Dated};time zone\nF1;2026-09-14;A;4:10;B;9:00;{zone}").Runs()
        );

    [Theory]
    [InlineData("2026-10-24", "5:00", "10-25 03:00+01:00")]
    [InlineData("2026-10-24", "3:30", "10-25 02:30+02:00")]
    [InlineData("2026-03-28", "5:00", "03-29 05:00+02:00")]
    [InlineData("2026-09-14", "2 Std. 15 Min.", "09-15 01:15")]
    public void With_a_time_zone_a_running_time_is_true(string day, string duration, string arrival)
    {
        var reading = Given.Read(
            new ReadOptions { TimeZone = "Europe/Budapest" },
            $"train;date;from;departure;to;duration\nF1;{day};A;23:00;B;{duration}"
        );

        Assert.EndsWith($" B {arrival}", Assert.Single(reading.Runs()));
        Assert.Empty(reading.Warned());
    }

    [Theory]
    [InlineData("Freight plan September 2026", "Monday 14 September", "Tuesday 15th September")]
    [InlineData("2026. szeptember", "szeptember 14., hétfő", "09.15. kedd")]
    [InlineData("Plan", "Montag, 14.09.2026", "Dienstag, 15.09.")]
    [InlineData("Fahrplan 2026", "14.09.", "15.09.")]
    public void A_day_with_no_year_takes_it_from_above(string title, string first, string second)
    {
        string[] runs = ["F1 A 09-14 04:10 B 09-14 09:00", "F2 B 09-15 04:10 A 09-15 09:00"];

        Assert.Equal(
            runs,
            Given.Read($"{title}\n{Undated}\n{first}\nF1;A;4:10;B;9:00\n{second}\nF2;B;4:10;A;9:00").Runs()
        );
        Assert.Equal(
            runs,
            Given.Read($"Plan 2026\n{Dated}\nF1;{first};A;4:10;B;9:00\nF2;{second};B;4:10;A;9:00").Runs()
        );
    }

    [Fact]
    public void A_sum_under_a_column_is_no_day() =>
        Assert.Equal(["F1"], Given.Read($"{Dated};tonnes\nF1;2026-09-14;A;4:10;B;9:00;12.5\n;;;;;;12.5").Ids());

    [Fact]
    public void A_repeating_train_may_name_the_weekday_of_its_arrival() =>
        Assert.Equal(
            ["F1 A 09-16 22:10 B 09-17 04:00"],
            Given.Read($"{Undated};days;validity\nF1;A;22:10;B;4:00 (Thu);Wed;2026.09.14-től 2026.09.20-ig").Runs()
        );

    [Fact]
    public void Days_with_no_year_run_on_into_January()
    {
        var reading = Given.Read($"December 2026\n{Undated}\n31 Dec\nF1;A;4:10;B;9:00\n1 Jan\nF2;B;4:10;A;9:00");

        Assert.Equal([2026, 2027], reading.MonthOrThrow().Orders.Select(order => order.Departure.Local.Year));
    }

    [Theory]
    [InlineData("Plan", "Monday 14 September")]
    [InlineData("Plan 2026", "03.04.")]
    [InlineData("September 2026", "Friday 14 September")]
    public void A_day_that_stays_open_is_refused_once(string title, string heading) =>
        Assert.Contains("has no year", Given.Read($"{title}\n{Undated}\n{heading}\nF1;A;4:10;B;9:00").Refusal());

    [Theory]
    [InlineData("days", "SX", "14 15 16 17 18")]
    [InlineData("days", "SO", "19")]
    [InlineData("days", "MWFO", "14 16 18")]
    [InlineData("days", "W", "16")]
    [InlineData("VT", "SO", "20")]
    [InlineData("VT", "W", "14 15 16 17 18 19")]
    [InlineData("VT", "W(Sa)", "14 15 16 17 18")]
    [InlineData("VT", "täglich ausgenommen Montag", "15 16 17 18 19 20")]
    [InlineData("közlekedik", "szombat kivételével naponta", "14 15 16 17 18 20")]
    public void Running_days_are_read_in_each_railways_codes(string header, string cell, string days)
    {
        var month = Given.Read($"{Undated};{header};validity\nF1;A;4:10;B;9:00;{cell};2026.09.14-20.").MonthOrThrow();

        Assert.Equal(days, string.Join(' ', month.Orders.Select(order => order.Departure.Local.Day)));
    }

    [Fact]
    public void Running_days_that_cannot_be_read_do_not_become_every_day() =>
        Assert.Contains(
            "cannot be read as running days",
            Given.Read($"{Undated};days;validity\nF1;A;4:10;B;9:00;Q7;2026.09.14-20.").Refusal()
        );

    [Fact]
    public void A_column_for_each_date_gives_an_order_for_each_tick()
    {
        var reading = Given.Read(
            $"{Undated};14.09.2026;15.09.2026;16.09.2026\nF1;A;4:10;B;9:00;x;;x\nF2;B;14:10;A;19:00;;x;-"
        );

        Assert.Equal(["F1@2026-09-14", "F1@2026-09-16", "F2"], reading.Ids());
        Assert.Empty(reading.Warned());
    }

    [Fact]
    public void The_limit_holds_for_the_ticks_in_columns_of_dates()
    {
        var days = Enumerable.Range(0, 500).Select(day => $"{new DateTime(2026, 1, 1).AddDays(day):yyyy-MM-dd}");
        string ticks = string.Concat(Enumerable.Repeat(";x", 500));
        var rows = Enumerable.Range(0, 401).Select(train => $"F{train};A;4:10;B;9:00{ticks}");

        var reading = Given.Read(string.Join('\n', rows.Prepend($"{Undated};{string.Join(';', days)}")));

        Assert.Contains("more than the limit of 200,000", reading.Refusal());
    }

    [Theory]
    [InlineData("0", "45", "130.125", 130_125)]
    [InlineData("", "45", "130", 130_000)]
    [InlineData("210", "165", "80", 130_000)]
    [InlineData("0", "85", "45", 130_000)]
    public void A_train_with_a_row_for_each_stop_has_their_km(string first, string second, string last, long metres)
    {
        var reading = Given.Read(
            $"""
            train,date,station,arrival,departure,km
            F1,2026-09-14,A,,4:10,{first}
            F1,2026-09-14,M,5:00,5:10,{second}
            F1,2026-09-14,B,7:00,,{last}
            """
        );

        Assert.Equal(metres, Assert.Single(reading.MonthOrThrow().Orders).Length?.Metres);
    }

    [Theory]
    [InlineData("two V43", "V43", 2)]
    [InlineData("két V43", "V43", 2)]
    [InlineData("185 in Doppeltraktion", "185", 2)]
    [InlineData("V43 only", "V43", 1)]
    [InlineData("V43 (or V63)", "V43|V63", 1)]
    [InlineData("V43 v. V63", "V43|V63", 1)]
    [InlineData("185 o. 152", "185|152", 1)]
    public void Words_in_a_type_cell_are_understood(string cell, string types, int locos)
    {
        var order = Given.Read($"{Dated};types\nF1;2026-09-14;A;4:10;B;9:00;{cell}").MonthOrThrow().Orders[0];

        Assert.Equal((types, locos), (string.Join('|', order.Types), order.Locos));
    }

    [Theory]
    [InlineData("types", "V43 (2)", "type of its own")]
    [InlineData("types", "V43 előfogattal", "type of its own")]
    [InlineData("types", "BR V43", "type of its own")]
    [InlineData("types", "any electric", "type of its own")]
    [InlineData("second loco", "V43", "For two locomotives")]
    [InlineData("remark", "double-headed", "For two locomotives")]
    [InlineData("to", "?", "name of a station")]
    [InlineData("date", "Di 14.09.2026", "weekday")]
    [InlineData("duration", "3", "read as minutes")]
    public void What_is_not_understood_is_named(string header, string cell, string warning)
    {
        var row = new Dictionary<string, string>
        {
            ["date"] = "14.09.2026",
            ["from"] = "A",
            ["departure"] = "4:10",
            ["to"] = "B",
            ["duration"] = "120",
            ["types"] = "V43",
        };
        string usual = string.Join(';', row.Values);
        row[header] = cell;

        var reading = Given.Read($"train;{string.Join(';', row.Keys)}\nF1;{usual}\nF2;{string.Join(';', row.Values)}");

        Assert.Contains(warning, reading.Warned());
    }

    [Fact]
    public void Types_of_one_family_get_no_warning() =>
        Assert.Empty(
            Given
                .Read($"{Dated};types;note\nF1;2026-09-14;A;4:10;B;9:00;V43|V43 1000|TRAXX|TRAXX MS|ES64|ES64 U2;Type2")
                .Warned()
        );

    [Fact]
    public void Light_runs_can_follow_the_trains_with_the_km_of_a_table_of_distances()
    {
        var reading = Given.Read(
            new ReadOptions { LinksFollowTrains = true },
            $"{Dated}\nF1;2026-09-14;A;4:00;B;9:00\nF2;2026-09-14;B;4:00;A;7:00\nF3;2026-09-14;C;4:00;D;5:00",
            "from,to,km,duration\nA,B,100,0.1\nA,C,90,0.1\nB,C,25,0.1\nB,E,1,0.1"
        );

        Assert.Equal(
            ["A B 180 100", "C D 60 50", "B C 30 25"],
            reading
                .MonthOrThrow()
                .Network.Links.Select(link => $"{link.From} {link.To} {link.Minutes} {link.Length.Km:0}")
        );
    }

    [Fact]
    public void A_zip_that_is_no_feed_is_passed_over_with_a_warning()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "orders.csv"), Given.OneOrder);
        System.IO.Compression.ZipFile.CreateFromDirectory(
            Checkout.PathOf("samples/three-days"),
            Path.Combine(folder.FullName, "old.zip")
        );

        var reading = MonthReader.Read(InputFile.FromPaths([folder.FullName]), new());

        folder.Delete(recursive: true);
        Assert.Equal(["F1"], reading.Ids());
        Assert.StartsWith("old.zip: This zip is no GTFS feed", reading.Warned());
    }
}
