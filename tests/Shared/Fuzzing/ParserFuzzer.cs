using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LocoPlanner.Files;
using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.Testing;

/// <summary>
/// Makes a spoiled input from a seed, and takes it as far as a command would. It must give a result or a clear refusal.
/// </summary>
internal sealed partial class ParserFuzzer(PostgresServer postgres)
{
    /// <summary>Larger months are only validated, as it is the readers that are on trial.</summary>
    private const int MostOrdersToPlan = 40;

    private const int SealLength = 2 * SHA256.HashSizeInBytes;

    private static readonly string[] Networks =
    [
        "p max 4 5\nn 1 s\nn 4 t\na 1 2 3\na 1 3 1 4\na 2 3 inf\na 2 4 2\na 3 4 0 5",
        "c least cost\np min 4 5\nn 1 4\nn 4 -4\na 1 2 0 3 2\na 1 3 1 4 5\na 2 3 0 inf -1\na 2 4 0 2 7\na 3 4 0 5 1",
    ];

    private static readonly Month ThreeDays = MonthReader
        .Read(InputFile.FromPaths([Checkout.PathOf("samples/three-days")]), new())
        .MonthOrThrow();

    private static readonly WallTime Noon = new(new(2026, 9, 14, 12, 0, 0));
    private static readonly Lazy<string[]> Plans = new(() => [.. GoodPlans().Select(plan => JsonOf(ThreeDays, plan))]);

    public static string[] Parsers { get; } = ["times", "numbers", "running-days", "gtfs", "dimacs", "plan", "backup"];

    /// <summary>The files of the latest case.</summary>
    public IReadOnlyList<InputFile> Input { get; private set; } = [];

    /// <summary>True for a result, and false for a refusal. Anything else throws.</summary>
    public bool Accepts(string parser, Random random)
    {
        var mutations = new Mutations(random);
        try
        {
            Action<Mutations> attempt = parser switch
            {
                "times" => _ => ReadTables(FuzzedTables.Times, mutations),
                "numbers" => _ => ReadTables(FuzzedTables.Numbers, mutations),
                "running-days" => _ => ReadTables(FuzzedTables.RunningDays, mutations),
                "gtfs" => ReadFeed,
                "dimacs" => SolveNetwork,
                "plan" => ReadPlan,
                "backup" => _ => RestoreAsync(mutations).GetAwaiter().GetResult(),
                _ => throw new ArgumentException($"Name one of {string.Join(", ", Parsers)}."),
            };
            attempt(mutations);
            return true;
        }
        catch (BadInputException refusal)
        {
            Assert.NotEmpty(refusal.Problems);
            Assert.All(refusal.Problems, problem => AssertClear(problem.ToMessage().ToString()));
            return false;
        }
        catch (DatabaseException refusal)
        {
            AssertClear(refusal.Message);
            return false;
        }
    }

    private static void AssertClear(string refusal) => Assert.DoesNotMatch(FrameworkTalk(), refusal);

    [GeneratedRegex(@"^\s*$|Exception|System\.|\(Parameter '|Object reference|Arithmetic operation|Sequence contains")]
    private static partial Regex FrameworkTalk();

