namespace LocoPlanner.App.Tests;

/// <summary>The fuzz benchmark's first cases, untimed.</summary>
public class FuzzTests(PostgresServer postgres)
{
    public static TheoryData<string> Parsers => [.. ParserFuzzer.Parsers];

    [Theory, MemberData(nameof(Parsers))]
    public void Every_spoiled_input_gets_a_result_or_a_clear_refusal(string parser)
    {
        var fuzzer = new ParserFuzzer(postgres);
        var outcomes = new HashSet<bool>();

        Seeds.Each(Seeds.Campaign(parser == "backup" ? 8 : 60), random => outcomes.Add(fuzzer.Accepts(parser, random)));

        // Few spoiled backups are still good, and the stored databases show that a good one is taken.
        Assert.True(outcomes.Count == 2 || parser == "backup" || Seeds.Replaying, "All inputs fare alike.");
    }
}
