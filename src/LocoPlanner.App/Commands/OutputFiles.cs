using System.IO.Pipelines;

namespace LocoPlanner.App;

/// <summary>
/// The files named by --out.
/// All are made in memory and opened before any is written, so a refusal leaves nothing behind.
/// </summary>
internal sealed class OutputFiles
{
    private readonly string[] paths;

    /// <summary>Refuses at once what it can, before the work that would be wasted.</summary>
    public OutputFiles(IEnumerable<string> paths, IEnumerable<string> inputs)
    {
        this.paths = [.. paths.DistinctBy(FullPath)];
        foreach (string path in this.paths)
        {
            if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(FullPath(path))))
            {
                throw new BadInputException(
                    Message.Of($"{path} cannot be written: name a file in a folder that exists.")
                );
            }

            if (inputs.Any(input => FullPath(input) == FullPath(path) || IsTableIn(input, path)))
            {
                throw new BadInputException(Message.Of($"{path} is an input, so it is not overwritten."));
            }
        }
    }

    public bool IsEmpty => paths.Length == 0;

    /// <summary>With no files, the result goes to <paramref name="standardOutput"/>, and has no path.</summary>
    public void WriteOr(Stream standardOutput, Action<string?, Stream> render)
    {
        if (IsEmpty)
        {
            render(null, standardOutput);
        }

        var contents = Array.ConvertAll(paths, path =>
        {
            // A pipe grows piece by piece. A memory stream would copy a large plan each time that it doubles.
            var content = new Pipe(new PipeOptions(pauseWriterThreshold: 0, minimumSegmentSize: 1 << 18));
            using var stream = content.Writer.AsStream();
            render(path, stream);
            return content.Reader.AsStream();
        });

        string[] fresh = Array.FindAll(paths, path => !File.Exists(path));
        try
        {
            Array.ForEach(paths, path => File.OpenWrite(path).Dispose());
            foreach (var (path, content) in paths.Zip(contents))
            {
                using var file = new FileStream(path, FileMode.Create, FileAccess.Write);
                content.CopyTo(file);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Array.ForEach(Array.FindAll(fresh, File.Exists), File.Delete);
            throw new BadInputException(Message.Of($"The result cannot be written: {failure.Message}"));
        }
    }

    /// <summary>A roster that we wrote into the month's folder before is no table of the month.</summary>
    private static bool IsTableIn(string folder, string path) =>
        File.Exists(path)
        && PlanFile.FormatOf(path) is PlanFormat.Csv or PlanFormat.Xlsx
        && Path.TrimEndingDirectorySeparator(FullPath(folder)) == Path.GetDirectoryName(FullPath(path))
        && MonthReader.Read(InputFile.FromPaths([path]), new()).Tables is var tables
        && tables.Any(table => table.Kind is not null)
        && tables.All(table => table.Kind != TableKind.Roster);

    private static string FullPath(string path) =>
        path.Length > 0 ? Path.GetFullPath(path) : throw new BadInputException(Message.Of($"A file name is empty."));
}
