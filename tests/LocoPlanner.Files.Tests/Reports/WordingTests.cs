using System.Globalization;

namespace LocoPlanner.Files.Tests;

public class WordingTests
{
    [Theory]
    [InlineData("en-GB", "9@2026-03-02 delayed", "9 (2 Mar) delayed")]
    [InlineData("hu", "9@2026-03-02/2, A-B 04:10@2026-03-03.", "9/2 (márc. 2.), A-B 04:10 (márc. 3.).")]
    [InlineData("en-GB", "as in “9@2026-03-02”, 9@2026-13-02 or a@b", "as in “9@2026-03-02”, 9@2026-13-02 or a@b")]
    public void Pages_name_an_order_by_its_number_and_day_and_scripts_by_its_id(
        string language,
        string text,
        string shown
    )
    {
        var (culture, sentence) = (CultureInfo.GetCultureInfo(language), Message.Some([text]));

        Assert.Equal(shown, new Wording(culture) { NamesOrders = true }[sentence]);
        Assert.Equal(text, new Wording(culture)[sentence]);
    }
}
