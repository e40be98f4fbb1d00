using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>
/// Keeps uploads while the planner looks them over, and the planner's answers about them for good.
/// </summary>
public sealed class UploadStore(Database database)
{
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(7);

    /// <summary>Sets the other choices apart from those of columns, in their table. No header holds it.</summary>
    private const string ChoiceMark = "\n";

    public async Task AddAsync(Upload upload)
    {
        await using var db = database.Open();
        var oldest = DateTimeOffset.UtcNow - KeptFor;
        await db.Uploads.Where(row => row.CreatedAt < oldest).ExecuteDeleteAsync();
        db.Add(upload);
        await db.SaveChangesAsync();
    }

    public async Task<Upload?> FindAsync(Guid id)
    {
        await using var db = database.Open();
        return await db
            .Uploads.Include(row => row.Files.OrderBy(file => file.Position))
            .SingleOrDefaultAsync(row => row.Id == id);
    }

    public async Task RemoveAsync(Guid id)
    {
        await using var db = database.Open();
        await db.Uploads.Where(row => row.Id == id).ExecuteDeleteAsync();
    }

    /// <summary>For each header that has been asked about, the field that it holds.</summary>
    public async Task<Dictionary<string, string>> RememberedColumnsAsync()
    {
        await using var db = database.Open();
        return await db
            .ColumnChoices.Where(row => !row.Header.StartsWith(ChoiceMark))
            .ToDictionaryAsync(row => row.Header, row => row.Field);
    }

    /// <summary>What was chosen for each of these subjects, such as a table, where anything was.</summary>
    public async Task<Dictionary<string, string>> RememberedChoicesAsync(IEnumerable<string> subjects)
    {
        await using var db = database.Open();
        List<string> keys = [.. subjects.Select(subject => ChoiceMark + subject)];
        return await db
            .ColumnChoices.Where(row => keys.Contains(row.Header))
            .ToDictionaryAsync(row => row.Header[ChoiceMark.Length..], row => row.Field);
    }

    public Task RememberChoiceAsync(string subject, string choice) => RememberColumnAsync(ChoiceMark + subject, choice);

    public async Task RememberColumnAsync(string header, string field)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO column_choices (header, field) VALUES ({header}, {field})
            ON CONFLICT (header) DO UPDATE SET field = excluded.field
            """
        );
    }
}
