using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Takes a column headed "Type" for notes where it says what the trains carry.</summary>
internal static class CargoColumn
{
    public static void PassOver(Table table, Findings findings)
    {
        int column = table[Field.Types];
        if (column < 0 || table.Chosen.Contains(Field.Types))
        {
            return;
        }

        List<string> names =
        [
            .. table.Rows.Select(row => row[column]).Distinct().Where(cell => !CellText.IsBlank(cell)),
        ];
        var cargoes = names.FindAll(name => !name.Any(char.IsAsciiDigit) && Vocabulary.Cargo.Around(name) is not null);
        if (cargoes.Count * 2 <= names.Count)
        {
            return;
        }

        string header = table.Headers[column].Text;
        var shown = Message.Some(cargoes.ConvertAll(CellText.Excerpt), 5);
        table.Columns.Remove(Field.Types);
        var cause = Message.Of(
            $"""
            The column {header} seems to hold cargoes or kinds of train ({shown}), so it is kept as a note.
            If they are locomotive types, choose it on the upload page or with --column types=HEADER.
            """
        );
        findings.Warn(cause, table.Place);
    }
}
