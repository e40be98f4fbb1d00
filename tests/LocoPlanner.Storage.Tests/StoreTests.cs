using LocoPlanner.Planning;

[assembly: AssemblyFixture(typeof(PostgresServer))]

namespace LocoPlanner.Storage.Tests;

/// <summary>Gives each test a database of its own.</summary>
public abstract class StoreTests(PostgresServer server) : IAsyncLifetime
{
    protected PostgresServer Server => server;

    protected Database Database { get; private set; }

    // Each use has a cache of its own, so what is read comes from the database.
    protected MonthStore Months => new(Database, new SharedCache());

    protected RunStore Runs => new(Database, new SharedCache());

    protected RunLedger Ledger => new(Database, new SharedCache());

    public async ValueTask InitializeAsync() => Database = await server.OpenNewAsync();

    public async ValueTask DisposeAsync()
    {
        await Database.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected async Task<Run> AddDoneRunAsync(Revision revision)
    {
        var run = SmallMonth.RunOf(revision);
        await Runs.AddAsync(run);
        await Ledger.FinishAsync(run.Id, Planner.Plan(await Months.LoadAsync(revision), run.Settings), TimeSpan.Zero);
        return await Runs.FindAsync(run.Id);
    }

    /// <summary>Makes a step lose its connection as it writes to the table or, if deferred, as it commits.</summary>
    protected async Task InterruptAsync(string table, bool deferred, Func<Task> step)
    {
        string moment = deferred ? "DEFERRED" : "IMMEDIATE";
        await Database.ExecuteAsync(
            $"""
            CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60); RETURN NULL; END';
            CREATE CONSTRAINT TRIGGER die AFTER INSERT OR UPDATE ON {table}
                INITIALLY {moment} FOR EACH ROW EXECUTE FUNCTION die();
            """
        );
        var failure = await Assert.ThrowsAnyAsync<Exception>(step);
        Assert.True(Database.IsOutage(failure), $"Not seen as an outage: {failure}");
        await Database.ExecuteAsync("DROP FUNCTION die CASCADE");
    }
}
