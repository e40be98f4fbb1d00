using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace LocoPlanner.App;

/// <summary>Reads forms and JSON, and refuses a malformed body as any other bad input.</summary>
internal static partial class RequestBodies
{
    private const int MostJsonBytes = 1 << 20;

    /// <summary>A misspelt or missing name is refused, never taken for a default.</summary>
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        AllowOutOfOrderMetadataProperties = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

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
            throw new BadInputException(
                failure is BadHttpRequestException { StatusCode: 413 } || request.ContentLength > InputLimits.MostBytes
                    ? Message.Of($"The upload is larger than the limit of {InputLimits.MostMegabytes} MB.")
                    : Message.Of($"The upload cannot be read: {failure.Message}")
            );
        }

        var files = new List<InputFile>();
        foreach (var file in form.Files)
        {
            var content = new byte[file.Length];
            await using var stream = file.OpenReadStream();
            await stream.ReadExactlyAsync(content);
            files.Add(
                new InputFile(
                    string.Concat(file.FileName.Split('/', '\\')[^1].Where(letter => !char.IsControl(letter))),
                    content
                )
            );
        }

        return files.Count > 0 ? (form, files) : throw new BadInputException(noFiles);
    }

    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request) => (await request.ReadJsonAsync()).As<T>();

    public static T As<T>(this JsonElement json)
    {
        try
        {
            return json.Deserialize<T>(Strict) ?? throw new JsonException("It is null.");
        }
        catch (Exception failure) when (failure is JsonException or NotSupportedException)
        {
            // The reader names our classes, which would mean nothing to the caller.
            throw new BadInputException(
                Message.Of(
                    $"""
                    The request does not have the form that this route takes:
                    {OurTypeName().Replace(failure.Message, "$1")}
                    """
                )
            );
        }
    }

    /// <summary>No body at all counts as an empty object.</summary>
    public static async Task<JsonElement> ReadJsonAsync(this HttpRequest request)
    {
        var body = new byte[MostJsonBytes + 1];
        int length = await request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false);
        try
        {
            return length > MostJsonBytes
                ? throw new BadInputException(Message.Of($"The request is larger than the limit of 1 MB."))
                : JsonElement.Parse(length == 0 ? "{}"u8 : body.AsSpan(0, length));
        }
        catch (JsonException failure)
        {
            throw new BadInputException(Message.Of($"The request is not valid JSON: {failure.Message}"));
        }
    }

    [GeneratedRegex(@"LocoPlanner\.[\w.+]*[.+](\w+)")]
    private static partial Regex OurTypeName();
}