    private static InputFile FileOf(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static IEnumerable<Plan> GoodPlans()
    {
        var plan = Planner.Plan(ThreeDays, new() { Tow = 1 });
        var fewer = ThreeDays with { Orders = [.. ThreeDays.Orders.SkipLast(2)] };
        yield return plan;
        yield return Planner.Replan(ThreeDays, plan.Settings, Planner.Plan(fewer, plan.Settings), Noon);
        yield return Planner.Plan(ThreeDays, new() { TimeZone = "Europe/Budapest", ShiftMinutes = 60 });
        yield return Planner.Plan(ThreeDays, new() { CycleDays = 4 });
    }

    private static string JsonOf(Month month, Plan plan)
    {
        using var json = new MemoryStream();
        PlanFile.Write(PlanFormat.Json, new("Fuzzed", month, plan, Wording.English), json);
        return Encoding.UTF8.GetString(json.ToArray());
    }

    private static Dictionary<string, string> WithOneChanged(Dictionary<string, string> good, Mutations mutations)
    {
        var files = new Dictionary<string, string>(good);
        string name = mutations.Pick([.. files.Keys]);
        files[name] = mutations.OfLines(files[name]);
        _ = mutations.OneIn(10) && files.Remove(name);
        return files;
    }

    private void ReadTables(string[][] layouts, Mutations mutations)
    {
        var tables = FuzzedTables.Filled(mutations.Pick(layouts), mutations);
        ReadMonth([.. tables.Select((text, index) => FileOf($"{index}.csv", text))], mutations);
    }

    private void ReadFeed(Mutations mutations)
    {
        var feed = WithOneChanged(FuzzedTables.Feed, mutations);
        InputFile[] files = mutations.OneIn(8)
            ? [new("feed.zip", mutations.OfBytes(Mutations.Zipped(FuzzedTables.Feed)))]
            : [.. feed.Select(file => FileOf(file.Key, file.Value))];
        ReadMonth(files, mutations);
    }

    private void ReadMonth(InputFile[] files, Mutations mutations)
    {
        var month = MonthReader.Read(Input = files, new()).MonthOrThrow();
        var settings = new PlanSettings { TimeZone = mutations.OneIn(2) ? "Europe/Budapest" : null, SearchRounds = 1 };
        Planner.Validate(month, settings);
        if (month.Orders.Count <= MostOrdersToPlan)
        {
            JsonOf(month, Planner.Plan(month, settings));
        }
    }

    private void SolveNetwork(Mutations mutations)
    {
        var file = FileOf("network", mutations.OfLines(mutations.Pick(Networks)));
        Input = [mutations.OneIn(10) ? file with { Content = mutations.OfBytes(file.Content) } : file];
        var options = new DimacsOptions
        {
            Algorithm = mutations.OneIn(2) ? mutations.Pick([.. PlanSettings.Algorithms]) : null,
            Minimize = mutations.OneIn(5),
        };
        Dimacs.Solve(file.Name, new MemoryStream(Input[0].Content), options, Stream.Null);
    }

    private void ReadPlan(Mutations mutations)
    {
        string good = mutations.Pick(Plans.Value);
        var file = FileOf("plan.json", mutations.OneIn(4) ? mutations.OfLines(good) : mutations.OfJson(good));
        Input = [mutations.OneIn(20) ? file with { Content = mutations.OfBytes(file.Content) } : file];
        if (mutations.OneIn(2))
        {
            var basis = PlanFile.ReadJson(Input[0]);
            var settings = basis.Settings with { CycleDays = null, SearchRounds = 1 };
            JsonOf(ThreeDays, Planner.Replan(ThreeDays, settings, basis, Noon));
        }
        else
        {
            var settings = RosterFile.ReadClaims(Input[0]).Settings ?? new();
            RosterJudge.Judge(ThreeDays, settings with { SearchRounds = 1 }, RosterFile.Read(Input[0], ThreeDays));
        }
    }

    /// <summary>It is sealed anew, or nothing would get past the seal.</summary>
    private async Task RestoreAsync(Mutations mutations)
    {
        using var good = ZipFile.OpenRead(
            Checkout.PathOf("tests/LocoPlanner.App.Tests/Operations/Stored/0.1.0-ec626db.backup")
        );
        var files = good.Entries.ToDictionary(entry => entry.Name, entry => new StreamReader(entry.Open()).ReadToEnd());
        if (mutations.OneIn(2))
        {
            files["manifest.json"] = mutations.OfJson(files["manifest.json"]);
        }
        else
        {
            files = WithOneChanged(files, mutations);
        }

        byte[] body = Mutations.Zipped(files, comment: new('0', SealLength))[..^SealLength];
        body = mutations.OneIn(4) ? mutations.OfBytes(body) : body;
        Input = [new("backup", [.. body, .. Encoding.ASCII.GetBytes(Convert.ToHexString(SHA256.HashData(body)))])];
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder["backup"], Input[0].Content);

        using var backup = BackupFile.Open(folder["backup"]);
        await using var database = await postgres.OpenNewAsync(Opening.ForRestore);
        await database.RestoreAsync(backup);
        Assert.NotEqual(0, await database.CountAsync("months"));
    }
}
