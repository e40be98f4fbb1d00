using LocoPlanner.Planning;

namespace LocoPlanner.Storage.Tests;

public class SentenceTests
{
    private const string Released = "late = {0} is late.\nrow = Row {0}: {1}";

    private static readonly Message Late = Message.Of($"Row {7}: {Message.Of($"{"T1"} is late.")}");

    [Fact]
    public void A_sentence_is_stored_with_its_key() =>
        Assert.Contains("""{"key":"late","text":"{0} is late.","values":["T1"]}""", With(Released).ToDocument(Late));

    [Fact]
    public void A_reworded_sentence_is_read_in_its_new_words()
    {
        var reworded = With("late = {0} runs late.\nrow = Line {0} = {1}");

        Assert.Equal("Line 7 = T1 runs late.", reworded.FromDocument(With(Released).ToDocument(Late)).ToString());
        Assert.Equal(
            "Line 7 = T1 runs late.",
            reworded.FromDocument("""["Row {0}: {1}",7,["{0} is late.","T1"]]""").ToString()
        );
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("", Released)]
    [InlineData(Released, "")]
    [InlineData(Released, "late = {0} is {1} minutes late.")]
    public void A_sentence_with_no_wording_that_fits_is_read_as_it_was_stored(string onWriting, string onReading) =>
        FilledRecords.AssertSame(Late, With(onReading).FromDocument(With(onWriting).ToDocument(Late)));

    private static SentenceShape With(string catalogue) => new(new SentenceCatalogue(catalogue, Released));
}
