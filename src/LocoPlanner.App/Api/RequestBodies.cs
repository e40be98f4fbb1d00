using System.Text.Json;

namespace LocoPlanner.App;

/// <summary>Reads forms and JSON, and refuses a malformed body as any other bad input.</summary>
internal static class RequestBodies
{
    private const int MostJsonBytes = 1 << 20;

    public static async Task<(IFormCollection Form, List<InputFile> Files)> ReadFilesAsync(this HttpRequest request)
    {
        var noFiles = Message.Of($"Send the tables as a multipart form, each in a field named files.");
        IFormCollection form;
        try
        {
            form = request.HasFormContentType ? await request.ReadFormAsync() : throw new BadInputException(noFiles);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw new BadInputException(failure is BadHttpRequestException { StatusCode: 413 } || request.ContentLength > InputLimits.MostBytes
                ? Message.Of($"The upload is larger than the limit of {InputLimits.MostMegabytes} MB.")
                : Message.Of($"The upload cannot be read: {failure.Message}"));
        }

        var files = new List<InputFile>();
        foreach (var file in form.Files)
        {
            var content = new byte[file.Length];
            await using var stream = file.OpenReadStream();
            await stream.ReadExactlyAsync(content);
            files.Add(new InputFile(string.Concat(file.FileName.Split('/', '\\')[^1].Where(letter => !char.IsControl(letter))), content));
        }

        return files.Count > 0 ? (form, files) : throw new BadInputException(noFiles);
    }

    /// <summary>No body at all counts as an empty object.</summary>
    public static async Task<JsonElement> ReadJsonAsync(this HttpRequest request)
    {
        var body = new byte[MostJsonBytes + 1];
        int length = await request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false);
        try
        {
            return length > MostJsonBytes ? throw new BadInputException(Message.Of($"The request is larger than the limit of 1 MB."))
                : JsonElement.Parse(length == 0 ? "{}"u8 : body.AsSpan(0, length));
        }
        catch (JsonException failure)
        {
            throw new BadInputException(Message.Of($"The request is not valid JSON: {failure.Message}"));
        }
    }
}
