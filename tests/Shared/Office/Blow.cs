using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

/// <summary>What is killed, and in the middle of which write.</summary>
internal sealed record Blow(Blow.Target Victim, Blow.Step During = Blow.Step.Anything)
{
    public enum Target
    {
        App,
        Worker,
        Postmaster,
        Backend,

        /// <summary>PostgreSQL is stopped in good order and started again. It does not count as a kill.</summary>
        Restart,
    }

    public enum Step
    {
        Anything,
        EditBegun,
        EditWritten,
        EditCommitting,
        Publishing,
    }

    /// <summary>So many kills, half of them aimed at a write, and a restart for every ten.</summary>
    public static Blow[] Series(int kills, Random random, bool alone)
    {
        Target[] aimed = [Target.App, Target.Postmaster, Target.App, Target.Backend];
        Target[] any = alone ? aimed : [.. aimed, Target.Worker, Target.Worker, Target.Worker];
        var writes = Enum.GetValues<Step>()[1..];
        Blow[] blows =
        [
            .. random
                .GetItems(aimed, kills / 2)
                .Select((victim, kill) => new Blow(victim, writes[kill % writes.Length])),
            .. random.GetItems(any, kills - (kills / 2)).Select(victim => new Blow(victim)),
            .. Enumerable.Repeat(new Blow(Target.Restart), kills / 10),
        ];
        random.Shuffle(blows);
        return blows;
    }

    /// <summary>Returns once PostgreSQL is back.</summary>
    public async Task StrikePostgresAsync(Database database, string dataFolder)
    {
        // The checkpointer is as old as the server's last start or recovery.
        const string Checkpointer =
            "SELECT coalesce(max(pid), 0) FROM pg_stat_activity WHERE backend_type = 'checkpointer'";
        int before = 0;
        int backend = 0;
        await Patience.UntilAsync(async () =>
            (before = await database.ValueAsync<int>(Checkpointer)) > 0
            && (backend = await database.ValueAsync<int>("SELECT pg_backend_pid()")) > 0
        );
        int process = Victim == Target.Backend ? backend : PostgresServer.PostmasterIn(dataFolder);
        Assert.True(Signals.Send(process, Victim == Target.Restart ? Signals.Interrupt : Signals.Kill));
        await Patience.UntilAsync(async () =>
            await database.ValueAsync<int>(Checkpointer) is var now && now != before && now > 0
        );
    }
}
