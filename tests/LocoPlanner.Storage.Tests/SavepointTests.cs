namespace LocoPlanner.Storage.Tests;

public class SavepointTests(PostgresServer server) : StoreTests(server)
{
    /// <remarks>A row written under a savepoint bears a transaction id of its own.</remarks>
    [Fact]
    public async Task No_write_takes_a_savepoint_whose_release_could_hide_a_lost_server()
    {
        const string Writers = """
            (SELECT xmin::text FROM revisions UNION SELECT xmin::text FROM orders
            UNION SELECT xmin::text FROM revision_details) AS writers
            """;

        // The second month gets a context from the pool.
        await Months.AddAsync(SmallMonth.Of());
        await Months.AddAsync(SmallMonth.Of());

        Assert.Equal(2, await Database.CountAsync(Writers));
    }
}
