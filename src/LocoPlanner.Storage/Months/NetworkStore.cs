using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>The rail network is uploaded once and serves month after month.</summary>
public sealed class NetworkStore(Database database, SharedCache cache)
{
    public async Task RememberAsync(RailNetwork network)
    {
        await using var db = database.Open();
        await KeepAsync(db, network, remember: true);
    }

    /// <param name="age">0 is the one uploaded last, 1 the one before, and so on.</param>
    public async Task<RememberedNetwork?> RememberedAsync(int age = 0)
    {
        await using var db = database.Open();
        var latest = await db
            .Networks.Where(row => row.RememberedAt != null)
            .OrderByDescending(row => row.RememberedAt)
            .Select(row => new { row.Id, row.RememberedAt })
            .Skip(age)
            .FirstOrDefaultAsync();
        if (latest is null)
        {
            return null;
        }

        var network = await cache.GetAsync(latest.Id, () => ReadAsync(db, latest.Id), kept => kept.Links.Count / 4);
        return new(network, latest.RememberedAt!.Value);
    }

    internal static async Task<RailNetwork> ReadAsync(PlannerContext db, Guid id)
    {
        var stored = await db.Networks.SingleAsync(row => row.Id == id);
        return NetworkShapes.Network.FromDocument(stored.Document);
    }

    /// <summary>Whether a revision changes the services or depots of a network that is remembered.</summary>
    internal static async Task<bool> IsEditOfRememberedAsync(PlannerContext db, Revision revision, RailNetwork network)
    {
        var earlier =
            from row in db.Revisions
            where row.MonthId == revision.MonthId && row.Number == revision.Number - 1
            join details in db.RevisionDetails on row.Id equals details.RevisionId
            join stored in db.Networks on details.NetworkId equals stored.Id
            where stored.RememberedAt != null
            select (Guid?)stored.Id;
        if (await earlier.SingleOrDefaultAsync() is not { } id || id == NetworkShapes.Network.IdOf(network))
        {
            return false;
        }

        var old = await ReadAsync(db, id);
        return id != NetworkShapes.Network.IdOf(old with { Services = network.Services, Depots = network.Depots });
    }

    internal static async Task<Guid> KeepAsync(PlannerContext db, RailNetwork network, bool remember)
    {
        string document = NetworkShapes.Network.ToDocument(network);
        var id = NetworkShapes.Network.IdOf(network);
        await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO networks (id, document, remembered_at)
            VALUES ({id}, {document}, CASE WHEN {remember} THEN clock_timestamp() END)
            ON CONFLICT (id) DO UPDATE SET remembered_at = excluded.remembered_at WHERE {remember}
            """
        );
        return id;
    }
}
