using System.Text;
using System.Text.Json;
using LocoPlanner.Flows;

namespace LocoPlanner.Files.Tests;

public class DimacsTests
{
    private const string Ends = "p max 3 2\nn 1 s\nn 3 t\n";
    private const string Chain = Ends + "a 1 2 2 9\na 2 3 7\n";
    private const string Transport = "p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 3 10\na 1 2 1 inf 20\n";

    [Theory]
    [InlineData("glpk-sample.min", 213)]
    [InlineData("netgen101.min", 6191726)]
    [InlineData("netgen104.min", -19100371)]
    [InlineData("netgen110.min", 8975048)]
    [InlineData("netgen126.min", 18802218)]
    [InlineData("netgen146.min", 2253113811)]
    [InlineData("netgen_8_08a.min", 142274536)]
    [InlineData("netgen_8_13a.min", 1184953451)]
    [InlineData("AURV19V6.min", -61593077684)]
    [InlineData("circulation_100_0_10.min", -352582)]
    public void A_published_minimum_cost_is_found(string file, long optimum) =>
        Assert.Equal(optimum, Value(Solve(Published(file))));

    [Theory]
    [InlineData("glpk-sample.max", 29)]
    [InlineData("boost-example.max", 13)]
    public void Every_algorithm_finds_a_published_maximum(string file, long optimum)
    {
        string text = Published(file);

        Assert.All(FlowAlgorithm.All, algorithm =>
            Assert.Equal(optimum, Value(Solve(text, new() { Algorithm = algorithm.Name })))
        );
    }

    [Fact]
    public void The_published_maximum_of_a_network_built_to_be_hard_is_found() =>
        Assert.Equal(8207, Value(Solve(Published("ak-4102.max"), new() { Algorithm = "pseudoflow" })));

    [Theory]
    [InlineData(Chain, false, "optimal", "7", "[7,7]", "[1,2]")]
    [InlineData(Chain, true, "optimal", "2", "[2,2]", "[1]")]
    [InlineData(Ends + "a 1 2 3\na 2 3 4 8\n", false, "infeasible", "null", "[]", "[2]")]
    [InlineData(Ends + "a 1 2 inf\na 2 3 9223372036854775807\n", false, "unbounded", "null", "[]", "[]")]
    public void The_answer_numbers_nodes_as_the_file_does(
        string text,
        bool minimize,
        string status,
        string value,
        string flow,
        string cut
    )
    {
        var answer = Solve(text, new() { Minimize = minimize, Repeat = 2 });

        Assert.Equal(status, answer.GetProperty("status").GetString());
        Assert.Equal(
            [value, flow, cut],
            new[] { "value", "flow", "cut" }.Select(field => answer.GetProperty(field).GetRawText())
        );
        Assert.True(
            answer.GetProperty("pivots").GetInt64() >= 0 && answer.GetProperty("milliseconds").GetDouble() >= 0
        );
    }

    [Fact]
    public void A_minimum_cost_is_proven_by_potentials_and_may_pass_64_bits()
    {
        var answer = Solve(Transport);
        var potentials = answer.GetProperty("potentials").Deserialize<long[]>();

        Assert.Equal(
            (70, "[3,2]", 20),
            (Value(answer), answer.GetProperty("flow").GetRawText(), potentials[1] - potentials[0])
        );
        Assert.False(answer.TryGetProperty("cut", out _));
        Assert.Equal(
            "4000000000000000000000",
            Solve("p min 1 1\na 1 1 4000000000000000000 inf 1000").GetProperty("value").GetRawText()
        );
    }

    [Fact]
    public void Comments_blank_lines_tabs_and_a_byte_order_mark_are_allowed() =>
        Assert.Equal(
            4,
            Value(
                Solve(
                    "\uFEFFc árvíz and many more words than any other line has\r\n\r\n"
                        + "  p\tmax  2 1 \r\ncomment\r\na 1 2 4\r\nn 2 t\r\nn 1 s"
                )
            )
        );

