using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A file as the user gave it. Its content, not its name, says what it is.</summary>
public sealed record InputFile(string Name, byte[] Content)
{
    private static readonly string[] TableExtensions =
    [
        ".csv",
        ".tsv",
        ".tab",
        ".txt",
        ".xlsx",
        ".xlsm",
        ".xlsb",
        ".xls",
        ".ods",
        ".zip",
    ];
    private static readonly string[] NoTablePrefixes = [".", "~$", "readme", "license", "licence", "disclaimer"];

    /// <summary>What is wanted of a GTFS feed, whose trips may be too many to read whole.</summary>
    internal Selection Selection { get; init; } = Selection.Everything;

    /// <summary>Loads files, and the tables that lie directly in folders.</summary>
    /// <exception cref="BadInputException">
    /// A path is missing or unreadable, or the files are over the limit.
    /// </exception>
    public static IReadOnlyList<InputFile> FromPaths(IEnumerable<string> paths)
    {
        List<string> found = [.. paths.SelectMany(FilesAt).DistinctBy(Path.GetFullPath)];
        var files = new List<InputFile>();
        long room = InputLimits.MostBytes;
        foreach (string path in found)
        {
            string name = Path.GetFileName(path);
            bool nameIsShared = found.Exists(other => other != path && Path.GetFileName(other) == name);

            // Another zip beside the tables only gets a warning, so its size must not count.
            bool isPassedOver = found.Count > 1 && IsZip(path) && !IsZippedFeed(path);
            byte[] content = isPassedOver ? [] : Opening(path, () => Load(path, room));
            files.Add(new InputFile(nameIsShared ? path : name, content));
            room -= files[^1].Content.Length;
        }

        return files;
    }

    internal static Message TooLarge =>
        Message.Of($"The files are larger than the limit of {InputLimits.MostMegabytes} MB.");

    internal static bool IsZip(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    private static string[] FilesAt(string path)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        if (!Directory.Exists(path))
        {
            throw Refusal(Message.Of($"There is no such file or folder."), path);
        }

        string[] tables = Array.FindAll(Opening(path, () => Directory.GetFiles(path)), MayBeTable);

        // A feed's shapes alone may be over the limit on size.
        tables = FeedFiles.MakeFeed(tables) ? Array.FindAll(tables, table => !FeedFiles.IsUnneeded(table)) : tables;
        Array.Sort(tables, StringComparer.Ordinal);
        return tables.Length > 0
            ? tables
            : throw Refusal(Message.Of($"This folder holds no CSV files or Excel workbooks."), path);
    }

    private static bool IsZippedFeed(string path) => Opening(path, () =>
        {
            using var content = File.OpenRead(path);
            return FeedFiles.IsZippedFeed(content);
        });

    private static bool MayBeTable(string path) =>
        Array.Exists(TableExtensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        && !Array.Exists(NoTablePrefixes, prefix =>
            Path.GetFileName(path).StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>
    /// Shares the file, as Excel may have it open. A pipe has no length, so the limit is also kept while copying.
    /// </summary>
    private static byte[] Load(string path, long room)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        long length = stream.CanSeek ? stream.Length : 0;
        using var content = new MemoryStream(length <= room ? (int)length : throw Refusal(TooLarge, path));
        byte[] block = new byte[1 << 16];
        for (int read; (read = stream.Read(block)) > 0; )
        {
            content.Write(block, 0, content.Length + read <= room ? read : throw Refusal(TooLarge, path));
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static T Opening<T>(string path, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Refusal(Message.Of($"It cannot be read: {failure.Message}"), path);
        }
    }

    private static BadInputException Refusal(Message cause, string path) => new([new Problem(cause, path)]);
}
