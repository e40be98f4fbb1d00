using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LocoPlanner.Storage;

/// <summary>A backup that has been found whole.</summary>
/// <remarks>
/// It is a zip archive of manifest.json and one file for each table, in the text format of PostgreSQL's COPY.
/// The archive's comment, which ends the file, is the SHA-256 of every byte before it.
/// </remarks>
public sealed class BackupFile : IDisposable
{
    internal const int Format = 1;

    private const string ManifestName = "manifest.json";
    private const int SealLength = 2 * SHA256.HashSizeInBytes;

    private readonly ZipArchive archive;

    private BackupFile(ZipArchive archive)
    {
        this.archive = archive;
        using var manifest = Read(ManifestName);
        Contents = JsonSerializer.Deserialize<Manifest>(manifest, JsonSerializerOptions.Web)!;
        bool isWhole = Contents is { Migration: not null, Tables: not null } && Contents.Tables.All(IsWhole);
        if (!isWhole)
        {
            throw new InvalidDataException();
        }

        static bool IsWhole(Table? table) => table is { Name: not null, Columns: not null };
    }

    public DateTimeOffset MadeAt => Contents.CreatedAt;

    internal Manifest Contents { get; }

    /// <exception cref="DatabaseException">The file cannot be read, is damaged, or is no backup.</exception>
    public static BackupFile Open(string path)
    {
        FileStream? file = null;
        try
        {
            file = File.OpenRead(path);
            byte[] seal = new byte[SealLength];
            byte[] expected = SealOf(file);
            file.ReadExactly(seal);
            return seal.SequenceEqual(expected)
                ? new BackupFile(new ZipArchive(file))
                : throw new InvalidDataException();
        }
        catch (Exception failure) when (IsFileFailure(failure) || failure is InvalidDataException or JsonException)
        {
            file?.Dispose();
            string fault = file is null
                ? $"cannot be read: {failure.Message}"
                : "is damaged, or is no LocoPlanner backup. Nothing has been restored.";
            throw new DatabaseException($"{path} {fault}", failure);
        }
    }

    public void Dispose() => archive.Dispose();

    /// <summary>
    /// Written aside and then renamed, so that an earlier backup of that name gives way only to a whole one.
    /// </summary>
    /// <param name="fill">Is given a way to begin each table's file.</param>
    internal static void Write(string path, Manifest manifest, Action<Func<Table, Stream>> fill)
    {
        string aside = $"{path}.{Guid.NewGuid():N}.part";
        try
        {
            using (var file = CreatePrivate(aside))
            {
                WriteArchive(file, manifest, fill);
                file.Write(SealOf(file));
                file.Flush(flushToDisk: true);
            }

            File.Move(aside, path, overwrite: true);
        }
        catch (Exception failure) when (IsFileFailure(failure))
        {
            string cause = failure.Message.Replace(aside, path, StringComparison.Ordinal);
            throw new DatabaseException($"{path} cannot be written: {cause}", failure);
        }
        finally
        {
            if (File.Exists(aside))
            {
                File.Delete(aside);
            }
        }
    }

    internal Stream Read(string name) => (archive.GetEntry(name) ?? throw new InvalidDataException()).Open();

    /// <summary>Its comment keeps the place for the seal.</summary>
    private static void WriteArchive(FileStream file, Manifest manifest, Action<Func<Table, Stream>> fill)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        archive.Comment = new string('0', SealLength);
        using (var entry = archive.CreateEntry(ManifestName).Open())
        {
            JsonSerializer.Serialize(entry, manifest, JsonSerializerOptions.Web);
        }

        fill(table => archive.CreateEntry(table.FileName).Open());
    }

    private static bool IsFileFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>It holds password hashes and the keys of the cookies.</summary>
    private static FileStream CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }

    /// <summary>Leaves the file's position where the seal belongs.</summary>
    private static byte[] SealOf(FileStream file)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        for (file.Position = 0; file.Length - SealLength - file.Position is var left and > 0; )
        {
            hash.AppendData(buffer, 0, file.Read(buffer, 0, (int)Math.Min(left, buffer.Length)));
        }

        return Encoding.ASCII.GetBytes(Convert.ToHexString(hash.GetHashAndReset()));
    }

    /// <param name="Migration">The schema that the tables have.</param>
    /// <param name="Tables">Each comes after those that it refers to.</param>
    internal sealed record Manifest(
        [property: JsonPropertyName("format")] int Format,
        [property: JsonPropertyName("migration")] string Migration,
        [property: JsonPropertyName("createdAt")] DateTimeOffset CreatedAt,
        [property: JsonPropertyName("tables")] IReadOnlyList<Table> Tables
    );

    internal sealed record Table(
        [property: JsonPropertyName("name")] string Name,
        [property: JsonPropertyName("columns")] IReadOnlyList<string> Columns
    )
    {
        internal string FileName => $"{Name}.tsv";

        internal string WithColumns => $"{Sql.Quote(Name)} ({string.Join(", ", Columns.Select(Sql.Quote))})";
    }
}
