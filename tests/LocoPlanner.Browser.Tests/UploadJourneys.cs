using System.Text.RegularExpressions;

namespace LocoPlanner.Browser.Tests;

public class UploadJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task The_days_and_routes_of_a_feed_are_chosen_on_the_page()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        (string, string)[] feed =
        [
            ("routes.txt", "route_id,route_short_name,route_type\nr1,Coast,2\nr2,Hills,2"),
            ("stops.txt", "stop_id,stop_name,stop_lat,stop_lon\na,Alder,47,19\nb,Birch,47.5,19"),
            ("trips.txt", "route_id,service_id,trip_id\nr1,s,T1\nr2,s,T2"),
            ("calendar_dates.txt", "service_id,date,exception_type\ns,20260302,1\ns,20260303,1\ns,20260304,1"),
            (
                "stop_times.txt",
                """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence
                T1,8:00:00,8:00:00,a,1
                T1,9:00:00,9:00:00,b,2
                T2,12:00:00,12:00:00,b,1
                T2,14:00:00,14:00:00,a,2
                """
            ),
        ];
        await tab.ChooseFilesAsync(feed);
        await tab.SeesAsync("6 orders were read");

        await tab.Page.GetByLabel("Hills").CheckAsync();
        await tab.Page.GetByLabel("First day").FillAsync("2026-03-03");
        await tab.Button("Keep these days and routes").ClickAsync();

        await tab.SeesAsync("2 orders were read");
        await Expect(tab.Region("What was understood")).ToContainTextAsync("T2 (3 Mar)");
        await Expect(tab.Region("What was understood")).ToContainTextAsync("28 km/h");
        await tab.PassesAxeAsync();

        await SaveAsync(tab);
        await tab.GoToAsync("/");
        await tab.ChooseFilesAsync(feed);
        await tab.SeesAsync("2 orders were read");
        await Expect(tab.Page.GetByLabel("Hills")).ToBeCheckedAsync();
    }

    [Fact]
    public async Task A_table_that_was_left_out_is_left_out_next_time_until_it_is_wanted_again()
    {
        (string, string)[] files =
        [
            ("orders.csv", ApiCalls.Orders),
            ("draft.csv", ApiCalls.Orders.Replace("\nA", "\nD")),
        ];
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.ChooseFilesAsync(files);
        await tab.Page.GetByLabel("Read draft.csv as").SelectOptionAsync("none");
        await tab.SeesAsync("3 orders were read");
        await SaveAsync(tab);

        await tab.GoToAsync("/");
        await tab.ChooseFilesAsync(files);
        await tab.SeesAsync("last time is chosen again");
        await tab.SeesAsync("3 orders were read");
        await tab.Link("Read them afresh").ClickAsync();
        await tab.SeesAsync("6 orders were read");
        await SaveAsync(tab);

        await tab.GoToAsync("/");
        await tab.ChooseFilesAsync(files);
        await tab.SeesAsync("6 orders were read");
    }

    [Fact]
    public async Task A_file_with_only_extra_trains_is_asked_about_and_added()
    {
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.ChooseFilesAsync(("orders.csv", ApiCalls.Orders));
        await SaveAsync(tab);
        await tab.GoToAsync($"{tab.Page.Url}/history");

        await tab.ChooseFilesAsync(
            ("extra.csv", "order_id,from,departure,to,arrival\nX1,Beta,2026-09-02 04:00,Alpha,2026-09-02 06:00")
        );
        await tab.SeesAsync("The file lacks 3 of the month's 3 orders.");
        await Expect(tab.Button("Save as revision 2")).ToHaveCountAsync(0);
        await tab.Link("It adds What it lacks stays").ClickAsync();
        await tab.SeesAsync("1 new, 0 cancelled");
        await tab.PassesAxeAsync();
        await tab.Button("Save as revision 2").ClickAsync();
        await tab.SeesAsync("4 orders");
    }

    [Fact]
    public async Task A_table_full_of_one_problem_is_told_once_and_can_be_left_out()
    {
        var rows = Enumerable.Range(1, 30).Select(row => $"A,S{row},soon,10");
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.ChooseFilesAsync(
            ("orders.csv", ApiCalls.Orders),
            ("old.csv", string.Join('\n', rows.Prepend("from,to,minutes,km")))
        );
        await Expect(tab.Region("Problems").Locator("tbody tr")).ToContainTextAsync("30 rows have this problem");
        await tab.PassesAxeAsync();

        await tab.Link("Or go on without old.csv.").ClickAsync();
        await tab.SeesAsync("3 orders were read");
        await Expect(tab.Page.GetByLabel("Read old.csv as")).ToHaveValueAsync("none");

        await tab.Page.GetByLabel("Read old.csv as").SelectOptionAsync("links");
        await tab.SeesAsync("30 rows have this problem");
    }

    private static async Task SaveAsync(Tab tab)
    {
        await tab.Button("Save only").ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("/months/"));
    }
}
