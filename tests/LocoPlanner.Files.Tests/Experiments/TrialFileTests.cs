using System.Globalization;
using System.Text;
using System.Text.Json;

namespace LocoPlanner.Files.Tests;

public class TrialFileTests
{
    private static readonly TrialResult[] Results =
    [
        new("V43", "dinic", "greedy", 6, 8, 2, 1, 5, 3, 1.25),
        new("=Fő", "dual-mbu", null, 4, 4, null, 1, 0, 0, 7),
    ];

    [Fact]
    public void JSON_has_the_fields_that_scripts_rely_on_and_reads_back()
    {
        var output = new MemoryStream();
        TrialFile.WriteJson(Results, output);

        Assert.Equal(
            [
                "type",
                "algorithm",
                "start",
                "nodes",
                "arcs",
                "startLocomotives",
                "locomotives",
                "pivots",
                "degeneratePivots",
                "milliseconds",
            ],
            JsonElement.Parse(output.ToArray())[1].EnumerateObject().Select(field => field.Name)
        );
        Assert.Equal(Results, JsonSerializer.Deserialize<TrialResult[]>(output.ToArray(), JsonSerializerOptions.Web));
    }

    [Theory]
    [InlineData("en-GB", "V43,dinic,greedy,6,8,2,1,5,3,1.25", "'=Fő,dual-mbu,,4,4,,1,0,0,7")]
    [InlineData("hu-HU", "V43;dinic;greedy;6;8;2;1;5;3;\"1,25\"", "'=Fő;dual-mbu;;4;4;;1;0;0;7")]
    public void CSV_suits_the_reader_and_keeps_a_type_from_being_a_formula(string culture, string first, string second)
    {
        var output = new MemoryStream();
        TrialFile.WriteCsv(Results, output, CultureInfo.GetCultureInfo(culture));

        Assert.Equal([first, second, ""], Encoding.UTF8.GetString(output.ToArray()).Split("\r\n")[1..]);
    }
}
