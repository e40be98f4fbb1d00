using System.IO.Compression;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The files of one GTFS feed, given loose or as a zip.</summary>
/// <param name="Sources">The files of the upload that it takes up.</param>
internal sealed record Feed(IReadOnlyList<InputFile> Sources, bool IsZipped)
{
    public Selection Selection => Sources[0].Selection;

    public static List<Feed> In(IReadOnlyList<InputFile> files)
    {
        var zipped = files.Where(file =>
            file.Content is [(byte)'P', (byte)'K', 3, 4, ..] && FeedFiles.IsZippedFeed(new MemoryStream(file.Content))
        );
        var loose = files.Where(file => FeedFiles.IsNeeded(file.Name) || FeedFiles.IsUnneeded(file.Name)).ToList();
        List<Feed> feeds = [.. zipped.Select(file => new Feed([file], IsZipped: true))];
        return FeedFiles.MakeFeed(loose.Select(file => file.Name)) ? [.. feeds, new(loose, IsZipped: false)] : feeds;
    }

    /// <summary>The files that are needed, unzipped if they are within the upload's limit.</summary>
    public FeedTables Open(RawTables upload, Findings findings)
    {
        var files = IsZipped ? Unzip(Sources[0], upload) : [.. Sources.Where(file => FeedFiles.IsNeeded(file.Name))];
        if (files.GroupBy(file => FeedFiles.NameOf(file.Name)).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new BadInputException(
                Message.Of($"There is more than one {twice.Key}. Give each GTFS feed as a zip of its own.")
            );
        }

        return new FeedTables(files, IsZipped ? Sources[0].Name : null, findings);
    }

    private static List<InputFile> Unzip(InputFile zip, RawTables upload)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip.Content));
            var entries = archive.Entries.Where(entry => FeedFiles.IsNeeded(entry.FullName)).ToList();
            var tooLarge = Message.Of(
                $"Unzipped, the GTFS feed is larger than the limit of {InputLimits.MostMegabytes} MB."
            );
            entries.ForEach(entry => upload.CountUnzipped(entry.Length, tooLarge));
            return entries.ConvertAll(entry => new InputFile($"{zip.Name}/{entry.FullName}", ContentOf(entry)));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException)
        {
            throw new BadInputException(Message.Of($"The zip archive is damaged, or protected by a password."));
        }
    }

    private static byte[] ContentOf(ZipArchiveEntry entry)
    {
        byte[] content = entry.IsEncrypted ? throw new NotSupportedException() : new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);
        return content;
    }
}
