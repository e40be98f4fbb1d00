namespace LocoPlanner.Files;

/// <summary>
/// The most that one upload may hold. Each is well above real use, and together they cap the memory that reading takes.
/// </summary>
public static class InputLimits
{
    public const int MostMegabytes = 100;

    /// <summary>Of all the files together, and again of all the workbooks once unzipped.</summary>
    public const long MostBytes = MostMegabytes * 1024L * 1024;

    public const int MostFiles = 100;
    public const int MostOrders = 200_000;
    public const int MostStations = 20_000;
    public const int MostLinks = 1_000_000;
    public const int MostLocomotives = 20_000;

    /// <summary>Filled rows, of all the tables together.</summary>
    public const int MostRows = 1_500_000;

    public const int MostColumns = 2_000;
    public const int MostCells = 8_000_000;

    /// <summary>Of an id, or of the name of a station or type.</summary>
    public const int MostNameLength = Planning.NameText.MostLength;

    /// <summary>Any more are counted but not listed.</summary>
    public const int MostProblems = 10_000;
}
