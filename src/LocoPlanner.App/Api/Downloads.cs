namespace LocoPlanner.App;

internal static class Downloads
{
    /// <summary>Made whole before it is sent, so that a fault gives an error and never half a file.</summary>
    /// <param name="name">May hold a user's text; what no file system takes is replaced.</param>
    public static async Task<IResult> OfAsync(string name, string contentType, Action<Stream> write)
    {
        byte[] content = await WorkQueue.Files.RunAsync(() =>
        {
            var output = new MemoryStream();
            write(output);
            return output.ToArray();
        });
        return Results.File(
            content,
            contentType,
            string.Concat(
                name.Select(letter => "\\/:*?\"<>|".Contains(letter, StringComparison.Ordinal) ? '-' : letter)
            )
        );
    }
}
