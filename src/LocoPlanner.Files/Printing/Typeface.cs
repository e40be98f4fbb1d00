using System.Formats.Tar;
using System.IO.Compression;
using LocoPlanner.Planning;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace LocoPlanner.Files;

/// <summary>
/// The one typeface of our PDFs, which is embedded in them: the DejaVu that the build fetched, or else an
/// installed one with ő and ű.
/// </summary>
internal sealed class Typeface(byte[] regular, byte[] bold) : IFontResolver
{
    private const string Family = "LocoPlanner";

    private static readonly (string Regular, string Bold)[] Choices =
    [
        ("DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"),
        ("arial.ttf", "arialbd.ttf"),
        ("Arial.ttf", "Arial Bold.ttf"),
        ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
        ("NotoSans-Regular.ttf", "NotoSans-Bold.ttf"),
        ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ];

    /// <exception cref="BadInputException">There is no font to be had.</exception>
    public static void Install() =>
        GlobalFontSettings.FontResolver ??= Bundled(Path.Combine(AppContext.BaseDirectory, "fonts", "dejavu.tgz"))
            ?? Installed([
                Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                "/System/Library/Fonts",
                "/Library/Fonts",
            ])
            ?? throw new BadInputException(
                Message.Of(
                    $"""
                    A PDF needs a font, and this machine has none that will do. Install the DejaVu or Liberation fonts.
                    """
                )
            );

    /// <remarks>
    /// The whole font is embedded. PDFsharp's subsets follow a composite glyph only one level deep, so ї and a bold š
    /// would lose their outlines.
    /// </remarks>
    public static XFont Of(double size, bool bold) =>
        new(
            Family,
            size,
            bold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfFontEncoding.Unicode, PdfFontEmbedding.EmbedCompleteFontFile)
        );

    public static Typeface? Bundled(string archive)
    {
        if (!File.Exists(archive))
        {
            return null;
        }

        var faces = new Dictionary<string, byte[]>();
        using var entries = new TarReader(new GZipStream(File.OpenRead(archive), CompressionMode.Decompress));
        while (faces.Count < 2 && entries.GetNextEntry() is { } entry)
        {
            if (Path.GetFileName(entry.Name) is var name && (name == Choices[0].Regular || name == Choices[0].Bold))
            {
                entry.DataStream!.ReadExactly(faces[name] = new byte[entry.Length]);
            }
        }

        return faces.Count == 2 ? new Typeface(faces[Choices[0].Regular], faces[Choices[0].Bold]) : null;
    }

    public static Typeface? Installed(string[] folders)
    {
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 4,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        var files = folders
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.ttf", search))
            .ToLookup(Path.GetFileName, StringComparer.OrdinalIgnoreCase);
        return Choices
            .Where(choice => files.Contains(choice.Regular) && files.Contains(choice.Bold))
            .Select(choice => new Typeface(
                File.ReadAllBytes(files[choice.Regular].First()),
                File.ReadAllBytes(files[choice.Bold].First())
            ))
            .FirstOrDefault();
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "bold" : "regular");

    public byte[] GetFont(string faceName) => faceName == "bold" ? bold : regular;
}
