namespace LocoPlanner.Storage.Tests;

/// <summary>Every other test runs on one whose path is too long for a socket.</summary>
public class PrivatePostgresTests
{
    [Fact]
    public async Task It_passes_from_owner_to_owner_outlives_a_kill_and_stops_with_the_last()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs signals.");
        using var scratch = new ScratchFolder();
        string folder = scratch["my adatok ő"];
        var cluster = new Cluster(folder);

        // As after the kill of an app together with its watchdog.
        int orphan = cluster.Start(port: null).ProcessId;
        var owner = await Database.OpenPrivateAsync(folder);
        int adopted = cluster.Running().ProcessId;
        Assert.NotEqual(orphan, adopted);
        await new MonthStore(owner, new SharedCache()).AddAsync(SmallMonth.Of());

        await (await Database.OpenPrivateAsync(folder)).DisposeAsync();
        await using (var guest = await Database.OpenPrivateAsync(folder))
        {
            Assert.Equal(adopted, cluster.Running().ProcessId);
            await owner.DisposeAsync();
            await Patience.UntilAsync(async () => await guest.CountAsync("orders") == 4);

            int killed = cluster.Running().ProcessId;
            Assert.True(Signals.Send(killed, Signals.Kill));
            await Patience.UntilAsync(async () =>
                cluster.Running() is { } server && server.ProcessId != killed && await guest.CountAsync("orders") == 4
            );
        }

        Assert.Null(cluster.Running());
    }

    [Fact]
    public async Task The_files_of_another_PostgreSQL_version_are_left_alone()
    {
        using var scratch = new ScratchFolder();
        Directory.CreateDirectory(scratch["database/cluster"]);
        scratch.Write("database/cluster/PG_VERSION", "99\n");

        Assert.Contains(
            "PostgreSQL 99",
            (await Assert.ThrowsAsync<DatabaseException>(() => Database.OpenPrivateAsync(scratch.Path))).Message
        );
        Assert.Equal(
            ["PG_VERSION"],
            Directory.GetFileSystemEntries(scratch["database/cluster"]).Select(Path.GetFileName)
        );
    }
}
