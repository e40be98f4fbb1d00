using LocoPlanner.App.Shell;
using Microsoft.AspNetCore.Components;

namespace LocoPlanner.App.Tests;

public class HelpTests
{
    [Fact]
    public void Every_page_has_its_help()
    {
        var pages = typeof(PageHelp).Assembly.GetTypes().Where(type => type.IsDefined(typeof(RouteAttribute), false));

        Assert.Equal([typeof(MissingPage)], pages.Where(page => PageHelp.Of(page).Count == 0));
    }
}
