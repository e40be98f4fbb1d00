using Microsoft.AspNetCore.Identity;

namespace LocoPlanner.Storage;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role
{
    Viewer,
    Planner,
    Admin,
}

/// <summary>
/// A user. An account is disabled and never deleted, so the names recorded with changes keep their meaning.
/// </summary>
/// <param name="Stamp">Changes whenever the user's sessions are to end.</param>
public sealed record Account(
    Guid Id,
    string Name,
    Role Role,
    bool IsDisabled,
    DateTimeOffset? LockedUntil,
    string Stamp
);

/// <summary>Lets a script act with a user's rights. Only the hash of its text is kept.</summary>
public sealed record ApiToken
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid AccountId { get; init; }

    /// <summary>What it is for, in its owner's words.</summary>
    public required string Label { get; init; }

    public required byte[] Hash { get; init; }

    public DateTimeOffset CreatedAt { get; init; } = DateTimeOffset.UtcNow;

    public DateTimeOffset? RevokedAt { get; init; }
}

internal sealed class AccountRow : IdentityUser<Guid>
{
    public Role Role { get; set; }

    public bool IsDisabled { get; set; }

    public Account ToAccount() =>
        new(Id, UserName!, Role, IsDisabled, LockoutEnd > DateTimeOffset.UtcNow ? LockoutEnd : null, SecurityStamp!);
}
