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
        Assert.Equal("Szob", Given.Read(new ReadOptions { RememberedColumns = new Dictionary<string, string> { ["Rendeltetés"] = "to" } }, table).MonthOrThrow().Orders[0].To);
    }

    [Fact]
    public void Two_candidates_are_never_guessed_between()
    {
        string table = Given.OneOrder.Replace("order_id", "megbízás,vonatszám").Replace("F1", "M7,F1");

        Assert.Equal(["megbízás", "vonatszám"], Assert.Single(Given.Read(table).ColumnQuestions).Candidates);
        var order = Given.Read(Given.Columns("order_id=vonatszám"), table).MonthOrThrow().Orders[0];
        Assert.Equal(("F1", "megbízás: M7"), (order.Id, order.Notes));
    }

    [Theory, InlineData("colour=to", "no field"), InlineData("to=nowhere", "in none of the tables")]
    public void A_choice_that_fits_nothing_is_refused(string choice, string cause) =>
        Assert.Contains(cause, Assert.Single(Given.Read(Given.Columns(choice), Given.OneOrder).Problems).ToString());

    [Theory, InlineData(DateOrder.DayFirst, "2026-09-01 04:10"), InlineData(DateOrder.MonthFirst, "2026-01-09 04:10")]
    public void The_order_of_dates_is_asked_when_nothing_settles_it(DateOrder answer, string departure)
    {
        Assert.NotNull(Given.Read(Slashes).DateOrderQuestion);
        Assert.Contains("--date-order", Assert.Single(Given.Read(Slashes).Problems).ToString());
        Assert.Equal(departure, Given.Read(new ReadOptions { DateOrder = answer }, Slashes).MonthOrThrow().Orders[0].Departure.ToString());
    }
}
