namespace LocoPlanner.Files.Tests;

public class TypeCellTests
{
    [Theory]
    [InlineData("bármelyik", "", 1)]
    [InlineData("egal", "", 1)]
    [InlineData("n/a", "", 1)]
    [InlineData("V63 vagy V43", "V63|V43", 1)]
    [InlineData("BR 185 oder BR 193", "BR 185|BR 193", 1)]
    [InlineData("2 × V43", "V43", 2)]
    [InlineData("V43 (2x)", "V43", 2)]
    [InlineData("V43x2", "V43", 2)]
    [InlineData("2 db v43", "V43", 2)]
    [InlineData("V43 + V43+V43", "V43", 3)]
    [InlineData("V43 Doppeltraktion", "V43", 2)]
    [InlineData("2xV43 or 2xV63", "V43|V63", 2)]
    [InlineData("Traxx 2", "Traxx 2", 1)]
    [InlineData("2TE10", "2TE10", 1)]
    public void A_type_cell_gives_the_types_and_the_number(string cell, string types, int locos)
    {
        var order = Read("V43", cell).MonthOrThrow().Orders[1];

        Assert.Equal((types, locos), (string.Join('|', order.Types), order.Locos));
    }

    [Theory]
    [InlineData("V43+V63")]
    [InlineData("2xV43 or V63")]
    public void A_mixed_pair_is_refused(string cell) =>
        Assert.Contains("row 3, column Type", Read("V43", cell).Refusal());

    [Fact]
    public void Any_is_a_name_where_it_is_the_only_type() =>
        Assert.Equal(["ANY"], Read("ANY", "ANY").MonthOrThrow().Orders[0].Types);

    [Fact]
    public void A_column_of_cargoes_becomes_a_note()
    {
        var reading = Read("Kohle", "Holz");

        Assert.All(reading.MonthOrThrow().Orders, order => Assert.Empty(order.Types));
        Assert.Contains("(Kohle, Holz)", reading.Warned());
    }

    [Fact]
    public void Unknown_words_are_questioned() =>
        Assert.Contains("of its own: bauxite, malt", Read("bauxite", "malt").Warned());

    private static MonthReading Read(string first, string second) =>
        Given.Read(
            $"{Given.OrderHeader},Type\nF1,A,2026-09-14 04:00,B,06:00,{first}\nF2,B,2026-09-14 08:00,A,10:00,{second}"
        );
}
