namespace LocoPlanner.Storage;

internal static class LaterVersion
{
    /// <summary>Refuses stored data that this version would misread, or read only in part.</summary>
    /// <param name="unknown">What this version does not know.</param>
    public static DatabaseException Wrote(string unknown) =>
        new($"This data was stored by a later version of LocoPlanner (it has “{unknown}”). Upgrade LocoPlanner.");
}
