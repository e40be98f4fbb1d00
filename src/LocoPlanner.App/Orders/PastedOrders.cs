using System.Text;
using System.Text.RegularExpressions;

namespace LocoPlanner.App;

/// <summary>Rows from the clipboard, read as a file is read, to be added to a month.</summary>
/// <param name="Orders">None if there are problems.</param>
/// <param name="DateQuestion">Answered by a <see cref="DateOrder"/>.</param>
internal sealed partial record PastedOrders(
    IReadOnlyList<Order> Orders,
    IReadOnlyList<Assignment> Assignments,
    IReadOnlyList<Message> Problems,
    IReadOnlyList<Message> Doubts,
    Message? DateQuestion
)
{
    private const string FileName = "pasted.tsv";

    /// <summary>What rows without a header are taken to hold: the columns of the grid.</summary>
    private static readonly string[] Header = [.. Schema.OrderColumns.Select(field => field.Name), "notes"];

    public MonthEdit Edit => new(Message.Of($"{Orders.Count:# order|# orders} pasted"), AddTo);

    public static PastedOrders Read(Month month, string text, ReadOptions options)
    {
        string header = MissingHeader(text);
        var file = new InputFile(FileName, Encoding.UTF8.GetBytes(header + text));
        var reading = MonthReader.Read([file], options with { KnownFleet = month.Fleet });
        if (reading.Month is not { } read)
        {
            return Refused(reading.Problems);
        }

        var stations = new StationNames(month.Network);
        List<Order> orders =
        [
            .. read.Orders.Select(order =>
                order with
                {
                    From = stations.IdOf(order.From),
                    To = stations.IdOf(order.To),
                }
            ),
        ];
        var doubts = MonthEdits.Doubts(
            month,
            orders.SelectMany(order => new[] { order.From, order.To }),
            orders.SelectMany(order => order.Types)
        );
        var leftOut = reading.LeftOut.Select(row => AtRow(new Problem(row.Why, Row: row.Row)));
        var pasted = new PastedOrders(orders, read.Assignments, [], [.. doubts, .. leftOut, .. read.Warnings], null);
        try
        {
            pasted.AddTo(month);
            return pasted;
        }
        catch (BadInputException refusal)
        {
            return Refused(refusal.Problems);
        }

        PastedOrders Refused(IEnumerable<Problem> problems) =>
            new([], [], [.. problems.Select(AtRow)], [], reading.DateOrderQuestion);

        Message AtRow(Problem problem) =>
            problem.Row - (header.Length > 0 ? 1 : 0) is { } row and > 0
                ? Message.Of($"Row {row:0}: {problem.Cause}")
                : problem.Cause;
    }

    /// <summary>A first row that has a time in it is an order already.</summary>
    private static string MissingHeader(string text)
    {
        string[] lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (lines is not [var first, ..] || !ClockTime().IsMatch(first))
        {
            return "";
        }

        char separator = "\t;,".FirstOrDefault(first.Contains, '\t');
        int columns = lines.Max(line => line.Count(letter => letter == separator)) + 1;
        return string.Join(separator, Header.Take(Math.Max(5, columns))) + "\n";
    }

    [GeneratedRegex(@"\d[:.]\d\d")]
    private static partial Regex ClockTime();

    private Month AddTo(Month month)
    {
        var added = OrderEdits.Add(month, Orders);

        // An order whose number the month has already gets another id.
        var ids = Orders
            .Zip(added.Orders.Skip(month.Orders.Count))
            .ToDictionary(each => each.First.Id, each => each.Second.Id);
        return Assignments.Aggregate(added, (ruled, given) =>
            MonthEdits.Assign(ruled, ids[given.Order], given.Locomotive)
        );
    }
}
