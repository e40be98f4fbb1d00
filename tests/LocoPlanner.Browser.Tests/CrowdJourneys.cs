namespace LocoPlanner.Browser.Tests;

/// <summary>The crowd benchmark's steps for two planners, untimed. The tabs make their own checks.</summary>
public class CrowdJourneys(Chromium chromium, PersonalServer server)
{
    [Fact]
    public async Task One_planner_reads_a_month_while_another_edits_and_publishes_it()
    {
        var month = await DeskMonth.UploadAsync(server.Client, Checkout.PathOf("samples/three-days"), day: 0);
        await using var first = await chromium.OpenAsync(server.App.Address);
        await using var second = await chromium.OpenAsync(server.App.Address);
        var steps = new System.Collections.Concurrent.ConcurrentQueue<string>();
        LiveTab editor = new(first.Page, month, (step, _) => steps.Enqueue(step));
        LiveTab reader = new(second.Page, month, (step, _) => steps.Enqueue(step));
        await Task.WhenAll(editor.OpenAsync(), reader.OpenAsync());

        for (int step = 0; step < 3; step++)
        {
            await Task.WhenAll(editor.EditAsync(new(step)), reader.ReadAsync(new(step)));
        }

        var stored = await server.Client.GetAsync($"/api{month.Address}").JsonAsync();
        Assert.Equal(4, (int)stored["revision"]);
        Assert.NotEqual(month.Run, (string)stored["publishedRun"]);
        Assert.Equal(3, steps.Count(step => step == LiveTab.Draft));
    }
}
