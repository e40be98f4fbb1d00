using System.Buffers.Binary;
using System.IO.Compression;

namespace LocoPlanner.Files;

/// <summary>The records of an .xlsb workbook, for what ExcelDataReader does not read in them.</summary>
internal static class BinaryWorkbook
{
    private const int RowStart = 0;
    private const int LastCell = 11;
    private const int LastShortCell = 18;
    private const int RichTextCell = 62;

    public static IEnumerable<(int Kind, ReadOnlyMemory<byte> Body)> Records(ZipArchiveEntry part)
    {
        byte[] content = new byte[part.Length];
        using (var stream = part.Open())
        {
            stream.ReadExactly(content);
        }

        using var reader = new BinaryReader(new MemoryStream(content));
        while (reader.BaseStream.Position < content.Length)
        {
            int kind = reader.Read7BitEncodedInt();
            int length = reader.Read7BitEncodedInt();
            yield return (kind, content.AsMemory((int)reader.BaseStream.Position, length));
            reader.BaseStream.Position += length;
        }
    }

    /// <summary>
    /// Some programs write a short record, with no column, for a cell that follows another. ExcelDataReader skips
    /// those without a word, so it is given a copy of the workbook in which every cell states its column.
    /// </summary>
    public static byte[] WithFullCells(byte[] workbook, ZipArchive archive)
    {
        if (!archive.Entries.Any(part => IsSheet(part) && Records(part).Any(record => IsShort(record.Kind))))
        {
            return workbook;
        }

        using var content = new MemoryStream();
        using (var copy = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var part in archive.Entries)
            {
                using var output = new BufferedStream(copy.CreateEntry(part.FullName, CompressionLevel.Fastest).Open());
                if (IsSheet(part))
                {
                    WriteFullCells(part, output);
                }
                else
                {
                    using var input = part.Open();
                    input.CopyTo(output);
                }
            }
        }

        return content.ToArray();
    }

    private static bool IsSheet(ZipArchiveEntry part) =>
        part.FullName.StartsWith("xl/worksheets/sheet", StringComparison.OrdinalIgnoreCase)
        && part.FullName.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);

    private static bool IsShort(int kind) => kind is > LastCell and <= LastShortCell;

    private static void WriteFullCells(ZipArchiveEntry sheet, Stream output)
    {
        using var writer = new BinaryWriter(output, System.Text.Encoding.UTF8, leaveOpen: true);
        int column = -1;
        foreach (var (kind, body) in Records(sheet))
        {
            if (IsShort(kind))
            {
                writer.Write7BitEncodedInt(kind - LastCell);
                writer.Write7BitEncodedInt(sizeof(int) + body.Length);
                writer.Write(++column);
            }
            else
            {
                column = kind switch
                {
                    RowStart => -1,
                    <= LastCell or RichTextCell => BinaryPrimitives.ReadInt32LittleEndian(body.Span),
                    _ => column,
                };
                writer.Write7BitEncodedInt(kind);
                writer.Write7BitEncodedInt(body.Length);
            }

            writer.Write(body.Span);
        }
    }
}