    [Theory]
    [InlineData("", 1, "without a problem line")]
    [InlineData("c first\na 1 2 3", 2, "must come before")]
    [InlineData("p sp 2 1", 1, "p max NODES ARCS")]
    [InlineData("p max 0 0", 1, "at least one node")]
    [InlineData("p max 2 -1", 1, "negative number of arcs")]
    [InlineData("p max 2000000000 1", 1, "too large")]
    [InlineData("p min 2 9000000000000000000", 1, "too large")]
    [InlineData(Ends + "p max 3 2", 4, "on line 1")]
    [InlineData(Ends + "x\u001b 1", 4, "not “x?”")]
    [InlineData(Ends + "n 2 s", 4, "only one source")]
    [InlineData(Ends + "n 2 5", 4, "n NODE s")]
    [InlineData("p max 3 0\nn 1 s\nn 1 t", 3, "Node 1 has a node line already")]
    [InlineData("p max 3 0\nn 1 s", 1, "no sink")]
    [InlineData("p max 3 0\nn 1 t", 1, "no source")]
    [InlineData(Ends + "a 1 4 5", 4, "no node 4")]
    [InlineData(Ends + "a 0 2 5", 4, "no node 0")]
    [InlineData(Ends + "a 1 2", 4, "a TAIL HEAD CAPACITY")]
    [InlineData(Ends + "a 1 2 0 5 1 1 1 1", 4, "a TAIL HEAD CAPACITY")]
    [InlineData(Ends + "a 1 2 1.5", 4, "“1.5” is not a whole number")]
    [InlineData(Ends + "a 1 2 9223372036854775808", 4, "64 bits")]
    [InlineData(Ends + "a 1 2 -1", 4, "below the lower bound 0")]
    [InlineData(Ends + "a 1 2 9223372036854775807 inf", 4, "must be less than")]
    [InlineData(Ends + "a 1 2 5", 1, "promises 2 arcs, but the file has 1")]
    [InlineData(Chain + "a 1 3 5", 6, "one more")]
    [InlineData("p min 2 1\na 1 2 0 5", 2, "LOWER UPPER COST")]
    [InlineData("p min 2 0\nn 1 s", 2, "not a whole number")]
    public void A_malformed_file_is_refused_with_its_line(string text, int line, string cause)
    {
        var problem = Assert.Single(Assert.Throws<BadInputException>(() => Solve(text)).Problems);

        Assert.StartsWith($"net.txt, line {line}: ", problem.ToString());
        Assert.Contains(cause, problem.Cause.ToString());
    }

    [Theory]
    [InlineData(Chain, "simplex", null, false, null, "Choose from: network-simplex, ford-fulkerson")]
    [InlineData(Chain, "dinic", "greedy", false, null, "Choose from: phase-one, feasibility-mbu")]
    [InlineData(Chain, "dual-mbu", "phase-one", false, null, "takes no start")]
    [InlineData(Chain, null, null, false, 0, "between 1 and 1,000")]
    [InlineData(Transport, "dinic", null, false, null, "only network-simplex solves")]
    [InlineData(Transport, null, null, true, null, "no source and sink")]
    [InlineData(
        Ends + "a 1 3 9000000000000000000\na 1 3 9000000000000000000",
        "dinic",
        null,
        false,
        null,
        "overflow 64 bits"
    )]
    public void What_cannot_be_solved_as_asked_is_refused_with_nothing_written(
        string text,
        string? algorithm,
        string? start,
        bool minimize,
        int? repeat,
        string cause
    )
    {
        var options = new DimacsOptions
        {
            Algorithm = algorithm,
            Start = start,
            Minimize = minimize,
            Repeat = repeat,
        };
        var output = new MemoryStream();

        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => Dimacs.Solve("net.txt", Stream(text), options, output)).Message
        );
        Assert.Equal(0, output.Length);
    }

    [Fact]
    public void A_start_that_is_not_used_gets_a_warning()
    {
        var options = new DimacsOptions { Start = "feasibility-mbu" };

        Assert.Contains(
            "was not used",
            Assert.Single(Dimacs.Solve("net.txt", Stream(Chain), options, new MemoryStream())).ToString()
        );
        Assert.Empty(Dimacs.Solve("net.txt", Stream(Chain), options with { Algorithm = "dinic" }, new MemoryStream()));
    }

    private static string Published(string file) => File.ReadAllText(Checkout.ReferenceData($"dimacs/{file}"));

    private static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    private static long Value(JsonElement answer) => answer.GetProperty("value").GetInt64();

    private static JsonElement Solve(string text, DimacsOptions? options = null)
    {
        var output = new MemoryStream();
        Dimacs.Solve("net.txt", Stream(text), options ?? new DimacsOptions(), output);
        return JsonElement.Parse(output.ToArray());
    }
}
