using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>Whether a month has changed. Every open tab asks again and again, so these are plain SQL.</summary>
internal static class MonthStamps
{
    /// <summary>Revisions and publications are numbered from 1, and never change.</summary>
    private const string Numbered = """
        (SELECT coalesce(max(number), 0) FROM revisions WHERE month_id = $1)
        + (SELECT coalesce(max(number), 0) FROM publications WHERE month_id = $1)
        """;

    private const string Activity = $"""
        SELECT {Numbered} + (count(*) + count(finished_at))::int FROM runs WHERE month_id = $1
        """;

    /// <summary>A row's xmin is the transaction that last wrote it.</summary>
    private const string Version = $"""
        SELECT concat_ws(' ', (SELECT xmin FROM months WHERE id = $1), {Numbered}, count(*), sum(xmin::text::bigint))
        FROM runs WHERE month_id = $1
        """;

    /// <inheritdoc cref="MonthStore.ActivityAsync"/>
    public static Task<int> ActivityAsync(Database database, Guid month) => AskAsync<int>(database, Activity, month);

    /// <summary>Differs after any write to the month, also one of a name or of a run's progress.</summary>
    public static Task<string> VersionAsync(Database database, Guid month) =>
        AskAsync<string>(database, Version, month);

    private static async Task<T> AskAsync<T>(Database database, string query, Guid month)
    {
        await using var command = database.Source.CreateCommand(query);
        command.Parameters.Add(new NpgsqlParameter<Guid> { TypedValue = month });
        return (T)(await command.ExecuteScalarAsync())!;
    }
}
