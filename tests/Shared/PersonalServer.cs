namespace LocoPlanner.Testing;

/// <summary>
/// An app with a fresh private database and no accounts, shared by the tests of a class or an assembly.
/// </summary>
public sealed class PersonalServer : IAsyncLifetime
{
    private readonly ScratchFolder data = new();

    public HttpClient Client { get; private set; }

    internal AppProcess App { get; private set; }

    public async ValueTask InitializeAsync()
    {
        App = await AppProcess.ServeAsync("--data", data.Path);
        Client = App.NewClient();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await App.DisposeAsync();
        data.Dispose();
    }
}
