using Microsoft.EntityFrameworkCore;

namespace LocoPlanner.Storage;

/// <summary>
/// Keeps uploads while the planner looks them over, and the planner's answers about columns for good.
/// </summary>
public sealed class UploadStore(Database database)
{
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(7);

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
        return await db.ColumnChoices.ToDictionaryAsync(row => row.Header, row => row.Field);
    }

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
