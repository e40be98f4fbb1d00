using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Turns the doubts about columns into questions for a page, and into problems that say how a command answers them.
/// </summary>
internal static class ColumnQuestions
{
    public static List<ColumnQuestion> Ask(IEnumerable<Table> tables, ColumnChoices choices, Findings findings)
    {
        var questions = new List<ColumnQuestion>();
        foreach (var table in tables)
        {
            foreach (var (field, candidates, areRivals) in table.Doubts)
            {
                bool taken =
                    table.Kind is TableKind.Roster or TableKind.Outages
                    || ServiceFields.Describe(table.Kind)
                    || choices.Has(field)
                    || questions.Exists(question => question.Field == field.Name);
                string name = taken ? $"{table.Schema!.Name}.{field.Name}" : field.Name;
                var headers = candidates.ConvertAll(column => table.Headers[column].Text);
                var shown = Message.Some(headers.ConvertAll(CellText.Excerpt), 30);
                var cause =
                    areRivals
                        ? Message.Of(
                            $"Several columns could be {field.Name}: {shown}. Choose one with --column {name}=HEADER."
                        )
                    : headers.Count > 0
                        ? Message.Of(
                            $"""
                            The column {field.Name} is missing.
                            If it is one of these, choose it with --column {name}=HEADER: {shown}.
                            """
                        )
                    : Message.Of($"The column {field.Name} is missing.");
                findings.Refuse(cause, table.Place, table.HeaderRow.Number, field.Name);
                if (headers.Count > 0)
                {
                    questions.Add(new ColumnQuestion(table.Source.File, table.Source.Sheet, name, headers));
                }
            }
        }

        return questions;
    }
}
