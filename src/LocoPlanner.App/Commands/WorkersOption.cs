using System.CommandLine;

namespace LocoPlanner.App;

/// <summary>--workers: how many plans a process makes at once.</summary>
internal sealed class WorkersOption
{
    private const int Most = 16;

    private readonly Option<int?> workers = new("--workers") { HelpName = "N" };
    private readonly int fewest;

    public WorkersOption(Command command, int fewest, string description)
    {
        this.fewest = fewest;
        workers.Description = $"{description} Default: one for each core, from 2 to 8.";
        command.Add(workers);
    }

    public int Read(ParseResult parsed)
    {
        int count = parsed.GetValue(workers) ?? Math.Clamp(Environment.ProcessorCount, 2, 8);
        return count >= fewest && count <= Most
            ? count
            : throw new BadInputException(
                Message.Of($"The number of workers must be between {fewest} and {Most}, not {count}.")
            );
    }
}
