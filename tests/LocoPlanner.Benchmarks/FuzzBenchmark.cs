using System.Diagnostics;
using System.Globalization;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// <c>fuzz [CASES [FIRST_SEED [PARSER...]]]</c>. The first input of each kind of fault is kept in artifacts/fuzz.
/// </summary>
internal static class FuzzBenchmark
{
    private const ulong MostHeapBytes = 1 << 30;

    /// <summary>A backup takes a new database, so it gets this many times fewer cases.</summary>
    private const int BackupCost = 100;

    private const int StackBytes = 1 << 20;

    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(10);

    public static bool Run(string[] arguments)
    {
        AppContext.SetData("GCHeapHardLimit", MostHeapBytes);
        GC.RefreshMemoryLimit();
        int[] numbers = [.. arguments.Take(2).Select(text => int.Parse(text, CultureInfo.InvariantCulture))];
        var (cases, first) = (numbers is [] ? 20_000 : numbers[0], numbers is [_, var seed] ? seed : 1);
        var postgres = new PostgresServer();
        try
        {
            Console.WriteLine("| Parser | Results | Refusals | Faults | Longest ms |\n|---|--:|--:|--:|--:|");
            string[] parsers = arguments is [_, _, _, ..] ? arguments[2..] : ParserFuzzer.Parsers;
            return parsers.Sum(parser => Faults(new(postgres), parser, first, cases / CostOf(parser))) == 0;
        }
        finally
        {
            postgres.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    private static int CostOf(string parser) => parser == "backup" ? BackupCost : 1;

    private static int Faults(ParserFuzzer fuzzer, string parser, int first, int cases)
    {
        var (results, refusals, faults, longest) = (0, 0, 0, 0L);
        var kinds = new HashSet<string>();
        foreach (int seed in Enumerable.Range(first, cases))
        {
            var watch = Stopwatch.StartNew();
            var (isAccepted, fault) = Attempt(() => fuzzer.Accepts(parser, new Random(seed)));
            longest = Math.Max(longest, watch.ElapsedMilliseconds);
            _ =
                fault is not null ? faults++
                : isAccepted ? results++
                : refusals++;
            if (fault is not null && kinds.Add(KindOf(fault)))
            {
                Keep(fuzzer, $"{parser}-{seed}", fault);
            }

            // Its thread cannot be stopped, and would slow all that follow.
            if (fault is TimeoutException)
            {
                break;
            }
        }

        Console.WriteLine($"| {parser} | {results} | {refusals} | {faults} | {longest} |");
        return faults;
    }

    private static (bool IsAccepted, Exception? Fault) Attempt(Func<bool> attempt)
    {
        var (isAccepted, fault) = (false, (Exception?)null);
        var thread = new Thread(Try, StackBytes) { IsBackground = true };
        thread.Start();
        return thread.Join(MostTime) ? (isAccepted, fault) : (false, new TimeoutException());

        void Try()
        {
            try
            {
                isAccepted = attempt();
            }
            catch (Exception failure)
            {
                fault = failure;
            }
        }
    }

    private static string KindOf(Exception fault)
    {
        var ours = fault.StackTrace?.Split('\n').Where(frame => frame.Contains("at LocoPlanner.")).Take(2) ?? [];
        return $"{fault.GetType().Name} {string.Concat(ours.Select(frame => frame.Trim()))}";
    }

    private static void Keep(ParserFuzzer fuzzer, string name, Exception fault)
    {
        string folder = Directory.CreateDirectory(Checkout.PathOf($"artifacts/fuzz/{name}")).FullName;
        File.WriteAllText(Path.Combine(folder, "fault.log"), fault.ToString());
        foreach (var file in fuzzer.Input)
        {
            File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content);
        }

        Console.Error.WriteLine($"{name}: {fault.GetType().Name}");
    }
}
