namespace LocoPlanner.Storage.Tests;

public sealed class BackupTests(PostgresServer server) : StoreTests(server)
{
    [Fact]
    public async Task Every_row_of_every_table_is_carried_over()
    {
        var month = SmallMonth.Of();
        string awkward = "\uFEFF\\.\r\n\t\\N" + string.Concat(Enumerable.Repeat("ő🚂", 30_000));
        var order = month.Orders[0] with { Notes = awkward };
        var run = await AddDoneRunAsync(await Months.AddAsync(month with { Orders = [order] }));
        await Runs.PublishAsync(run, replacing: null, "Anna");
        var upload = new Upload();
        upload.Files.Add(new(upload.Id, 0, "a.xlsx", [0, 255, 10, 92]));
        await new UploadStore(Database).AddAsync(upload);
        await new UploadStore(Database).RememberColumnAsync("\uFEFFVonat", "order_id");
        await new TokenStore(Database).AddAsync(
            (await new AccountStore(Database).AddAsync("Anna", "a long password", Role.Admin)).Id,
            "script"
        );
        await Database.ExecuteAsync("INSERT INTO data_protection_keys (xml) VALUES ('<key/>')");
        using var folder = new ScratchFolder();

        await Database.BackUpAsync(folder["all"]);
        await using var copy = await RestoredAsync(folder["all"]);

        const string Tables = "SELECT array_agg(tablename::text) FROM pg_tables WHERE schemaname = 'public'";
        foreach (string table in await Database.ValueAsync<string[]>(Tables))
        {
            string everyRow = $"SELECT coalesce(string_agg(t::text, '' ORDER BY t::text), '') FROM \"{table}\" t";
            Assert.True(await Database.CountAsync($"\"{table}\"") > 0, $"Give {table} a row in this test.");
            Assert.Equal(await Database.ValueAsync<string>(everyRow), await copy.ValueAsync<string>(everyRow));
        }

        Assert.Equal(
            2,
            await copy.ValueAsync<int>("INSERT INTO data_protection_keys (xml) VALUES ('<next/>') RETURNING id")
        );
        Assert.True(
            OperatingSystem.IsWindows()
                || File.GetUnixFileMode(folder["all"]) == (UnixFileMode.UserRead | UnixFileMode.UserWrite)
        );
    }

    [Fact]
    public async Task What_is_stored_while_a_backup_is_half_written_is_left_out_whole()
    {
        var revision = await Months.AddAsync(SmallMonth.Of());
        using var folder = new ScratchFolder();
        await using var holder = await Database.Source.OpenConnectionAsync();
        await using var holding = await holder.BeginTransactionAsync();
        await holder.ExecuteAsync("LOCK TABLE publications");

        // By then it has read the runs, to which a publication refers.
        var backingUp = Task.Run(() => Database.BackUpAsync(folder["busy"]));
        await Patience.UntilAsync(async () =>
            await Database.CountAsync(
                "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
            ) == 1
        );
        var run = await AddDoneRunAsync(revision);
        await holder.ExecuteAsync(
            $"INSERT INTO publications (month_id, number, run_id, published_at) "
                + $"VALUES ('{run.MonthId}', 1, '{run.Id}', now())"
        );
        await holding.CommitAsync();
        await backingUp;

        await using var copy = await RestoredAsync(folder["busy"]);
        Assert.Equal(
            (4, 0, 0),
            (await copy.CountAsync("orders"), await copy.CountAsync("runs"), await copy.CountAsync("publications"))
        );
    }

    [Fact]
    public async Task A_file_with_any_byte_changed_or_with_its_end_cut_off_is_refused()
    {
        using var folder = new ScratchFolder();
        await Database.BackUpAsync(folder["whole"]);
        byte[] whole = File.ReadAllBytes(folder["whole"]);

        for (int at = 0; at < whole.Length; at += at < whole.Length - 100 ? 13 : 1)
        {
            byte[] changed = [.. whole[..at], (byte)(whole[at] ^ 32), .. whole[(at + 1)..]];
            foreach (byte[] damaged in new[] { whole[..at], changed })
            {
                File.WriteAllBytes(folder["damaged"], damaged);
                var refusal = Assert.Throws<DatabaseException>(() => BackupFile.Open(folder["damaged"]));
                Assert.Contains("damaged", refusal.Message);
            }
        }
    }

    [Fact]
    public async Task A_database_in_use_and_a_later_versions_backup_are_refused()
    {
        using var folder = new ScratchFolder();
        await Database.BackUpAsync(folder["empty"]);
        BackupFile.Write(
            folder["later"],
            new(BackupFile.Format, "29990101000000_Later", DateTimeOffset.UtcNow, []),
            _ => { }
        );
        await Months.AddAsync(SmallMonth.Of());

        using var backup = BackupFile.Open(folder["empty"]);
        var occupied = await Assert.ThrowsAsync<DatabaseException>(() => Database.RestoreAsync(backup));
        Assert.Contains("not empty", occupied.Message);
        using var later = BackupFile.Open(folder["later"]);
        var tooNew = await Assert.ThrowsAsync<DatabaseException>(() => Database.RestoreAsync(later));
        Assert.Contains("later version", tooNew.Message);
        Assert.Single(await Months.ListAsync());
    }

    [Fact]
    public async Task An_interrupted_restore_leaves_nothing_and_can_be_repeated()
    {
        using var folder = new ScratchFolder();
        await using (var source = await Server.OpenNewAsync())
        {
            await new MonthStore(source, new SharedCache()).AddAsync(SmallMonth.Of());
            await source.BackUpAsync(folder["one"]);
        }

        using var backup = BackupFile.Open(folder["one"]);
        await InterruptAsync("orders", deferred: false, () => Database.RestoreAsync(backup));
        Assert.Equal(0, await Database.CountAsync("months"));

        await Database.RestoreAsync(backup);
        Assert.Single(await Months.ListAsync());
    }

    private async Task<Database> RestoredAsync(string path)
    {
        using var backup = BackupFile.Open(path);
        var database = await Server.OpenNewAsync(Opening.ForRestore);
        await database.RestoreAsync(backup);
        return database;
    }
}
