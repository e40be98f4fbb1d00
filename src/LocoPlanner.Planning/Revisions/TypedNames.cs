namespace LocoPlanner.Planning;

/// <summary>
/// Reads what a planner has typed as a file's cells are read, and gives it the spelling that the month already has.
/// </summary>
internal sealed class TypedNames(Month month)
{
    private const int ShownOfLongName = 40;

    private readonly Spelling stations = new(
        StationsInUse(month).Concat(LinkedStations(month)).Concat(month.Network.Stations.Select(station => station.Id))
    );
    private readonly Spelling types = new(
        month
            .Orders.SelectMany(order => order.Types)
            .Concat(month.Fleet.Select(locomotive => locomotive.Type))
            .Concat(month.Network.Types.Select(type => type.Name))
    );

    /// <exception cref="BadInputException">It could not be stored or shown.</exception>
    public static string Clean(string typed, string column)
    {
        if (typed.Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter)))
        {
            throw Refusal(
                Message.Of(
                    $"""
                    “{Excerpt(NameText.Clean(typed))}” contains a control character. Type it again, instead of
                    pasting it.
                    """
                ),
                column
            );
        }

        string name = NameText.Clean(typed);
        return name.Length <= NameText.MostLength
            ? name
            : throw Refusal(
                Message.Of($"“{Excerpt(name)}” is longer than the limit of {NameText.MostLength} characters."),
                column
            );
    }

    /// <summary>
    /// A station that an edit brings in and no link reaches is most likely a slip,
    /// so the month warns of it for as long as it is used.
    /// </summary>
    public static Month WithStationWarnings(Month before, Month after)
    {
        HashSet<string> was = [.. StationsInUse(before)],
            used = [.. StationsInUse(after)],
            linked = [.. LinkedStations(after)];
        var obsolete = was.Except(used).Select(station => Unlinked(station).ToString()).ToHashSet();
        var unlinked = used.Where(station => linked.Count > 0 && !was.Contains(station) && !linked.Contains(station));
        return after with
        {
            Warnings =
            [
                .. after.Warnings.Where(warning => !obsolete.Contains(warning.ToString())),
                .. unlinked.Select(Unlinked),
            ],
        };
    }

    public IEnumerable<Message> Strangers(IEnumerable<string> typedStations, IEnumerable<string> typedTypes) =>
        [
            .. typedStations
                .Distinct()
                .Where(stations.IsNew)
                .Select(station => Message.Of($"The month knows no station “{station}”. Is it mistyped?")),
            .. typedTypes
                .Distinct()
                .Where(types.IsNew)
                .Select(type =>
                    Message.Of(
                        $"The month knows no type “{type}”, so it would need a locomotive of its own. Is it mistyped?"
                    )
                ),
        ];

    public Order Of(Order order) =>
        order with
        {
            Id = Clean(order.Id, "order_id"),
            From = stations.Of(Clean(order.From, "from")),
            To = stations.Of(Clean(order.To, "to")),
            Types = [.. order.Types.Select(type => Type(type, "types"))],
        };

    public Locomotive Of(Locomotive locomotive) =>
        locomotive with
        {
            Id = Clean(locomotive.Id, "loco_id"),
            Type = Type(locomotive.Type, "type"),
            Station = StationOrNone(locomotive.Station),
            Home = StationOrNone(locomotive.Home),
        };

    public Service Of(Service service) =>
        service with
        {
            Name =
                Clean(service.Name, "service") is var name && !name.Contains('|')
                    ? name
                    : throw Refusal(
                        Message.Of($"“{name}” cannot be the name of one service, as | separates services."),
                        "service"
                    ),
            Types = [.. service.Types.Select(type => Type(type, "types"))],
        };

    public Depot Of(Depot depot) =>
        depot with
        {
            Station = StationOrNone(depot.Station) ?? throw Refusal(Message.Of($"A depot needs a station."), "station"),
            Types = [.. depot.Types.Select(type => Type(type, "types"))],
        };

    public Outage Of(Outage outage) =>
        outage with
        {
            Station = StationOrNone(outage.Station),
            Reason = Clean(outage.Reason ?? "", "reason") is { Length: > 0 } reason ? reason : null,
        };

    private string? StationOrNone(string? typed) =>
        Clean(typed ?? "", "station") is { Length: > 0 } station ? stations.Of(station) : null;

    private static IEnumerable<string> StationsInUse(Month month) =>
        month
            .Orders.Select(order => order.From)
            .Concat(month.Orders.Select(order => order.To))
            .Concat(month.Fleet.Select(locomotive => locomotive.Station).OfType<string>())
            .Concat(month.Outages.Select(outage => outage.Station).OfType<string>());

    private static IEnumerable<string> LinkedStations(Month month) =>
        month.Network.Links.Select(link => link.From).Concat(month.Network.Links.Select(link => link.To));

    private static Message Unlinked(string station) =>
        Message.Of($"The station “{station}” is on no link, so no locomotive can run light to or from it.");

    private static string Excerpt(string name) =>
        name.Length <= ShownOfLongName ? name : string.Concat(name.EnumerateRunes().Take(ShownOfLongName)) + "…";

    private static BadInputException Refusal(Message cause, string column) => new([new Problem(cause, Column: column)]);

    private string Type(string typed, string column) =>
        Clean(typed, column) is var type && type.Contains('|')
            ? throw Refusal(Message.Of($"“{type}” cannot be the name of one type, as | separates types."), column)
            : types.Of(type);

    /// <summary>A name that is new sets the spelling for the rest of the same edit.</summary>
    private sealed class Spelling(IEnumerable<string> names)
    {
        private readonly Dictionary<string, string> byKey = names
            .Distinct()
            .DistinctBy(NameText.Key)
            .ToDictionary(NameText.Key);

        public bool IsNew(string name) => !string.IsNullOrWhiteSpace(name) && !byKey.ContainsKey(NameText.Key(name));

        public string Of(string name) => byKey.TryAdd(NameText.Key(name), name) ? name : byKey[NameText.Key(name)];
    }
}
