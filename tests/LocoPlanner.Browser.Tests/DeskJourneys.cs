using System.Text.RegularExpressions;
using LocoPlanner.Files;

namespace LocoPlanner.Browser.Tests;

/// <summary>A day at the desk, on a laptop: with the real month where there is one, and else with the sample.</summary>
public class DeskJourneys(Chromium chromium, PersonalServer server)
{
    private readonly HttpClient client = server.Client;

    [Fact]
    public async Task A_delay_is_taken_on_the_telephone_and_published_without_leaving_the_diagram()
    {
        var month = await MonthAsync();
        await using var tab = await OpenAsync(month);
        var desk = new DeskView(tab.Page);
        var (late, next) = Connection(month);
        int minutes = (int)(next.Departure - late.Arrival).TotalMinutes;

        await Expect(tab.Page.GetByLabel("Go to a day")).ToHaveValueAsync($"{month.Now:yyyy-MM-dd}");
        Assert.InRange((await desk.RowsAsync()).Count, 20, 24);
        await desk.FindAsync(late.Order);
        await tab.Page.Keyboard.PressAsync("d");
        await tab.Page.GetByLabel("Minutes late").FillAsync($"{minutes}");
        await Expect(tab.Region("What it would do")).ToContainTextAsync("new connection");
        string price = await tab.Region("What it would do").Locator("p").InnerTextAsync();
        await tab.PassesAxeAsync();
        await tab.Page.Keyboard.PressAsync("Enter");

        string draft = await desk.DrawnAsync(revision: 2);
        await Expect(desk.Draft).ToContainTextAsync(price);
        await Expect(desk.Draft.GetByLabel("Who is hit")).ToContainTextAsync($"+{minutes:N0} min");
        await Expect(tab.Page).ToHaveTitleAsync(new Regex("revision 2 · draft"));
        await tab.PassesAxeAsync();
        await tab.Button("Publish").ClickAsync();

        await tab.SeesAsync("revision 2, published");
        Assert.Equal(month.Address, new Uri(tab.Page.Url).AbsolutePath);
        Assert.Equal(draft, await desk.DrawnAsync(revision: 2));
        var hauls = await HaulsAsync(draft);
        Assert.Equal(late.Arrival.AddMinutes(minutes), hauls[late.Order].Arrival);
        Assert.NotEqual(hauls[late.Order].Locomotive, hauls[next.Order].Locomotive);
        await tab.GoToAsync($"/runs/{month.Run}");
        await tab.SeesAsync("superseded");
    }

    [Fact]
    public async Task A_failed_locomotive_gives_up_its_trains_until_it_is_back()
    {
        var month = await MonthAsync();
        await using var tab = await OpenAsync(month);
        var desk = new DeskView(tab.Page);
        var failed = month.Ahead.First();
        var back = failed.Departure.AddDays(2);

        await desk.FindAsync(failed.Order);
        await tab.Button("Out of service").ClickAsync();
        await tab.Page.GetByLabel("Back in service").FillAsync($"{back:yyyy-MM-ddTHH:mm}");
        await tab.Page.GetByLabel("Reason").FillAsync("Compressor");
        await Expect(tab.Region("What it would do")).ToContainTextAsync("new connection");
        await tab.Button("Save").ClickAsync();

        var hauls = await HaulsAsync(await desk.DrawnAsync(revision: 2));
        Assert.Equal(month.Hauls.Count, hauls.Count);
        Assert.DoesNotContain(hauls.Values, haul =>
            haul.Locomotive == failed.Locomotive && haul.Arrival > failed.Departure && haul.Departure < back
        );
        Assert.All(month.Hauls.Where(haul => haul.Departure < month.Now), haul =>
            Assert.Equal(haul, hauls[haul.Order])
        );
        await desk.FindAsync(failed.Locomotive);
        await Expect(desk.Chosen).ToContainTextAsync("Compressor");
        await tab.PassesAxeAsync();
    }

    [Fact]
    public async Task A_train_is_dragged_at_the_price_shown_and_the_drag_is_undone_and_redone()
    {
        var month = await MonthAsync();
        await using var tab = await OpenAsync(month);
        var desk = new DeskView(tab.Page);
        var train = Connection(month).First;
        await tab.Button("Compact").ClickAsync();
        await desk.FindAsync(train.Order);
        var rows = await desk.RowsAsync();

        float x = await desk.LiftAsync(train);
        var (taker, y) = (await desk.BestRowAsync(rows)).Value;
        await tab.Page.Mouse.MoveAsync(x, y);
        await Expect(tab.Page.Locator(".aimed b")).ToHaveTextAsync(taker);
        string price = await tab.Page.Locator(".aimed span").InnerTextAsync();
        await tab.PassesAxeAsync();
        await tab.Page.Mouse.UpAsync();

        var moved = await HaulsAsync(await desk.DrawnAsync(revision: 2));
        Assert.Equal(taker, moved[train.Order].Locomotive);
        await Expect(desk.Draft).ToContainTextAsync(price);
        await Expect(tab.Page.GetByLabel("Key", new() { Exact = true })).ToContainTextAsync("Assigned");

        await tab.Page.Keyboard.PressAsync("ControlOrMeta+z");
        Assert.Equal(month.Run, await desk.DrawnAsync(revision: 1));
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await tab.Button("Redo").ClickAsync();
        Assert.Equal(moved, await HaulsAsync(await desk.DrawnAsync(revision: 4)));
    }

