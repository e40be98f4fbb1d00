using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage.Tests;

public class SchemaTests(PostgresServer server)
{
    [Fact]
    public async Task Many_that_start_together_make_the_database_and_migrate_it_once()
    {
        string connection = server.NewDatabase();
        var opened = await Task.WhenAll(
            Enumerable.Range(0, 5).Select(_ => Task.Run(() => Database.OpenExternalAsync(connection)))
        );

        await using (var db = opened[0].Open())
        {
            Assert.Equal(db.Database.GetMigrations(), await db.Database.GetAppliedMigrationsAsync());
            Assert.False(db.Database.HasPendingModelChanges(), "The model has changed: add a migration.");
        }

        await Task.WhenAll(opened.Select(database => database.DisposeAsync().AsTask()));
    }

    [Fact]
    public async Task A_database_of_a_later_version_is_refused()
    {
        string connection = server.NewDatabase();
        await using var database = await Database.OpenExternalAsync(connection);
        await database.ExecuteAsync("""INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Later', '99.0')""");

        foreach (var opening in Enum.GetValues<Opening>())
        {
            var opened = Database.OpenExternalAsync(connection, opening);
            var refusal = await Assert.ThrowsAsync<DatabaseException>(() => opened);
            Assert.Contains("later version", refusal.Message);
        }
    }

    [Fact]
    public async Task A_mistyped_name_is_not_backed_up_as_an_empty_database() =>
        Assert.Contains(
            "does not exist",
            (await Assert.ThrowsAsync<DatabaseException>(() => server.OpenNewAsync(Opening.ForBackup))).Message
        );

    [Theory]
    [InlineData(";Password=hunter2hunter2", "password authentication failed")]
    [InlineData(";hunter2hunter2", "cannot be read")]
    [InlineData(";Port=hunter2hunter2", "cannot be read")]
    public async Task A_bad_connection_string_is_refused_without_being_repeated(string fault, string cause)
    {
        var opened = Database.OpenExternalAsync(server.NewDatabase() + fault);
        var refusal = await Assert.ThrowsAsync<DatabaseException>(() => opened);

        Assert.Contains(cause, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }
}
