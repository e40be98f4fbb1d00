using System.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>
/// Carries every table of the model to a file and back. Hangfire's are left out, as unfinished runs are given new jobs.
/// </summary>
public static class Backup
{
    private const int HourInMilliseconds = 3_600_000;

    // Classes of PostgreSQL's error codes.
    private const string BadValue = "22";
    private const string BrokenConstraint = "23";
    private const string TooLarge = "54";

    /// <summary>A server fills this table merely by starting, so it does not make a database occupied.</summary>
    private const string Keys = "data_protection_keys";

    /// <summary>All tables are read as of one moment, and nobody has to wait for it.</summary>
    /// <exception cref="DatabaseException">The file cannot be written.</exception>
    public static async Task BackUpAsync(this Database database, string path)
    {
        await using var db = database.Open();
        await using var snapshot = await db.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead);
        var connection = (NpgsqlConnection)db.Database.GetDbConnection();
        await connection.ExecuteAsync("SET LOCAL datestyle = 'ISO'; SET LOCAL statement_timeout = 0");
        string migration = (await db.Database.GetAppliedMigrationsAsync()).Last();
        var tables = TablesOf(ModelAt(migration, db));
        var manifest = new BackupFile.Manifest(BackupFile.Format, migration, DateTimeOffset.UtcNow, tables);
        BackupFile.Write(path, manifest, begin =>
        {
            foreach (var table in manifest.Tables)
            {
                using var file = begin(table);
                using var rows = connection.BeginTextExport($"COPY {table.WithColumns} TO STDOUT");

                // As bytes: the reader would swallow a byte order mark that begins a table's first value.
                rows.BaseStream.CopyTo(file);
            }
        });
    }

    /// <summary>
    /// Gives an empty database the schema that the backup has, fills it in one transaction, and then brings it up to
    /// date.
    /// </summary>
    /// <exception cref="DatabaseException">
    /// The database is not empty, or the backup is from a later version.
    /// </exception>
    public static Task RestoreAsync(this Database database, BackupFile backup) =>
        database.ChangeSchemaAsync(async connection =>
        {
            await using var db = database.Open();
            bool isKnown = db.Database.GetMigrations().Contains(backup.Contents.Migration);
            if (!isKnown || backup.Contents.Format > BackupFile.Format)
            {
                throw new DatabaseException(
                    "The backup was made by a later version of LocoPlanner. "
                        + "Upgrade LocoPlanner; nothing has been restored."
                );
            }

            // A table that is not listed would be left empty in silence.
            var expected = ColumnsOf(TablesOf(ModelAt(backup.Contents.Migration, db)));
            if (!expected.SequenceEqual(ColumnsOf(backup.Contents.Tables)))
            {
                throw Damaged("its tables are not those of its version");
            }

            await RefuseUnlessEmptyAsync(connection);
            await db.Database.MigrateAsync(backup.Contents.Migration);
            await FillAsync(connection, backup);
            await db.Database.MigrateAsync();
        });

    private static async Task FillAsync(NpgsqlConnection connection, BackupFile backup)
    {
        await using var transaction = await connection.BeginTransactionAsync();

        // A server that is running on it may have stored something since.
        string tables = string.Join(", ", backup.Contents.Tables.Select(table => Sql.Quote(table.Name)));
        await connection.ExecuteAsync($"SET LOCAL statement_timeout = 0; LOCK TABLE {tables}");
        await RefuseUnlessEmptyAsync(connection);
        await connection.ExecuteAsync($"DELETE FROM {Keys}");
        foreach (var table in backup.Contents.Tables)
        {
            Fill(connection, backup, table);
        }

        await ContinueCountersAsync(connection);
        await transaction.CommitAsync();
    }

    private static void Fill(NpgsqlConnection connection, BackupFile backup, BackupFile.Table table)
    {
        try
        {
            using var file = backup.Read(table.FileName);
            using var rows = connection.BeginTextImport($"COPY {table.WithColumns} FROM STDIN");
            rows.Timeout = HourInMilliseconds;
            file.CopyTo(rows.BaseStream);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw Damaged($"its table {table.Name} cannot be read", failure);
        }
        catch (PostgresException refusal) when (refusal.SqlState[..2] is BadValue or BrokenConstraint or TooLarge)
        {
            throw Damaged($"in its table {table.Name}, {refusal.MessageText}", refusal);
        }
    }

    private static DatabaseException Damaged(string how, Exception? cause = null) =>
        new($"The backup is damaged: {how}. Nothing has been restored.", cause);

    private static IEnumerable<(string, string?)> ColumnsOf(IEnumerable<BackupFile.Table> tables) =>
        tables.SelectMany(table => table.Columns.DefaultIfEmpty().Select(column => (table.Name, column))).Order();

    private static IModel ModelAt(string migration, PlannerContext db)
    {
        var all = db.GetService<IMigrationsAssembly>();
        return db.GetService<IModelRuntimeInitializer>()
            .Initialize(all.CreateMigration(all.Migrations[migration], db.Database.ProviderName!).TargetModel);
    }

    private static List<BackupFile.Table> TablesOf(IModel model)
    {
        var ordered = new List<BackupFile.Table>();
        var seen = new HashSet<ITable>();
        Visit(model.GetRelationalModel().Tables);
        return ordered;

        void Visit(IEnumerable<ITable> tables)
        {
            foreach (var table in tables.Where(seen.Add))
            {
                Visit(table.ForeignKeyConstraints.Select(key => key.PrincipalTable));
                ordered.Add(new(table.Name, [.. table.Columns.Select(column => column.Name)]));
            }
        }
    }

    private static async Task RefuseUnlessEmptyAsync(NpgsqlConnection connection)
    {
        var tables = await connection.ListAsync<string>(
            "SELECT tablename::text FROM pg_tables WHERE schemaname = current_schema()"
        );
        foreach (string table in tables.Except([Keys, HistoryRepository.DefaultTableName]))
        {
            if (await connection.ListAsync<int>($"SELECT 1 FROM {Sql.Quote(table)} LIMIT 1") is not [])
            {
                throw new DatabaseException(
                    $"The database is not empty: its table {table} has rows. "
                        + "Restore into a new database or data folder; nothing has been changed."
                );
            }
        }
    }

    private static async Task ContinueCountersAsync(NpgsqlConnection connection)
    {
        const string Statements = """
            SELECT format('SELECT setval(%L, max(%I)) FROM %I',
                          pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name)
            FROM information_schema.columns WHERE table_schema = current_schema() AND is_identity = 'YES'
            """;
        foreach (string statement in await connection.ListAsync<string>(Statements))
        {
            await connection.ExecuteAsync(statement);
        }
    }
}
