namespace LocoPlanner.Browser.Tests;

public class SlowNetworkJourneys(Chromium chromium, PersonalServer server)
{
    [Theory]
    [InlineData("Orders", "sheet.js")]
    [InlineData("Desk", "diagram.js")]
    public async Task A_page_that_is_left_before_its_script_has_come_does_not_spoil_the_next(string left, string script)
    {
        string month = await server.Client.AddMonthAsync();
        await server.Client.DoneAsync(await server.Client.StartRunAsync(month));
        await using var tab = await chromium.OpenAsync(server.App.Address, $"/months/{month}/settings");
        var asked = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync($"**/{script}", asked.SetResult);

        await tab.Link(left).ClickAsync();
        var held = await asked.Task;
        await tab.Link("Settings").ClickAsync();
        var turnaround = tab.Page.GetByLabel("Turnaround");
        await turnaround.FillAsync("45");
        await tab.Page.RunAndWaitForRequestFinishedAsync(() => held.ContinueAsync());

        // A module is imported in the order of asking, so the page that was left has had its own by now.
        await tab.Page.EvaluateAsync("async address => { await import(address); }", held.Request.Url);
        await tab.Button("Rename").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToBeVisibleAsync();
        await Expect(turnaround).ToHaveValueAsync("45");
    }
}
