using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>What the user has said that a file or sheet is, which overrules its headers.</summary>
internal sealed class TableRoles(IReadOnlyDictionary<string, TableKind?> roles)
{
    public bool Decides(RawTable source) => KeyOf(source) is not null;

    public bool LeavesOut(RawTable source) => KeyOf(source) is { } key && roles[key] is null;

    public Table Recognise(RawTable source, TableRecogniser recogniser)
    {
        var table = recogniser.Recognise(source);
        if (KeyOf(source) is not { } key || roles[key] == table.Kind)
        {
            return table;
        }

        return Array.Find(Schema.All, schema => schema.Kind == roles[key]) is { } chosen
            ? recogniser.RecogniseAs(chosen, source)
            : new Table(source, table.HeaderRow, table.Headers, table.Rows);
    }

    public void WarnOfUnfound(List<RawTable> sources, Findings findings)
    {
        var keys = roles.Count == 0 ? [] : roles.Keys;
        foreach (string key in keys.Where(key => !sources.Exists(source => Names(key, source))))
        {
            findings.Warn(Message.Of($"A role was chosen for “{key}”, but no file or sheet has that name."));
        }
    }

    /// <summary>What is said of one sheet comes before what is said of its workbook.</summary>
    private string? KeyOf(RawTable source) =>
        roles.Count == 0 ? null
        : roles.ContainsKey(source.Place) ? source.Place
        : source.Sheet is { } sheet && roles.ContainsKey(sheet) ? sheet
        : roles.Keys.FirstOrDefault(key => Names(key, source));

    private static bool Names(string key, RawTable source) =>
        key == source.Place || key == source.Sheet || key == source.File || key == Path.GetFileName(source.File);
}
