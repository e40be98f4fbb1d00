namespace LocoPlanner.Storage;

/// <summary>Files that have been dropped on the page and are not yet a month.</summary>
public sealed record Upload
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>The month that they are to revise, if any.</summary>
    public Guid? MonthId { get; init; }

    public DateTimeOffset CreatedAt { get; init; } = DateTimeOffset.UtcNow;

    public List<UploadedFile> Files { get; init; } = [];
}

public sealed record UploadedFile(Guid UploadId, int Position, string Name, byte[] Content);

internal sealed record ColumnChoice(string Header, string Field);
