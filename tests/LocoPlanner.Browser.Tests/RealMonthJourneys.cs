namespace LocoPlanner.Browser.Tests;

public class RealMonthJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task A_dropped_folder_gives_the_known_optimum()
    {
        string folder = Checkout.ReferenceData("db-cargo/booked");
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.DropAsync(folder);
        await tab.Button("Save and plan").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("59 proven minimum");
        await tab.SeesAsync("80,717.7 km");
    }

    [Fact]
    public async Task The_folder_as_it_was_published_needs_three_choices_and_then_none()
    {
        string folder = Checkout.ReferenceData("db-cargo/as-published");
        await using var tab = await chromium.OpenAsync(server.App.Address);
        await tab.DropAsync(folder);
        await tab.Link("arrival_id PL032, PL094").ClickAsync();
        await tab.Link("Or take only its km, and let light runs follow the trains.").ClickAsync();
        await tab.SeesAsync("2,551 orders were read");
        await tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "Locomotive type" }).SelectOptionAsync("loco_req");
        await Expect(tab.Region("What was understood")).ToContainTextAsync("Type5");
        await tab.Button("Save and plan").ClickAsync();
        await tab.DiagramAsync();
        await tab.SeesAsync("59 proven minimum");

        await tab.GoToAsync("/");
        await tab.DropAsync(folder);
        await Expect(tab.Region("What was understood")).ToContainTextAsync("Type5");
    }
}
