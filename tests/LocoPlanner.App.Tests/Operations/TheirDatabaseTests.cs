using System.Net;
using LocoPlanner.Jobs;
using LocoPlanner.Storage;
using Npgsql;

namespace LocoPlanner.App.Tests;

public class TheirDatabaseTests(PostgresServer server)
{
    [Fact]
    public async Task Through_PgBouncer_a_lost_server_is_an_outage_and_work_goes_on_after_it()
    {
        await using var pooler = await PgBouncer.StartAsync(server.NewDatabase());
        await using var app = await AppProcess.ServeAsync("--database", pooler.Url);
        using var client = app.NewClient();
        string month = await client.AddMonthAsync();

        await pooler.LoseServerAsync();
        await pooler.UntilRefusalsAsync(1);
        await client.GetAsync("/api/months").JsonAsync(HttpStatusCode.ServiceUnavailable);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("/health")).StatusCode);

        await pooler.RegainServerAsync();
        await Patience.UntilAsync(async () => (await client.GetAsync("/health")).IsSuccessStatusCode);
        await client.DoneAsync(await client.StartRunAsync(month));
    }

    [Fact]
    public async Task A_certificate_is_trusted_once_its_authority_is_named()
    {
        await using var pooler = await PgBouncer.StartAsync(server.NewDatabase());
        string url = $"{pooler.Url}?sslmode=verify-full";

        var refusal = await Assert.ThrowsAsync<DatabaseException>(() => Database.OpenExternalAsync(url));
        Assert.Contains("certificate is not trusted", refusal.Message);

        await using var database = await Database.OpenExternalAsync($"{url}&sslrootcert={pooler.CertificateFile}");
        Assert.True(await database.IsReadyAsync(CancellationToken.None));
    }

    [Theory]
    [InlineData("no database")]
    [InlineData("no right")]
    [InlineData("no schema for jobs")]
    public async Task A_role_that_lacks_a_right_is_told_the_statements_that_give_it(string lack)
    {
        string role = $"role {Guid.NewGuid():N}";
        await using var admin = await server.OpenNewAsync(Opening.ForRestore);
        await admin.ExecuteAsync($"""CREATE ROLE "{role}" LOGIN PASSWORD 'secret'""");
        if (lack == "no schema for jobs")
        {
            await admin.ExecuteAsync($"""GRANT CREATE ON SCHEMA public TO "{role}" """);
        }

        var place = new NpgsqlConnectionStringBuilder(admin.Source.ConnectionString);
        string name = lack == "no database" ? role : place.Database;
        string connection = $"host={place.Host} port={place.Port} dbname='{name}' user='{role}' password=secret";

        var refusal = await Assert.ThrowsAsync<DatabaseException>(SetUpAsync);
        await admin.ExecuteAsync(refusal.Message.Split(": ")[^1]);
        await SetUpAsync();

        async Task SetUpAsync()
        {
            await using var database = await Database.OpenExternalAsync(connection);
            await database.PrepareJobsAsync();
        }
    }

    [Fact]
    public async Task The_smallest_pool_that_is_accepted_plans_a_month()
    {
        await using var app = await AppProcess.ServeAsync("--database", $"{server.NewDatabase()};Maximum Pool Size=3");
        using var client = app.NewClient();

        await client.DoneAsync(await client.StartRunAsync(await client.AddMonthAsync()));
    }
}
