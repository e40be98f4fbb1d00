using System.CommandLine;

namespace LocoPlanner.App;

/// <summary>The options that keep a report to some days, locomotives or stations. The plan is made whole.</summary>
internal sealed class PrintOptions
{
    public const string Prefix = "--print-";

    private readonly Option<string> from = new(Prefix + "from")
    {
        HelpName = "DATE",
        Description = "The first day that the reports hold. The plan and its JSON stay whole.",
    };
    private readonly Option<string> to = new(Prefix + "to")
    {
        HelpName = "DATE",
        Description = "The last day that the reports hold.",
    };
    private readonly Option<string[]> locomotives = new(Prefix + "locomotive")
    {
        HelpName = "NAME",
        Description = "The reports hold only this locomotive. May be repeated.",
    };
    private readonly Option<string[]> stations = new(Prefix + "station")
    {
        HelpName = "NAME",
        Description = "The reports hold only this station or depot. May be repeated.",
    };

    public PrintOptions(Command command) => Array.ForEach<Option>([from, to, locomotives, stations], command.Add);

    /// <param name="formats">Those of the files to be written.</param>
    public ReportScope Scope(ParseResult parsed, IEnumerable<PlanFormat> formats)
    {
        var scope = ReportScope.Parse(
            parsed.GetValue(from),
            parsed.GetValue(to),
            parsed.GetValue(locomotives) ?? [],
            parsed.GetValue(stations) ?? [],
            Prefix
        );
        return scope.IsWhole || formats.Any(format => format != PlanFormat.Json)
            ? scope
            : throw new BadInputException(
                Message.Of($"The --print options need --out with a .csv, .xlsx or .pdf file.")
            );
    }
}
