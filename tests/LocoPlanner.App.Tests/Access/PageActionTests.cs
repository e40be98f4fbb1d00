using System.Security.Claims;
using LocoPlanner.App.Shell;
using LocoPlanner.Files;
using LocoPlanner.Storage;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace LocoPlanner.App.Tests;

/// <summary>
/// A hidden button protects nothing, so here the action of a tab that was opened with a
/// planner's rights is simply called.
/// </summary>
[Collection<SharedOffice>]
public class PageActionTests(OfficeServer office)
{
    [Fact]
    public async Task An_action_goes_by_the_rights_of_now_and_not_by_those_that_the_tab_was_opened_with()
    {
        await using var database = await Database.OpenPrivateAsync(office.DataFolder);
        var accounts = new AccountStore(database);
        var account = await accounts.AddAsync("Demoted", OfficeServer.Password, Role.Planner);
        var identities = new Identities(accounts, new TokenStore(database));

        Assert.Equal("Done by Demoted", await ActAsync(Identities.Of(account)));
        Assert.Equal("You have been signed out.", await ActAsync(Identities.Owner));
        await accounts.SetRoleAsync(account.Id, Role.Viewer);
        Assert.Equal("Only a planner or an admin may do this.", await ActAsync(Identities.Of(account)));
        await accounts.SetDisabledAsync(account.Id, true);
        Assert.Equal("You have been signed out.", await ActAsync(Identities.Of(account)));

        async Task<string> ActAsync(ClaimsPrincipal opener)
        {
            var currentUser = new CurrentUser(new OpenedBy(opener), identities);
            await currentUser.ArriveAsync();
            await using var services = new ServiceCollection()
                .AddSingleton(currentUser)
                .AddSingleton(Wording.English)
                .AddSingleton<NavigationManager, Nowhere>()
                .BuildServiceProvider();
            await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
            return await renderer.Dispatcher.InvokeAsync(async () =>
                (await renderer.RenderComponentAsync<Actor>()).ToHtmlString()
            );
        }
    }

    private sealed class Actor : PlannerComponent
    {
        private string done;

        protected override Task OnInitializedAsync() => ChangeAsync(by => Task.FromResult(done = $"Done by {by}"));

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            builder.AddContent(0, done + string.Concat(Refusal));
    }

    private sealed class OpenedBy(ClaimsPrincipal user) : AuthenticationStateProvider
    {
        public override Task<AuthenticationState> GetAuthenticationStateAsync() =>
            Task.FromResult(new AuthenticationState(user));
    }

    private sealed class Nowhere : NavigationManager;
}
