namespace LocoPlanner.Files.Tests;

public class QuestionTests
{
    private const string Slashes = Given.OrderHeader + "\nF1,A,01/09/2026 04:10,B,01/09/2026 09:00";

    [Fact]
    public void An_unknown_column_is_asked_about_and_the_answer_can_be_remembered()
    {
        string table = Given.OneOrder.Replace(",to,", ",Rendeltetés,");

        var question = Assert.Single(Given.Read(table).ColumnQuestions);

        Assert.Equal(("to", "Rendeltetés"), (question.Field, Assert.Single(question.Candidates)));
        Assert.Equal("Szob", Given.Read(Given.Columns("to=rendeltetés"), table).MonthOrThrow().Orders[0].To);
        Assert.Equal(
            "Szob",
            Given
                .Read(
                    new ReadOptions { RememberedColumns = new Dictionary<string, string> { ["Rendeltetés"] = "to" } },
                    table
                )
                .MonthOrThrow()
                .Orders[0]
                .To
        );
    }

    [Fact]
    public void Two_candidates_are_never_guessed_between()
    {
        string table = Given.OneOrder.Replace("order_id", "megbízás,vonatszám").Replace("F1", "M7,F1");

        Assert.Equal(["megbízás", "vonatszám"], Assert.Single(Given.Read(table).ColumnQuestions).Candidates);
        var order = Given.Read(Given.Columns("order_id=vonatszám"), table).MonthOrThrow().Orders[0];
        Assert.Equal(("F1", "megbízás: M7"), (order.Id, order.Notes));
    }

    [Theory, InlineData("Train,From,Begins,To,Ends,Loco"), InlineData("Zug,Von,Zeit,Nach,Zeit,Kunde")]
    public void Orders_that_look_like_another_kind_of_table_are_asked_about(string header) =>
        Assert.Equal(
            ["departure", "arrival"],
            Given
                .Read(Given.OneOrder.Replace(Given.OrderHeader, header) + ",x")
                .ColumnQuestions.Select(question => question.Field)
        );

    [Fact]
    public void An_unused_column_of_dates_beside_arrivals_with_none_is_a_warning()
    {
        const string Table = Given.OrderHeader + ",types,Until\nF1,A,2026-09-14 04:10,B,09:00,V43,2026-09-16";

        Assert.Contains(
            "--column arrival_date=HEADER: Until",
            Assert.Single(Given.Read(Table).MonthOrThrow().Warnings).ToString()
        );
        Assert.Equal(
            "2026-09-16 09:00",
            Given.Read(Given.Columns("arrival_date=Until"), Table).MonthOrThrow().Orders[0].Arrival.ToString()
        );
    }

    [Theory, InlineData("colour=to", "no field"), InlineData("to=nowhere", "in none of the tables")]
    public void A_choice_that_fits_nothing_is_refused(string choice, string cause) =>
        Assert.Contains(cause, Assert.Single(Given.Read(Given.Columns(choice), Given.OneOrder).Problems).ToString());

    [Fact]
    public void A_later_table_settles_the_order_of_dates_unless_another_contradicts_it()
    {
        string dayFirst = Slashes.Replace("01/09", "13/09"),
            monthFirst = Slashes.Replace("01/09", "09/14");

        Assert.Equal("2026-09-01 04:10", Given.Read(Slashes, dayFirst).MonthOrThrow().Orders[0].Departure.ToString());
        Assert.NotNull(Given.Read(dayFirst, Slashes, monthFirst).DateOrderQuestion);
    }

    [Theory, InlineData(DateOrder.DayFirst, "2026-09-01 04:10"), InlineData(DateOrder.MonthFirst, "2026-01-09 04:10")]
    public void The_order_of_dates_is_asked_when_nothing_settles_it(DateOrder answer, string departure)
    {
        Assert.NotNull(Given.Read(Slashes).DateOrderQuestion);
        Assert.Contains("--date-order", Assert.Single(Given.Read(Slashes).Problems).ToString());
        Assert.Equal(
            departure,
            Given.Read(new ReadOptions { DateOrder = answer }, Slashes).MonthOrThrow().Orders[0].Departure.ToString()
        );
    }
}
