using System.IO.Compression;

namespace LocoPlanner.Storage;

/// <summary>A plan, or an experiment's trials. Every draft has one, so they are compressed.</summary>
/// <param name="Document">The text, as release 0.1.0 stored it.</param>
/// <param name="Compressed">Or else the same under Brotli.</param>
internal sealed record RunResult(Guid RunId, string? Document, byte[]? Compressed)
{
    /// <summary>Beyond it a plan takes several times as long, and gets little smaller.</summary>
    private const int Quality = 4;

    public static RunResult Of(Guid runId, string document)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(new BrotliStream(bytes, new BrotliCompressionOptions { Quality = Quality })))
        {
            text.Write(document);
        }

        return new(runId, Document: null, bytes.ToArray());
    }

    public string Read()
    {
        if (Document is not null)
        {
            return Document;
        }

        using var text = new StreamReader(new BrotliStream(new MemoryStream(Compressed!), CompressionMode.Decompress));
        return text.ReadToEnd();
    }
}
