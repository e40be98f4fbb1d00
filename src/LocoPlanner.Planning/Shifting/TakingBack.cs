namespace LocoPlanner.Planning;

/// <summary>Takes each train as far back towards its ordered time as its duties allow.</summary>
internal sealed class TakingBack
{
    private readonly RosterProblem problem;
    private readonly Func<Duty, bool>? keepsServices;
    private readonly List<Duty> duties;
    private readonly Activity[][] activities;

    private TakingBack(RosterProblem problem, IReadOnlyList<Duty> given, Func<Duty, bool>? keepsServices)
    {
        this.problem = problem;
        this.keepsServices = keepsServices;
        activities = [.. given.Select(duty => duty.Activities.ToArray())];
        duties = [.. given.Select((duty, index) => duty with { Activities = activities[index] })];
    }

    /// <summary>The same duties, in which no one train could be shifted less.</summary>
    /// <param name="keepsServices">Judges a duty whose visits are placed.</param>
    public static IReadOnlyList<Duty> Needless(
        RosterProblem problem,
        IReadOnlyList<Duty> duties,
        Func<Duty, bool>? keepsServices = null
    ) =>
        duties.Any(duty => duty.Trains.Any(CouldGoBack))
            ? new TakingBack(problem, duties, keepsServices).Run()
            : duties;

    private static bool CouldGoBack(Train train) => train.Shift != train.Range.Nearest;

    private List<Duty> Run()
    {
        var places = activities.SelectMany((own, duty) => own.Select((_, index) => new Place(duty, index)));
        var crews = places
            .Where(place => CouldGoBack(TrainAt(place)))
            .GroupBy(place => TrainAt(place).Index)
            .OrderBy(crew => crew.Key)
            .Select(crew => crew.ToArray())
            .ToList();
        bool hasMoved = true;
        while (hasMoved)
        {
            hasMoved = false;
            crews.ForEach(crew => hasMoved |= TakeBack(crew));
        }

        return duties;
    }

    /// <summary>Tries the ordered time, and then bisects between what holds and what does not.</summary>
    private bool TakeBack(Place[] crew)
    {
        var train = TrainAt(crew[0]);
        long?[] metres = Array.ConvertAll(crew, MetresAround);
        var (holds, fails) = (train.Shift, train.Range.Nearest);
        holds = holds == fails || Holds(fails) ? fails : holds;
        while (Math.Abs(holds - fails) > 1)
        {
            int middle = (holds + fails) / 2;
            (holds, fails) = Holds(middle) ? (middle, fails) : (holds, middle);
        }

        Put(holds);
        return holds != train.Shift;

        bool Holds(int shift)
        {
            Put(shift);
            return crew.Index().All(each => IsLegal(each.Item, metres[each.Index]));
        }

        void Put(int shift)
        {
            foreach (var (duty, index) in crew)
            {
                activities[duty][index] = activities[duty][index] with { Train = train.ShiftedTo(shift) };
            }
        }
    }

    /// <summary>Passing an outage can change the light runs, so they are held to what they were.</summary>
    private bool IsLegal(Place place, long? metres) =>
        duties[place.Duty].Itinerary is null ? MetresAround(place) == metres : keepsServices!(duties[place.Duty]);

    private long? MetresAround(Place place)
    {
        var (duty, train) = (duties[place.Duty], TrainAt(place));
        var (connections, rules) = (problem.Connections, duty.Class.Rules);
        var from = place.Index == 0 ? duty.Start : Position.After(duty.Activities[place.Index - 1].Train);
        long? onward =
            place.Index + 1 < duty.Activities.Count
                ? connections.Metres(rules, Position.After(train), duty.Activities[place.Index + 1].Train)
                : connections.MetresToEnd(rules, Position.After(train));
        return connections.Metres(rules, from, train) + onward;
    }

    private Train TrainAt(Place place) => activities[place.Duty][place.Index].Train;

    private readonly record struct Place(int Duty, int Index);
}
