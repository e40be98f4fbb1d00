namespace LocoPlanner.App;

internal static class Downloads
{
    /// <summary>Made whole before it is sent, so that a fault gives an error and never half a file.</summary>
    /// <param name="name">May hold a user's text; what no file system takes is replaced.</param>
    public static async Task<IResult> OfAsync(string name, string contentType, Action<Stream> write)
    {
        var content = new MemoryStream();
        await Task.Run(() => write(content));
        return Results.File(content.ToArray(), contentType, string.Concat(name.Select(letter => "\\/:*?\"<>|".Contains(letter, StringComparison.Ordinal) ? '-' : letter)));
    }
}
