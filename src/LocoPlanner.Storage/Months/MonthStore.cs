using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>Months and their revisions. A revision is stored whole or not at all.</summary>
public sealed class MonthStore(Database database, SharedCache cache)
{
    public const int LongestName = 120;

    /// <param name="rememberNetwork">Offers the month's rail network to later months.</param>
    /// <exception cref="BadInputException">The name is empty, too long or holds control characters.</exception>
    public Task<Revision> AddAsync(string name, Month month, Message description, string? by, bool rememberNetwork)
    {
        var stored = new StoredMonth { Name = CheckedName(name) };
        return StoreAsync(stored, Describe(stored.Id, 1, month, description, by), month, rememberNetwork);
    }

    /// <exception cref="ConflictException">The month has moved on from <paramref name="basis"/>.</exception>
    public Task<Revision> ReviseAsync(
        Revision basis,
        Month month,
        Message description,
        string? by,
        bool rememberNetwork = false
    ) => StoreNextAsync(Describe(basis.MonthId, basis.Number + 1, month, description, by), month, rememberNetwork);

    /// <summary>Stores the month as it is with one change undone or redone.</summary>
    /// <param name="change">The number of the revision that made the change.</param>
    /// <inheritdoc cref="ReviseAsync"/>
    public Task<Revision> ReverseAsync(Revision basis, int change, Month month, Message description, string? by)
    {
        var revision = Describe(basis.MonthId, basis.Number + 1, month, description, by) with { Reverses = change };
        return StoreNextAsync(revision, month, rememberNetwork: false);
    }

    /// <summary>A number, cheap to ask for, that grows with each revision, run, ended run and publication.</summary>
    public Task<int> ActivityAsync(Guid id) => MonthStamps.ActivityAsync(database, id);

    /// <summary>Keeps what is read of a month until it, its revisions, runs or publications change.</summary>
    /// <param name="size">As for <see cref="SharedCache.GetAsync"/>.</param>
    public async Task<T> UntilChangedAsync<T>(Guid id, Func<Task<T>> read, Func<T, int> size)
        where T : class => await cache.GetAsync((id, await MonthStamps.VersionAsync(database, id)), read, size);

    public Task<Month> LoadAsync(Revision revision) => LoadAsync(revision.Id);

    /// <summary>Null if there is no such month or it has been deleted.</summary>
    public async Task<MonthListing?> FindAsync(Guid id)
    {
        var found = await UntilChangedAsync(
            id,
            () => ListAsync(months => months.Where(month => month.Id == id && month.DeletedAt == null)),
            _ => 10
        );
        return found.SingleOrDefault();
    }

    /// <summary>The newest first.</summary>
    public Task<List<MonthListing>> ListAsync(bool deleted = false) =>
        ListAsync(months => months.Where(month => month.DeletedAt != null == deleted));

    /// <summary>The newest first.</summary>
    public async Task<List<Revision>> RevisionsAsync(Guid monthId)
    {
        await using var db = database.Open();
        var revisions = db.Revisions.Where(row => row.MonthId == monthId).OrderByDescending(row => row.Number);
        return await cache.RowsAsync(
            await revisions.Select(row => row.Id).ToListAsync(),
            ids => db.Revisions.Where(row => ids.Contains(row.Id)).ToDictionaryAsync(row => row.Id),
            isFinal: _ => true
        );
    }

