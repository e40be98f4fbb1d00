namespace LocoPlanner.Browser.Tests;

public class RealMonthJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task A_dropped_folder_gives_the_known_optimum()
    {
        string folder = Checkout.ReferenceData("db-cargo/booked");
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.DropAsync(folder);
        await PlansTheOptimumAsync(tab);
    }

    [Fact]
    public async Task The_folder_as_it_was_published_gives_it_too_with_the_rail_links()
    {
        string[] files =
        [
            Checkout.ReferenceData("db-cargo/as-published"),
            Checkout.ReferenceData("db-cargo/booked/links.csv"),
        ];
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.DropAsync(files);
        await tab.Link("arrival_id PL032, PL094").ClickAsync();
        await tab.Link("Or go on without distance_matrix.csv.").ClickAsync();
        await tab.SeesAsync("2,551 orders were read");
        await tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "Locomotive type" }).SelectOptionAsync("loco_req");
        await Expect(tab.Region("What was understood")).ToContainTextAsync("Type5");
        await PlansTheOptimumAsync(tab);
    }

    private static async Task PlansTheOptimumAsync(Tab tab)
    {
        await tab.Button("Save and plan").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("59 proven minimum");
        await tab.SeesAsync("80,717.7 km");
    }
}
