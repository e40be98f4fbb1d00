using LocoPlanner.Planning;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LocoPlanner.Storage;

/// <summary>Somebody else got there first, and nothing was stored.</summary>
public sealed class ConflictException(Message cause) : Exception(cause.ToString())
{
    public Message Cause { get; } = cause;

    internal static bool IsDuplicate(DbUpdateException failure) =>
        failure.InnerException is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };
}