    [Fact]
    public async Task Two_planners_see_each_others_changes_and_one_is_undone_while_the_later_stays()
    {
        var month = await MonthAsync();
        await using var one = await OpenAsync(month);
        await using var other = await OpenAsync(month);
        var (first, second) = (new DeskView(one.Page), new DeskView(other.Page));
        var train = month.Ahead.First();

        await second.FindAsync(train.Order);
        await other.Button("Delay").ClickAsync();
        await other.Page.GetByLabel("Minutes late").FillAsync("20");
        await first.FindAsync(train.Order);
        await one.Button("Delay").ClickAsync();
        await one.Page.GetByLabel("Minutes late").FillAsync("45");
        await one.Button("Save").ClickAsync();

        await Expect(second.Changes).ToContainTextAsync("delayed by 45 min");
        await other.Button("Save").ClickAsync();
        var dialog = other.Page.GetByRole(AriaRole.Dialog);
        await Expect(dialog).ToContainTextAsync("It already arrives 45 min later than booked.");
        await Expect(dialog.Locator("p").First).ToContainTextAsync($"{train.Arrival.AddMinutes(45):HH:mm}");
        await other.Button("Save").ClickAsync();
        Assert.Equal(await first.DrawnAsync(revision: 3), await second.DrawnAsync(revision: 3));

        var undo = new Regex($"^Undo: {train.Number} .*delayed by 45 min$");
        await one.Page.GetByRole(AriaRole.Button, new() { NameRegex = undo }).ClickAsync();
        var hauls = await HaulsAsync(await second.DrawnAsync(revision: 4));
        Assert.Equal(train.Departure.AddMinutes(20), hauls[train.Order].Departure);
        await other.PassesAxeAsync();
        await other.Button("Publish").ClickAsync();
        await one.SeesAsync("revision 4, published");
    }

    [Fact]
    public async Task Ten_pasted_trains_are_one_change_and_each_gets_a_locomotive()
    {
        var month = await MonthAsync();
        await using var tab = await chromium.OpenAsync(server.App.Address, $"{month.Address}/orders");
        var desk = new DeskView(tab.Page);
        var rows = month
            .Ahead.Take(10)
            .Select(like => $"N{like.Number}\t{like.From}\t{like.Departure:s}\t{like.To}\t{like.Arrival:s}");

        await tab.Button("Paste rows").ClickAsync();
        await tab.Page.GetByLabel("Rows from Excel").FillAsync(string.Join('\n', rows));
        await tab.Button("Add 10 orders").ClickAsync();
        await tab.SeesAsync("1 change not published");
        await tab.Link("Desk").ClickAsync();

        var hauls = await HaulsAsync(await desk.DrawnAsync(revision: 2));
        Assert.Equal(month.Hauls.Count + 10, hauls.Count);
        await Expect(desk.Changes).ToContainTextAsync(["10 orders pasted"]);
    }

    /// <summary>Two trains in a row on a locomotive of the commonest type.</summary>
    private static (Haul First, Haul Next) Connection(DeskMonth month)
    {
        string type = month.Hauls.CountBy(TypeOf).MaxBy(count => count.Value).Key;
        return month
            .Ahead.Where(haul => TypeOf(haul) == type)
            .Select(haul => (First: haul, Next: month.Hauls[month.Hauls.IndexOf(haul) + 1]))
            .First(pair => pair.Next.Locomotive == pair.First.Locomotive);

        static string TypeOf(Haul haul) => haul.Locomotive.Split('-')[0];
    }

    private async Task<Dictionary<string, Haul>> HaulsAsync(string run)
    {
        var hauls = Haul.In(await client.GetAsync($"/api/runs/{run}/plan.json").JsonAsync());
        return hauls.DistinctBy(haul => haul.Order).ToDictionary(haul => haul.Order);
    }

    private async Task<DeskMonth> MonthAsync()
    {
        if (Checkout.FindReferenceData("db-cargo/booked") is { } folder)
        {
            return await DeskMonth.UploadAsync(client, folder);
        }

        // Without its services the sample has one best plan, which takes no search.
        using var sample = new ScratchFolder();
        foreach (var file in SampleMonth.Files())
        {
            await File.WriteAllBytesAsync(sample[file.Name], file.Content);
        }

        return await DeskMonth.UploadAsync(client, sample.Path);
    }

    private async Task<Tab> OpenAsync(DeskMonth month)
    {
        var tab = await chromium.OpenAsync(server.App.Address, month.Address);
        await tab.Page.SetViewportSizeAsync(1366, 768);
        await new DeskView(tab.Page).DrawnAsync(revision: 1);
        return tab;
    }
}
