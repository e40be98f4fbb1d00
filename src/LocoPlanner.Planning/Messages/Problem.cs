namespace LocoPlanner.Planning;

/// <summary>Something wrong with the input, and as much as is known of where.</summary>
/// <param name="Row">Numbered as a spreadsheet shows it.</param>
public sealed record Problem(Message Cause, string? File = null, int? Row = null, string? Column = null)
{
    /// <summary>The place and the cause in one sentence.</summary>
    public Message ToMessage() =>
        (File, Row, Column) switch
        {
            (null, _, _) => Cause,
            (_, null, _) => new Message("{0}: {1}", [File, Cause]),
            (_, _, null) => Message.Of($"{File}, row {Row:0}: {Cause}"),
            _ => Message.Of($"{File}, row {Row:0}, column {Column}: {Cause}"),
        };

    public override string ToString() => ToMessage().ToString();
}
