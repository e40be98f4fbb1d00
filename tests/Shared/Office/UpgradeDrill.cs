using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

/// <summary>
/// Kills the app or PostgreSQL at a seeded statement of the first release's upgrade. The next start must finish it,
/// answer as the release did, and run the job that the release had queued.
/// </summary>
internal sealed class UpgradeDrill(PostgresServer postgres)
{
    private const string Dump = "0.1.0-ec626db.sql";

    /// <summary>Numbers each change of the schema, and each note that a migration is done.</summary>
    private const string Steps = $"""
        {Pause.Schema}
        CREATE SEQUENCE drill.steps;
        CREATE FUNCTION drill.changed() RETURNS event_trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM drill.pause(nextval(''drill.steps'')); END';
        CREATE FUNCTION drill.noted() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM drill.pause(nextval(''drill.steps'')); RETURN NULL; END';
        CREATE TRIGGER noted AFTER INSERT ON public."__EFMigrationsHistory" EXECUTE FUNCTION drill.noted();
        CREATE EVENT TRIGGER changed ON ddl_command_end EXECUTE FUNCTION drill.changed();
        """;

    /// <summary>Returns the number of steps that an upgrade has.</summary>
    public async Task<int> RunAsync(int kills, Random random)
    {
        await using var undisturbed = await Database.OpenExternalAsync(await LoadAsync());
        int steps = await undisturbed.ValueAsync<int>("SELECT last_value::int FROM drill.steps");
        Assert.True(steps > 1, "The upgrade has no steps to be killed at.");
        for (int kill = 0; kill < kills; kill++)
        {
            string connection = await LoadAsync();
            var blow = new Blow(random.Next(3) == 0 ? Blow.Target.Postmaster : Blow.Target.App);
            await using (var pause = await Pause.BeginAsync(undisturbed, connection, random.Next(steps) + 1))
            {
                await using var app = AppProcess.Launch(
                    "serve",
                    "--database",
                    connection,
                    "--urls",
                    "http://127.0.0.1:0"
                );
                await pause.UntilMetAsync();
                await (
                    blow.Victim == Blow.Target.App
                        ? app.KillAsync()
                        : blow.StrikePostgresAsync(undisturbed, postgres.Folder)
                );
                Assert.True(blow.Victim == Blow.Target.App || await app.ExitCodeAsync() == 2, app.Console);
            }

            await CheckAsync(connection);
        }

        return steps;
    }

    private static async Task CheckAsync(string connection)
    {
        var then = StoredVersion.Beside(Dump);
        await using var app = await AppProcess.ServeAsync("--database", connection);
        using var script = app.NewClient(then.Token);
        await then.AssertAnswersAsync(script);
        await script.DoneAsync(then.QueuedRun);
    }

    private async Task<string> LoadAsync()
    {
        string connection = postgres.NewDatabase();
        await using var empty = await Database.OpenExternalAsync(connection, Opening.ForRestore);
        await empty.ExecuteAsync(File.ReadAllText(Path.Combine(StoredVersion.Folder, Dump)) + Steps);
        return connection;
    }
}