    public async Task RenameAsync(Guid id, string name)
    {
        name = CheckedName(name);
        await using var db = database.Open();
        await db.Months.Where(row => row.Id == id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Name, name));
    }

    public Task<bool> DeleteAsync(Guid id, string? by) => MarkAsync(id, DateTimeOffset.UtcNow, by);

    public Task<bool> UndeleteAsync(Guid id) => MarkAsync(id, null, null);

    private static int SizeOf(Month month) => month.Orders.Count + (month.Network.Links.Count / 4);

    private static string CheckedName(string name)
    {
        string trimmed = name.Trim();
        if (trimmed.Length is 0 or > LongestName || trimmed.Any(char.IsControl))
        {
            var cause = Message.Of($"Give the month a name of at most {LongestName} characters, on one line.");
            throw new BadInputException(cause);
        }

        return trimmed;
    }

    private static Revision Describe(Guid monthId, int number, Month month, Message description, string? by) =>
        new()
        {
            MonthId = monthId,
            Number = number,
            Description = description,
            CreatedBy = by,
            Orders = month.Orders.Count,
            FirstDay = DateOnly.FromDateTime(month.Orders.Min(order => order.Departure.Local)),
            LastDay = DateOnly.FromDateTime(month.Orders.Max(order => order.Departure.Local)),
        };

    private Task<Month> LoadAsync(Guid revisionId) => cache.GetAsync(revisionId, () => ReadAsync(revisionId), SizeOf);

    private async Task<Month> ReadAsync(Guid revisionId)
    {
        await using var db = database.Open();
        var details = await db.RevisionDetails.SingleAsync(row => row.RevisionId == revisionId);
        var rows = await db.Orders.Where(row => row.RevisionId == revisionId).ToListAsync();
        var stored = new StoredOrders(
            details.SharedOrders ?? [],
            rows.ConvertAll(row => (row.Position, row.ToOrder()))
        );
        return MonthShapes.Month.FromDocument(details.Document) with
        {
            Orders = stored.Over(details.SharesWith is { } earlier ? (await LoadAsync(earlier)).Orders : []),
            Network = await NetworkStore.ReadAsync(db, details.NetworkId),
        };
    }

    /// <summary>Shares orders with the month's latest revision that has all its own, if that is worth it.</summary>
    private async Task<(Guid? SharesWith, StoredOrders Orders)> ToStoreAsync(Revision revision, Month month)
    {
        await using var db = database.Open();
        var whole =
            from row in db.Revisions
            join details in db.RevisionDetails on row.Id equals details.RevisionId
            where row.MonthId == revision.MonthId && details.SharesWith == null
            orderby row.Number descending
            select (Guid?)row.Id;
        var earlier = revision.Number == 1 ? null : await whole.FirstOrDefaultAsync();
        var orders = earlier is { } id ? StoredOrders.Against((await LoadAsync(id)).Orders, month.Orders) : null;
        return orders is { IsWorthSharing: true } ? (earlier, orders) : (null, StoredOrders.Whole(month.Orders));
    }

    private async Task<Revision> StoreNextAsync(Revision revision, Month month, bool rememberNetwork)
    {
        try
        {
            return await StoreAsync(newMonth: null, revision, month, rememberNetwork);
        }
        catch (DbUpdateException failure) when (ConflictException.IsDuplicate(failure))
        {
            throw (await RevisionsAsync(revision.MonthId))[0].Overtook();
        }
    }

    private async Task<Revision> StoreAsync(StoredMonth? newMonth, Revision revision, Month month, bool rememberNetwork)
    {
        var (sharesWith, orders) = await ToStoreAsync(revision, month);
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (newMonth is not null)
        {
            db.Add(newMonth);
        }

        db.Add(revision);
        await db.SaveChangesAsync();
        OrderRow.CopyAll((NpgsqlConnection)db.Database.GetDbConnection(), revision.Id, orders.Own);

        rememberNetwork = rememberNetwork || await NetworkStore.IsEditOfRememberedAsync(db, revision, month.Network);

        // Last, because uploads of the same network wait for each other's row from here to the commit.
        var networkId = await NetworkStore.KeepAsync(db, month.Network, rememberNetwork);
        string document = MonthShapes.Month.ToDocument(month);
        db.Add(
            new RevisionDetails(revision.Id, networkId, document, sharesWith, sharesWith is null ? null : orders.Shared)
        );
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        cache.Keep(revision.Id, month, SizeOf);
        return revision;
    }

    private async Task<List<MonthListing>> ListAsync(Func<IQueryable<StoredMonth>, IQueryable<StoredMonth>> choose)
    {
        await using var db = database.Open();
        var found = await choose(db.Months)
            .OrderByDescending(month => month.Id)
            .Select(month => new
            {
                Month = month,
                RevisionId = db
                    .Revisions.Where(row => row.MonthId == month.Id)
                    .OrderByDescending(row => row.Number)
                    .Select(row => row.Id)
                    .First(),
                Published = db
                    .Publications.Where(row => row.MonthId == month.Id)
                    .OrderByDescending(row => row.Number)
                    .Select(row => (Guid?)row.RunId)
                    .FirstOrDefault(),
                PublishedAt = db
                    .Publications.Where(row => row.MonthId == month.Id)
                    .OrderByDescending(row => row.Number)
                    .Select(row => (DateTimeOffset?)row.PublishedAt)
                    .FirstOrDefault(),
                Latest = db
                    .Runs.Where(row => row.MonthId == month.Id && row.Summary != null)
                    .Where(_ => !db.Publications.Any(row => row.MonthId == month.Id))
                    .OrderByDescending(row => row.CreatedAt)
                    .Select(row => (Guid?)row.Id)
                    .FirstOrDefault(),
            })
            .ToListAsync();

        var revisionIds = found.ConvertAll(row => row.RevisionId);
        var runIds = found.Select(row => row.Published ?? row.Latest).OfType<Guid>().ToList();
        var revisions = await db.Revisions.Where(row => revisionIds.Contains(row.Id)).ToDictionaryAsync(row => row.Id);
        var runs = await db
            .Runs.Include(row => row.Revision)
            .Where(row => runIds.Contains(row.Id))
            .ToDictionaryAsync(row => row.MonthId);
        return found.ConvertAll(row => new MonthListing(
            row.Month,
            revisions[row.RevisionId],
            runs.GetValueOrDefault(row.Month.Id),
            row.Published is not null
        )
        {
            PublishedAt = row.PublishedAt,
        });
    }

    private async Task<bool> MarkAsync(Guid id, DateTimeOffset? deletedAt, string? by)
    {
        await using var db = database.Open();
        var month = db.Months.Where(row => row.Id == id);
        int marked = await month.ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.DeletedAt, deletedAt).SetProperty(row => row.DeletedBy, by)
        );
        return marked > 0;
    }
}
