using System.Buffers;
using System.Text;
using System.Text.Unicode;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Works out how a text file's letters are stored.</summary>
/// <remarks>
/// General charset detectors take short Hungarian text for Windows-1252.
/// We ask instead which code page makes the file's accented letters those of one language.
/// The western alphabets leave out õ and û, which are nearly always ő and ű.
/// </remarks>
internal static class TextEncoding
{
    private const string Hungarian = "áéíóöőúüű";
    private const string German = "äöüß";

    private static readonly (int CodePage, string[] Alphabets)[] CodePages =
    [
        (1250, [Hungarian + German, "ąćęłńóśźż", "áčďéěíňóřšťúůýžäľô", "ăâîşţ", "čćđšž"]),
        (1252, [German + "àâçéèêëîïôùœ", "àèéìòù", "áéíñóúü", "áàâãçéêíóôú", "åäöæøé"]),
        (852, [Hungarian + German]),
    ];

    /// <returns>The encoding, and the length of the byte-order mark.</returns>
    public static (Encoding Encoding, int Skip) Of(InputFile file, Findings findings)
    {
        byte[] bytes = file.Content;
        return bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [0xEF, 0xBB, 0xBF, ..] => (Utf8.IsValid(bytes) ? Encoding.UTF8 : throw StrayByte(bytes), 3),
            [not 0, 0, _, _, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, _, _, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ when IsBinary(bytes) => throw new BadInputException(RawTables.NoTable),
            _ when Utf8.IsValid(bytes) => (Encoding.UTF8, 0),
            _ when IsPartlyUtf8(bytes) => throw StrayByte(bytes),
            _ => (CodePageOf(file, findings), 0),
        };
    }

    private static bool IsBinary(byte[] bytes)
    {
        int controls = 0;
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, 4096));
        foreach (byte value in start)
        {
            controls += value is (> 0 and < 9) or (> 13 and < 26) ? 1 : 0;
        }

        return controls > 2 + (start.Length / 50);
    }

    /// <summary>
    /// A code page forms a UTF-8 letter only by rare chance, so a fair share of them means that the file mixes the two.
    /// </summary>
    private static bool IsPartlyUtf8(ReadOnlySpan<byte> bytes)
    {
        long letters = 0,
            strays = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is var next and >= 0)
        {
            bool valid = Rune.DecodeFromUtf8(bytes[next..], out var rune, out int length) == OperationStatus.Done;
            letters += valid && rune.Value is < 0x180 or (>= 0x400 and < 0x460) or > 0x2000 ? 1 : 0;
            strays += valid ? 0 : 1;
            bytes = bytes[(next + length)..];
        }

        return letters * 10 >= strays;
    }

    private static BadInputException StrayByte(ReadOnlySpan<byte> bytes)
    {
        int at = 0;
        while (Rune.DecodeFromUtf8(bytes[at..], out _, out int length) == OperationStatus.Done)
        {
            at += length;
        }

        int row = 1 + Math.Max(bytes[..at].Count((byte)'\n'), bytes[..at].Count((byte)'\r'));
        var cause = Message.Of(
            $"""
            The file is in the UTF-8 encoding, but a letter in this row is not.
            Type it again, and save the file as CSV UTF-8.
            """
        );
        return new BadInputException([new Problem(cause, Row: row)]);
    }

    private static Encoding CodePageOf(InputFile file, Findings findings)
    {
        int[] counts = new int[256];
        foreach (byte value in file.Content)
        {
            counts[value]++;
        }

        byte[] used = [.. Enumerable.Range(128, 128).Where(value => counts[value] > 0).Select(value => (byte)value)];
        var readings = CodePages
            .Select(page =>
            {
                var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page.CodePage)!;
                string letters = encoding.GetString(used).ToLowerInvariant();
                int fit = page.Alphabets.Max(alphabet =>
                    used.Where(
                            (_, index) => alphabet.Contains(letters[index]) || "–„“”’°\u00A0".Contains(letters[index])
                        )
                        .Sum(value => counts[value])
                );
                return (Encoding: encoding, Letters: letters, Fit: fit);
            })
            .OrderByDescending(reading => reading.Fit)
            .ToList();

        var best = readings[0];
        bool tied = readings.Skip(1).Any(other => other.Fit == best.Fit && other.Letters != best.Letters);
        if (tied || best.Fit < 0.8 * used.Sum(value => counts[value]))
        {
            findings.Warn(
                Message.Of(
                    $"""
                    The file does not state its encoding, and was read as {best.Encoding.WebName}.
                    If accented letters look wrong, save it as CSV UTF-8.
                    """
                ),
                file.Name
            );
        }

        return best.Encoding;
    }
}
