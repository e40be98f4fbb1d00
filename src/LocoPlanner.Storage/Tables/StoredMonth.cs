using LocoPlanner.Planning;

namespace LocoPlanner.Storage;

/// <summary>The name under which a month's revisions and runs are kept.</summary>
public sealed record StoredMonth
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Name { get; init; }

    /// <summary>A deleted month is only hidden, so that deleting can be undone.</summary>
    public DateTimeOffset? DeletedAt { get; init; }

    public string? DeletedBy { get; init; }
}

/// <summary>One state of a month. It never changes.</summary>
public sealed record Revision
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid MonthId { get; init; }

    /// <summary>Counts from 1 within its month.</summary>
    public required int Number { get; init; }

    /// <summary>What made it differ from the one before.</summary>
    public required Message Description { get; init; }

    /// <summary>The number of the revision whose change this one undoes, or redoes if that was undone.</summary>
    public int? Reverses { get; init; }

    public DateTimeOffset CreatedAt { get; init; } = DateTimeOffset.UtcNow;

    /// <summary>Null on a personal server.</summary>
    public required string? CreatedBy { get; init; }

    public required int Orders { get; init; }

    public required DateOnly FirstDay { get; init; }

    public required DateOnly LastDay { get; init; }

    /// <summary>What to tell a planner who was still editing an earlier revision.</summary>
    public ConflictException Overtook()
    {
        var anonymous = Message.Of(
            $"""
            The month was changed while you were editing (revision {Number}: {Description}).
            Your change has not been stored.
            """
        );
        var named = Message.Of(
            $"""
            {CreatedBy} changed the month while you were editing (revision {Number}: {Description}).
            Your change has not been stored.
            """
        );
        return new(CreatedBy is null ? anonymous : named);
    }
}

/// <summary>A month as the lists show it.</summary>
/// <param name="Run">The published run, or else the latest that made a plan.</param>
public sealed record MonthListing(StoredMonth Month, Revision Revision, Run? Run, bool IsPublished)
{
    public DateTimeOffset? PublishedAt { get; init; }
}

/// <summary>The rail network that was uploaded last, for months that bring none.</summary>
public sealed record RememberedNetwork(RailNetwork Network, DateTimeOffset UploadedAt);

/// <param name="Document">The rest of the <see cref="Month"/>, without its orders and network.</param>
/// <param name="SharesWith">An earlier revision, whose rows hold most of this one's orders too.</param>
/// <param name="SharedOrders">Which they are, as <c>StoredOrders</c> lists them.</param>
internal sealed record RevisionDetails(
    Guid RevisionId,
    Guid NetworkId,
    string Document,
    Guid? SharesWith,
    int[]? SharedOrders
);

/// <summary>A rail network, stored once however many revisions use it.</summary>
/// <param name="Id">A hash of the network.</param>
/// <param name="RememberedAt">When it was last uploaded for reuse.</param>
internal sealed record StoredNetwork(Guid Id, string Document, DateTimeOffset? RememberedAt);
