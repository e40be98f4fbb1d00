namespace LocoPlanner.App.Tests;

public class SingleServerTests
{
    [Fact]
    public async Task A_second_start_waits_for_the_first_and_is_not_sent_to_an_earlier_address()
    {
        using var data = new ScratchFolder();
        using (var earlier = new SingleServer(data.Path))
        {
            await earlier.FindOtherAsync();
            earlier.Announce("http://localhost:1");
        }

        using SingleServer first = new(data.Path),
            second = new(data.Path);
        Assert.Null(await first.FindOtherAsync());
        var found = second.FindOtherAsync();
        first.Announce("http://localhost:2");

        Assert.Equal("http://localhost:2", await found);
    }

    [Fact]
    public async Task A_second_start_takes_over_when_the_first_fails()
    {
        using var data = new ScratchFolder();
        using SingleServer first = new(data.Path),
            second = new(data.Path);
        await first.FindOtherAsync();

        var found = second.FindOtherAsync();
        first.Dispose();

        Assert.Null(await found);
    }
}
