namespace LocoPlanner.App;

/// <summary>A locomotive that a train might go to.</summary>
public sealed class Candidate(Reassignment reassignment, MonthEdit edit)
{
    public string Locomotive => reassignment.Locomotive;

    public Reassignment Reassignment => reassignment;

    public MonthEdit Edit => edit;

    public Message? Obstacle { get; set; } = reassignment.Obstacle;

    /// <summary>Null until it has been worked out.</summary>
    public Price? Price { get; set; }

    public string Tone =>
        Obstacle is not null ? "no"
        : Price is null ? "open"
        : PriceText.ToneOf(Price.Cost);

    public string Text(Wording wording) =>
        Obstacle is not null ? wording[Obstacle]
        : Price is null ? wording[$"possible, {reassignment.Approach.Km:N0} km away"]
        : wording.Cost(Price);
}

/// <summary>A train on its way to another locomotive. Who can take it is known at once, and prices follow.</summary>
public sealed class Reassigning : IDisposable
{
    private const int PricedUnasked = 16;
    private const int IdlePricedUnasked = 2;

    private readonly CancellationTokenSource ended;
    private readonly CancellationToken cancellation;
    private readonly Trials trials;
    private readonly List<Candidate> waiting;
    private readonly List<Candidate> listed;
    private bool isPricing;

    /// <param name="swapping">The locomotive that gives the rest of its roster. Null moves only the train.</param>
    /// <exception cref="BadInputException">The train has departed, or is gone.</exception>
    public Reassigning(Trials trials, string order, string? swapping, CancellationToken leaving)
    {
        (this.trials, Order, IsSwap) = (trials, order, swapping is not null);
        var question = new Reassignments(trials.Month, trials.Shown, order, trials.Now);
        var answers = swapping is null ? question.Moves() : question.Swaps(swapping);
        Candidates = [.. answers.Select(answer => new Candidate(answer, MonthEdit.Reassign(answer, swapping)))];

        var working = trials.Shown.Rosters.Select(roster => roster.Locomotive).ToHashSet();
        var likeliest = Possible.ToLookup(candidate => working.Contains(candidate.Locomotive));
        waiting = [.. likeliest[true].Take(PricedUnasked), .. likeliest[false].Take(IdlePricedUnasked)];
        listed = [.. waiting];
        ended = CancellationTokenSource.CreateLinkedTokenSource(leaving);
        cancellation = ended.Token;
    }

    public string Order { get; }

    public bool IsSwap { get; }

    public List<Candidate> Candidates { get; }

    /// <summary>The one that the planner is pointing at.</summary>
    public Candidate? Aimed { get; private set; }

    public bool IsComplete => waiting.Count == 0 && !isPricing;

    /// <summary>Those with the least in the way first.</summary>
    public IEnumerable<Candidate> Possible =>
        Candidates
            .Where(candidate => candidate.Obstacle is null)
            .OrderBy(candidate => (candidate.Reassignment.InTheWay, candidate.Reassignment.Approach.Metres));

    /// <summary>The likeliest. They stay in place until all have their price, and then the cheapest is first.</summary>
    public IEnumerable<Candidate> Listed =>
        listed.Exists(waiting.Contains)
            ? listed
            : listed.Where(candidate => candidate.Obstacle is null).OrderBy(candidate => candidate.Price?.Rank);

    public Candidate? Find(string? locomotive) => Candidates.Find(candidate => candidate.Locomotive == locomotive);

    /// <summary>Its price comes next.</summary>
    public void Aim(string? locomotive)
    {
        Aimed = Find(locomotive);
        if (Aimed is { Obstacle: null, Price: null })
        {
            waiting.Remove(Aimed);
            waiting.Insert(0, Aimed);
        }
    }

    /// <summary>Works out the prices that are waiting, one at a time, so that a drop finds a processor free.</summary>
    public async Task PriceAsync(Func<Task> advanced)
    {
        while (!isPricing && !cancellation.IsCancellationRequested && waiting is [var next, ..])
        {
            isPricing = true;
            await PriceAsync(next);
            waiting.Remove(next);
            isPricing = false;
            await advanced();
        }
    }

    public void Dispose()
    {
        ended.Cancel();
        ended.Dispose();
    }

    private async Task PriceAsync(Candidate candidate)
    {
        try
        {
            candidate.Price = await trials.PriceAsync(candidate.Edit, cancellation);
            if (!candidate.Price.Hauls(Order, candidate.Locomotive))
            {
                candidate.Obstacle = Message.Of($"No plan was found in which it hauls the train.");
            }
        }
        catch (BadInputException refusal)
        {
            candidate.Obstacle = refusal.Problems[0].ToMessage();
        }
        catch (OperationCanceledException)
        {
            // The train has been put down.
        }
    }
}
