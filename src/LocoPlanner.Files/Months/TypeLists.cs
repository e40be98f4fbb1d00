using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Reads the cells that list an order's locomotive types. Equal cells share one list.</summary>
internal sealed class TypeLists(TableCells cells, Upload upload)
{
    private static readonly TypeCell Any = new([], null, false);

    private readonly int column = cells.Table[Field.Types];
    private readonly Spellings types = upload.Types;
    private readonly Dictionary<string, TypeCell> lists = [];

    public TypeCell Read(RawRow row)
    {
        string cell = row[column];
        if (lists.TryGetValue(cell, out var list))
        {
            return list;
        }

        if (cell.Length > 0 && cells.Name(row, column) is null)
        {
            return Any;
        }

        var written = upload.TypesIn(cell);
        if (written.IsMixed)
        {
            var cause = Message.Of(
                $"""
                “{cell}” mixes types or numbers of locomotives, but an order takes a fixed number of one type.
                Write it like 2xV43, or V43|V63 with the number in the column locos.
                """
            );
            cells.Refuse(row, column, cause);
            return Any;
        }

        string[] names =
        [
            .. written.Names.SelectMany(name => SplitAtSlashes(row, name)).Select(name => types[name]).Distinct(),
        ];
        return lists[cell] = written with { Names = Array.Exists(names, MeansAny) ? [] : names };
    }

    /// <summary>Under a bare "Type", a word with no number in it may be anything.</summary>
    public void WarnOfOddNames()
    {
        if (column < 0 || cells.Table.Chosen.Contains(Field.Types))
        {
            return;
        }

        bool isBare = Vocabulary.BareType.Has(cells.Table.Headers[column].Text);
        var names = lists.Values.SelectMany(list => list.Names).Distinct().Where(name => !upload.ListsType(name));
        List<string> odd = [.. names.Where(IsOdd)];
        if (odd.Count > 0 && types.NameCount > 1)
        {
            var cause = Message.Of(
                $"""
                Each of these is read as a locomotive type of its own: {Message.Some(odd, 10)}.
                If the column holds something else, leave it out with --column types=.
                """
            );
            cells.WarnOnce(cells.Table.HeaderRow, column, cause);
        }

        // "V43 with banker", "BR 185" and "V43 V63" say something of a type that the month has.
        bool QualifiesAnother(string name)
        {
            string[] words = name.Split(' ');
            string[] rest = Array.FindAll(words, word => !word.Any(char.IsAsciiDigit) || types.Find(word) is null);
            return words.Length > 1 && rest.Length < words.Length && Array.TrueForAll(rest, IsRemark);
        }

        static bool IsRemark(string word) =>
            word is ['(', ..] || char.IsLower(word[0]) && word.Length > 1 || Vocabulary.Class.Has(word);

        bool IsOdd(string name) =>
            QualifiesAnother(name)
            || (name.Contains(' ') && Vocabulary.AnyType.Around(name) is not null)
            || Vocabulary.Cargo.Has(name)
            || Vocabulary.Traction.Has(name)
            || name.Contains('?')
            || Words.In(name).Any(Vocabulary.Except.Has)
            || (isBare && !name.Any(char.IsAsciiDigit));
    }

    /// <summary>Where it is the month's only type, or a listed one, "any" is that type's name.</summary>
    private bool MeansAny(string name) =>
        (name == "*" || Vocabulary.AnyType.Has(name)) && types.NameCount > 1 && !upload.ListsType(name);

    /// <summary>V43/V63 is two types if both are known on their own, but a slash may also be part of a name.</summary>
    private string[] SplitAtSlashes(RawRow row, string name)
    {
        string[] parts = name.Split('/', StringSplitOptions.TrimEntries);
        if (parts.Length == 1 || Array.TrueForAll(parts, part => types.Find(part) is not null))
        {
            return parts;
        }

        cells.WarnOnce(row, column, Message.Of($"“{name}” is read as one type. To allow several, put | between them."));
        return [name];
    }
}
