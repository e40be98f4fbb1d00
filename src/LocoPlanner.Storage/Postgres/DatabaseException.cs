namespace LocoPlanner.Storage;

/// <summary>The database cannot be used, for a reason that the message tells its administrator.</summary>
public sealed class DatabaseException(string message, Exception? cause = null) : Exception(message, cause);
