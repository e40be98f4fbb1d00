namespace LocoPlanner.Planning;

/// <summary>
/// One limit of a type's services, counted in whole steps and always rounded in the locomotive's favour.
/// </summary>
/// <param name="Service">Null for a type that has no limit left to keep.</param>
internal sealed record CountedLimit(Service? Service, bool IsClock)
{
    /// <summary>A locomotive has from none to one less than so many steps in hand.</summary>
    public const int Levels = 48;

    private readonly long every = Every(Service, IsClock);

    private long Step { get; } = 1 + (Every(Service, IsClock) / (Levels - 2));

    /// <summary>The steps that a locomotive needs after a train to run so far.</summary>
    public int Need(Train train, Route run) =>
        Cut(IsClock ? Up(train.Arrival + run.Minutes) - Up(train.Arrival) : Up(run.Length.Metres));

    /// <summary>The steps used from the end of one train to the end of another.</summary>
    public int Spent(Train before, Train after, long metres) =>
        Service is null ? 0 : Cut(IsClock ? Up(after.Arrival) - Up(before.Arrival) : metres / Step);

    /// <summary>
    /// The steps in hand at the end of a train, or −1, after a visit that ended then and so far before.
    /// </summary>
    public int Left(Train train, Moment visitEnd, long metres) =>
        Service is null ? 0
        : (IsClock ? train.Arrival - visitEnd : metres) > every ? -1
        : (int)(IsClock ? Up(visitEnd, every) - Up(train.Arrival) : Up(every - metres));

    private static long Every(Service? service, bool isClock) =>
        (isClock ? service?.EveryMinutes : service?.EveryDistance?.Metres) ?? 0;

    private static int Cut(long steps) => (int)Math.Min(steps, Levels);

    private long Up(Moment moment) => Up(moment, 0);

    /// <summary>Counted from a time long past, as rounding up is only right for what is not negative.</summary>
    private long Up(Moment moment, long later) => Up((long)moment.Minutes - int.MinValue + later);

    private long Up(long figure) => (figure + Step - 1) / Step;
}
