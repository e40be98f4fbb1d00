using LocoPlanner.Planning;
using static LocoPlanner.Planning.OrderIdentity;

namespace LocoPlanner.Files;

/// <summary>What stays of a month when an upload adds to it, or brings no orders.</summary>
/// <param name="adds">Otherwise each of the upload's tables replaces the month's table of its kind.</param>
internal sealed class RevisedMonth(Month earlier, bool adds)
{
    /// <summary>Under one number, a departure this near is the same train retimed.</summary>
    private const int SameTrainMinutes = 12 * 60;

    /// <summary>Null where the upload's orders replace the month's.</summary>
    public static RevisedMonth? Of(ReadOptions options, List<Table> tables)
    {
        bool keepsOrders = options.Adds || !tables.Exists(table => table.Kind == TableKind.Orders);
        return options.Revised is { } month && tables.Count > 0 && keepsOrders ? new(month, options.Adds) : null;
    }

    /// <summary>So that the upload's names take the month's spellings.</summary>
    public void CountNames(Upload upload)
    {
        foreach (var order in earlier.Orders)
        {
            upload.Stations.Count(order.From);
            upload.Stations.Count(order.To);
            foreach (string type in order.Types)
            {
                upload.Types.Count(type);
            }
        }
    }

    /// <summary>The upload's orders under their ids in the month. One that the month has takes its place.</summary>
    public List<Order> Identify(List<Order> added)
    {
        var byNumber = earlier.Orders.ToLookup(order => NumberOf(order.Id));
        var taken = earlier.Orders.Select(order => order.Id).ToHashSet();
        var replaced = new HashSet<string>();
        return added.ConvertAll(order => order with { Id = SameTrain(order)?.Id ?? NewId(order) });

        Order? SameTrain(Order order) =>
            byNumber[NumberOf(order.Id)]
                .Where(old => Apart(old, order) <= SameTrainMinutes || IsSameRun(old, order))
                .Where(old => old.From == order.From || old.To == order.To || !Connect(old, order))
                .OrderBy(old => Apart(old, order))
                .FirstOrDefault(old => replaced.Add(old.Id));

        string NewId(Order order)
        {
            string number = NumberOf(order.Id);
            string id = byNumber.Contains(number) && order.Id == number ? Dated(number, order.Departure) : order.Id;
            string free = id;
            for (int count = 2; !taken.Add(free); count++)
            {
                free = $"{number}#{count}{id[number.Length..]}";
            }

            return free;
        }
    }

    /// <summary>The month's orders that stay, and then the upload's.</summary>
    public List<Order> Orders(List<Order> own, Upload upload)
    {
        var staying = earlier.Orders.ExceptBy(own.Select(order => order.Id), order => order.Id).ToList();
        if (staying.Find(order => upload.LeftOut.Has(TableKind.Orders, NumberOf(order.Id))) is { } cancelled)
        {
            upload.Findings.Warn(
                Message.Of($"A file that adds cancels nothing, so {NumberOf(cancelled.Id)} stays in the month.")
            );
        }

        if (staying.Count + own.Count > InputLimits.MostOrders)
        {
            upload.Findings.Refuse(Message.Of($"There are more orders than the limit of {InputLimits.MostOrders}."));
        }

        return [.. staying.Select(Respelled), .. own];

        Order Respelled(Order order) =>
            order with
            {
                From = upload.Stations[order.From],
                To = upload.Stations[order.To],
                Types = [.. order.Types.Select(type => upload.Types[type])],
            };
    }

    public List<Locomotive> Fleet(List<Locomotive> own) =>
        Joined(earlier.Fleet, own, each => CellText.NameKey(each.Id));

    /// <summary>Where the upload has no links, the month's are lent to it later.</summary>
    public RailNetwork Network(RailNetwork own) =>
        own with
        {
            Links =
                own.Links.Count == 0
                    ? []
                    : Joined(earlier.Network.Links, own.Links, link => TrainLinks.Ends(link.From, link.To)),
            Stations = Joined(earlier.Network.Stations, own.Stations, station => station.Id),
            Types = Joined(earlier.Network.Types, own.Types, type => type.Name),
        };

    /// <summary>Adds what earlier files ruled. What was entered by hand stays in any new revision.</summary>
    public Month WithRulings(Month month, List<Order> own)
    {
        var assignments = earlier.Assignments.Where(each => each.File is not null);
        return month with
        {
            Assignments =
            [
                .. assignments.ExceptBy(own.Select(order => order.Id), each => each.Order),
                .. month.Assignments,
            ],
            Network = month.Network with
            {
                Services = Joined(earlier.Network.Services, month.Network.Services, service => service.Name),
                Depots = Joined(earlier.Network.Depots, month.Network.Depots, depot => depot.Station),
            },
            FixedVisits = Joined(earlier.FixedVisits, month.FixedVisits, each => (each.Locomotive, each.Start)),
            Closures = Joined(earlier.Closures, month.Closures, each => (each.Station, each.Day)),
            History = Joined(earlier.History, month.History, each => (each.Locomotive, each.Service)),
            Connections = Joined(earlier.Connections, month.Connections, each => (each.Before, each.After)),
            LightRunTimes = Joined(earlier.LightRunTimes, month.LightRunTimes, each =>
                (each.From, each.To, each.Order ?? $"{each.Locomotive} {each.Departure}")
            ),
            Outages = Joined(earlier.Outages.Where(each => each.File is not null), month.Outages, each =>
                (each.Locomotive, each.From)
            ),
        };
    }

    private static int Apart(Order old, Order order) => Math.Abs(order.Departure.MinutesSince(old.Departure));

    private static bool IsSameRun(Order old, Order order) =>
        old.Departure.Local.Date == order.Departure.Local.Date || (old.Id == order.Id && old.Id != NumberOf(old.Id));

    /// <summary>A further section of one route is no retiming of the first.</summary>
    private static bool Connect(Order old, Order order) => old.To == order.From || old.From == order.To;

    private List<T> Joined<T, TKey>(IEnumerable<T> old, IReadOnlyList<T> own, Func<T, TKey> key)
    {
        var replaced = own.Select(key).ToHashSet();
        return [.. old.Where(each => adds && !replaced.Contains(key(each))), .. own];
    }
}
