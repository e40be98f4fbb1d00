namespace LocoPlanner.Browser.Tests;

/// <summary>It has a server of its own, under a path prefix, since the first account ends the personal mode.</summary>
public class AccountJourneys(Chromium chromium)
{
    private const string Password = "correct horse őű";

    [Fact]
    public async Task An_admin_lets_a_colleague_in_takes_their_rights_and_ends_their_tab()
    {
        using var data = new ScratchFolder();
        await using var app = await AppProcess.ServeAsync("--data", data.Path, "--path-prefix", "loco");
        using var script = app.NewClient();
        string month = await script.AddMonthAsync();
        await using var admin = await chromium.OpenAsync(app.Address);
        await admin.Link("Set up accounts").ClickAsync();
        await admin.Page.GetByLabel("The password again").FillAsync(Password);
        await admin.PassesAxeAsync();
        await EnterAsync(admin, "Ann", "Create the account");
        await admin.SeesAsync("Three trains");

        await admin.GoToAsync("/users");
        await admin.Button("Add a user").ClickAsync();
        await EnterAsync(admin, "Béla", "Save");
        await admin.SeesAsync("Béla");
        await admin.Page.GetByLabel("Role of Ann").SelectOptionAsync("Viewer");
        await admin.SeesAsync("Ann is the only admin");
        await Expect(admin.Page.GetByLabel("Role of Ann")).ToHaveValueAsync("Admin");
        await admin.PassesAxeAsync();

        await using var colleague = await chromium.OpenAsync(app.Address, "/account");
        await colleague.PassesAxeAsync();
        await EnterAsync(colleague, "béla", "Sign in");
        await colleague.Page.Locator("main:not([inert])").GetByLabel("What it is for").FillAsync("Nightly import");
        await colleague.Button("Create a token").ClickAsync();
        script.DefaultRequestHeaders.Authorization = new(
            "Bearer",
            await colleague.Page.Locator(".token").InnerTextAsync()
        );
        await script.GetAsync("/api/months").JsonAsync();
        await colleague.PassesAxeAsync();
        await colleague.Button("Revoke Nightly import").ClickAsync();
        await colleague.Button("Revoke").ClickAsync();
        await colleague.SeesAsync("There are none.");
        await script.GetAsync("/api/months").JsonAsync(System.Net.HttpStatusCode.Unauthorized);

        await colleague.GoToAsync($"/months/{month}");
        await Expect(colleague.Button("Plan")).ToHaveCountAsync(1);
        await admin.Page.GetByLabel("Role of Béla").SelectOptionAsync("Viewer");
        await Expect(colleague.Button("Plan")).ToHaveCountAsync(0);
        await colleague.ReadyAsync();
        await colleague.Page.EvaluateAsync("Blazor.navigateTo('users')");
        await colleague.SeesAsync("Only an admin may do this.");
        await colleague.GoToAsync("/users");
        await colleague.SeesAsync("Only an admin may do this.");

        await admin.Button("Disable Béla").ClickAsync();
        await colleague.Button("Sign in").WaitForAsync();
        await admin.Button("Sign out").ClickAsync();
        await admin.Button("Sign in").WaitForAsync();
    }

    private static async Task EnterAsync(Tab tab, string name, string button)
    {
        await tab.Page.GetByLabel("User name").FillAsync(name);
        await tab.Page.Locator("input[type=password]").First.FillAsync(Password);
        await tab.Button(button).ClickAsync();
    }
}
