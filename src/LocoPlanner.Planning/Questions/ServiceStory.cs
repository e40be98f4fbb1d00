namespace LocoPlanner.Planning;

/// <summary>Finds what the services cost a plan, and which limit or depot that is due to.</summary>
/// <remarks>
/// Each limit and each depot is eased in turn, and the visits are placed again on the same rosters. Where the services
/// cost locomotives, those are the rosters that would do without them, and what counts is where no visit fits.
/// </remarks>
internal sealed class ServiceStory(Month month, Plan plan, CancellationToken cancellation)
{
    private const int MostTold = 5;
    private const int MostDepotsTried = 12;

    /// <summary>A limit is eased by so many percent.</summary>
    private const int Easing = 25;

    private readonly RailNetwork network = month.Network;

    /// <summary>
    /// The month as from its start. A re-plan's kept connections and fixed visits may be long overtaken.
    /// </summary>
    private readonly Month unruled = month with { Connections = [], FixedVisits = [] };

    public ServiceCost Tell()
    {
        var bare = month with
        {
            Network = network with { Services = [], Depots = [] },
            History = [],
            FixedVisits = [],
            Closures = [],
        };
        var without = new Optimiser(TradeOffs.Quick(plan.Settings), cancellation).Solve(
            Afresh.Problem(bare, plan, plan.Settings)
        );
        var summary = plan.Summary;
        var (uncovered, locomotives) = (
            summary.Uncovered - without.Uncovered,
            summary.Locomotives - without.Locomotives
        );
        var rosters = uncovered > 0 || locomotives > 0 ? RosterWriter.Write(without) : plan.Rosters;
        var asItIs = Place(network, rosters)!.Value;
        var easings = Easings().ToList();
        var eased = Cores.Map(easings, _ => 0, each => Place(each.Network, rosters), cancellation);
        var gains = easings.Zip(eased, (each, after) =>
            (
                each.What,
                Breaches: (asItIs.Breaches - after?.Breaches) ?? 0,
                Metres: (asItIs.Metres - after?.Metres) ?? 0
            )
        );
        var told = gains
            .Where(gain => asItIs.Breaches > 0 ? gain.Breaches > 0 : gain.Metres > 0)
            .OrderByDescending(gain => (gain.Breaches, gain.Metres))
            .Take(MostTold)
            .ToList();

        List<Message> sentences = [.. Counts()];
        if (asItIs.Breaches > 0)
        {
            sentences.Add(
                Message.Of(
                    $"""
                    Rosters made without regard to the services would need
                    {asItIs.Breaches:# visit|# visits} for which there is no time or place.
                    """
                )
            );
        }

        sentences.AddRange(
            told.Select(gain =>
                gain.Breaches > 0
                    ? Message.Of($"With {gain.What}, there would be {gain.Breaches} fewer such visits.")
                    : Message.Of(
                        $"""
                        With {gain.What},
                        the same rosters would run {Math.Round(gain.Metres / 1000m, 1)} km less light.
                        """
                    )
            )
        );
        sentences.AddRange(
            told.Count > 0
                ? []
                : [Message.Of($"No limit or depot binds by itself: easing any one gains nothing on these rosters.")]
        );
        return new ServiceCost(uncovered, locomotives, summary.LightRunning.Km - without.LightRunning.Km, sentences);
    }

    private IEnumerable<Message> Counts()
    {
        var visits = plan
            .Rosters.SelectMany(roster => roster.Legs)
            .Where(leg => leg.IsVisit)
            .GroupBy(leg => leg.Service);
        return from own in visits
            let busiest = own.CountBy(visit => visit.From).MaxBy(depot => depot.Value)
            select Message.Of(
                $"{own.Key}: {own.Count():# visit|# visits}. {busiest.Key} has the most, with {busiest.Value}."
            );
    }

    private IEnumerable<(Message What, RailNetwork Network)> Easings()
    {
        foreach (var service in network.Services)
        {
            if (service.EveryMinutes + (service.EveryMinutes / (100 / Easing)) is { } minutes)
            {
                minutes = (minutes + 59) / 60 * 60;
                yield return (
                    Message.Of($"{service.Name} every {minutes / 60} hours"),
                    With(service, service with { EveryMinutes = minutes })
                );
            }

            if (service.EveryDistance is { } distance)
            {
                decimal km = Math.Ceiling(distance.Km * (100 + Easing) / 100);
                yield return (
                    Message.Of($"{service.Name} every {km} km"),
                    With(service, service with { EveryDistance = Distance.FromKm(km) })
                );
            }
        }

        var used = plan.Rosters.SelectMany(roster => roster.Legs).Where(leg => leg.IsVisit).ToLookup(leg => leg.From);
        var stations = network.Depots.GroupBy(depot => depot.Station).OrderByDescending(own => used[own.Key].Count());
        foreach (var own in stations.Take(MostDepotsTried))
        {
            if (own.Any(depot => depot.Places is not null))
            {
                yield return (
                    Message.Of($"one more place at {own.Key}"),
                    At(own.Key, depot => depot with { Places = depot.Places + 1 })
                );
            }

            if (own.Any(depot => depot.Opens != depot.Closes || depot.Days.Count is > 0 and < 7))
            {
                yield return (
                    Message.Of($"{own.Key} open at all times"),
                    At(own.Key, depot => depot with { Opens = default, Closes = default, Days = [] })
                );
            }
        }

        RailNetwork With(Service old, Service eased) =>
            network with
            {
                Services = [.. network.Services.Select(each => each == old ? eased : each)],
            };

        RailNetwork At(string station, Func<Depot, Depot> ease) =>
            network with
            {
                Depots = [.. network.Depots.Select(each => each.Station == station ? ease(each) : each)],
            };
    }

    /// <returns>Null where an easing makes two rows of a depot overlap.</returns>
    private (int Breaches, long Metres)? Place(RailNetwork eased, IReadOnlyList<Roster> rosters)
    {
        if (MonthFaults.Of(unruled with { Network = eased }).Any())
        {
            return null;
        }

        var timetable = new Timetable(unruled with { Network = eased }, plan.Settings);
        var fleet = timetable.Fleet.ToDictionary(entry => entry.Name, entry => entry.Position);
        var ownRules = new OwnRules(timetable, timetable.Trains);
        var placed = new PlacedDuties(timetable, [.. rosters.Select(DutyOf)], cancellation);
        return (placed.Breaches.Count, placed.Duties.Sum(duty => duty.Itinerary?.Metres ?? 0));

        Duty DutyOf(Roster roster)
        {
            var start = new LocomotiveState(
                roster.Locomotive,
                new(roster.Type, timetable.RulesOf(roster.Type)),
                fleet.GetValueOrDefault(roster.Locomotive)
            );
            var locomotive = ownRules.Apply(start) ?? start;
            var activities = roster
                .Legs.Where(leg => leg.WorksOrder)
                .Select(leg => new Activity(leg.Kind, timetable.Find(leg.Order!)!));
            return new Duty(locomotive, locomotive.Class, [.. activities]);
        }
    }
}
