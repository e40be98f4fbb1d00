namespace LocoPlanner.Planning;

/// <summary>Lays a cycle over a month, as the base plan from which that month is to change little.</summary>
/// <remarks>
/// An order of the month stands for one of the cycle if it runs between the same stations at about the same time of
/// the period, by the wall clock. An order of the cycle that the month lacks counts as cancelled, and any other as new.
/// </remarks>
internal sealed class StandardWeek
{
    private const int MostMinutesOff = 60;
    private const int MostMinutesOffUnderSameNumber = 12 * 60;

    private readonly Timetable timetable;
    private readonly Plan cycle;
    private readonly Clock cycleClock;
    private readonly int period;
    private readonly Dictionary<(string Order, int Lap), Train> matched = [];

    private StandardWeek(Timetable timetable, Plan cycle)
    {
        this.timetable = timetable;
        this.cycle = cycle;
        cycleClock = new Clock(cycle.Settings.TimeZone);
        period = cycle.Settings.CycleMinutes!.Value;
    }

    private IEnumerable<Leg> Worked => cycle.Rosters.SelectMany(roster => roster.Legs).Where(leg => leg.WorksOrder);

    /// <summary>A time before anything of the month, early enough for a locomotive to run to its first train.</summary>
    public static WallTime Beginning(Month month) =>
        new(
            month
                .Orders.Select(order => order.Departure.Local)
                .DefaultIfEmpty(DateTime.UnixEpoch)
                .Min()
                .Date.AddDays(-7)
                .AddHours(12)
        );

    /// <exception cref="BadInputException">
    /// The month has begun by then, the cycle's rosters form no rings, or it has none of the month's orders.
    /// </exception>
    public static Plan Over(Month month, PlanSettings settings, Plan cycle, WallTime now)
    {
        var timetable = new Timetable(month, settings, now);
        if (timetable.Trains is [var first, ..] && timetable.HasDeparted(first))
        {
            throw new BadInputException(
                Message.Of(
                    $"""
                    A cycle is laid over a whole month,
                    but {first.Id} departs before {now}. Give no time, or an earlier one.
                    """
                )
            );
        }

        BadInputException.ThrowIfAny([.. RingCheck.Faults(cycle.Rosters).Select(fault => new Problem(fault.Cause))]);
        return new StandardWeek(timetable, cycle).Unrolled();
    }

    private Plan Unrolled()
    {
        Match();
        if (matched.Count == 0)
        {
            throw new BadInputException(
                Message.Of($"No order of this month runs like any of the cycle, so it cannot keep to it.")
            );
        }

        var byName = cycle.Rosters.ToDictionary(roster => roster.Locomotive);
        int firstLap = matched.Keys.Min(key => key.Lap);
        int laps = matched.Keys.Max(key => key.Lap) + 1 - firstLap;
        return cycle with
        {
            Settings = timetable.Settings,
            Rosters =
            [
                .. cycle.Rosters.Select(first => new Roster(first.Locomotive, first.Type, [.. LegsFrom(first)])),
            ],
        };

        IEnumerable<Leg> LegsFrom(Roster roster)
        {
            for (int lap = firstLap; lap < firstLap + laps; lap++, roster = byName[roster.Next!])
            {
                foreach (
                    var leg in roster.Legs.Where(leg => leg.WorksOrder).Select(leg => InLap(leg, lap)).OfType<Leg>()
                )
                {
                    yield return leg;
                }
            }
        }
    }

    /// <summary>Null for what lies before the month or after it.</summary>
    private Leg? InLap(Leg leg, int lap)
    {
        if (matched.TryGetValue((leg.Order!, lap), out var train))
        {
            return leg with { Order = train.Id, Departure = train.Departure, Arrival = train.Arrival };
        }

        var time = new WallTime(cycleClock.Show(leg.Departure).Local.AddMinutes((long)lap * period));
        string id = OrderIdentity.Dated(OrderIdentity.NumberOf(leg.Order!), time);
        var departure = timetable.Clock.ReadDaily(time.Local);
        bool isInMonth = timetable.Trains[0].Departure <= departure && departure <= timetable.Trains[^1].Departure;
        return isInMonth && timetable.Find(id) is null
            ? leg with
            {
                Order = id,
                Departure = departure,
                Arrival = departure + leg.Minutes,
            }
            : null;
    }

    /// <summary>Orders under the same number pair off first, and of those the nearest in time.</summary>
    private void Match()
    {
        var byStations = Worked
            .DistinctBy(leg => leg.Order)
            .ToLookup(leg => (leg.From, leg.To), leg => (Id: leg.Order!, cycleClock.Show(leg.Departure).Local));
        var pairs =
            from train in timetable.Trains
            from usual in byStations[(train.Order.From, train.Order.To)]
            let later = (long)(train.Order.Departure.Local - usual.Local).TotalMinutes
            let lap = (int)Math.Round((decimal)later / period)
            let off = Math.Abs(later - ((long)lap * period))
            let isOther = OrderIdentity.NumberOf(train.Id) != OrderIdentity.NumberOf(usual.Id)
            where off <= (isOther ? MostMinutesOff : MostMinutesOffUnderSameNumber)
            orderby isOther, off
            select (Key: (usual.Id, lap), Train: train);
        var taken = new HashSet<Train>();
        foreach (var (key, train) in pairs)
        {
            if (!matched.ContainsKey(key) && taken.Add(train))
            {
                matched[key] = train;
            }
        }
    }
}
