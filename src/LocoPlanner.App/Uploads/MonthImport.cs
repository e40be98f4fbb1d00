namespace LocoPlanner.App;

/// <summary>
/// From files to a stored month, for the page and the API alike, with what earlier uploads have taught.
/// </summary>
internal sealed class MonthImport(MonthStore months, NetworkStore networks, UploadStore uploads)
{
    /// <param name="basis">
    /// The revision that the files are to replace, if any. Its own network and fleet then serve where they bring none.
    /// </param>
    public async Task<MonthReading> ReadAsync(
        IReadOnlyList<InputFile> files,
        ReadOptions choices,
        Revision? basis = null
    )
    {
        var replaced = basis is null ? null : await months.LoadAsync(basis);
        var network = replaced?.Network ?? (await networks.RememberedAsync())?.Network;
        var options = choices with
        {
            RememberedColumns = await uploads.RememberedColumnsAsync(),
            KnownNetwork = network,
            KnownFleet = replaced?.Fleet ?? [],
            KnownOrders = replaced is null ? [] : KnownOrder.In(replaced),
            IsUnderWay = replaced is not null,
            Revised = replaced,
        };
        var reading = await WorkQueue.Files.RunAsync(() => MonthFiles.Read(files, options));
        var earlier = basis is null && reading.Month is { } month ? await EarlierNetworkAsync(month) : null;
        return earlier is null || (reading.BringsNetwork && earlier.Services.Count == 0)
            ? reading
            : await WorkQueue.Files.RunAsync(() => MonthFiles.Read(files, options with { KnownNetwork = earlier }));
    }

    /// <exception cref="BadInputException">The reading has problems, or the name will not do.</exception>
    public async Task<Revision> StoreAsync(string name, MonthReading reading, ReadOptions choices, string? by)
    {
        var revision = await months.AddAsync(
            name,
            reading.MonthOrThrow(),
            Message.Of($"Uploaded"),
            by,
            rememberNetwork: false
        );
        if (reading.BringsNetwork || reading.BringsServices)
        {
            await networks.RememberAsync(reading.Network!);
        }

        await RememberAsync(choices);
        return revision;
    }

    /// <exception cref="BadInputException">The reading has problems.</exception>
    public async Task<ChangedFile> CompareAsync(Revision basis, MonthReading reading)
    {
        var before = await months.LoadAsync(basis);
        var after = MonthRevisions.Succeed(before, reading.MonthOrThrow());
        bool bringsNetwork = reading.BringsNetwork || reading.BringsServices;
        return new ChangedFile(basis, after, MonthRevisions.Difference(before, after), bringsNetwork)
        {
            Doubt = ChangedFile.DoubtOf(before, after),
        };
    }

    /// <exception cref="ConflictException">The month has moved on since it was compared.</exception>
    public async Task<Revision> StoreAsync(ChangedFile changed, ReadOptions choices, string? by)
    {
        var revision = await months.ReviseAsync(
            changed.Basis,
            changed.Month,
            changed.Description,
            by,
            changed.BringsNetwork
        );
        await RememberAsync(choices);
        return revision;
    }

    /// <summary>Its made-up network is not offered to real months.</summary>
    public Task<Revision> StoreSampleAsync(string name, string? by) =>
        months.AddAsync(
            name,
            MonthReader.Read(SampleMonth.FilesWithServices(), new()).MonthOrThrow(),
            Message.Of($"The sample month"),
            by,
            rememberNetwork: false
        );

    public async Task RememberAsync(ReadOptions choices)
    {
        foreach (var (field, header) in choices.Columns.Where(choice => choice.Value.Length > 0))
        {
            await uploads.RememberColumnAsync(header, field);
        }
    }

    /// <summary>The calendar month in which most of the orders depart.</summary>
    public static string NameFor(Month month, Wording wording) =>
        month
            .Orders.CountBy(order => new DateOnly(order.Departure.Local.Year, order.Departure.Local.Month, 1))
            .MaxBy(count => count.Value)
            .Key.ToString("Y", wording.Culture);

    /// <summary>A trial with another railway's files must not make LocoPlanner forget this one's network.</summary>
    /// <returns>Null if the latest network is this railway's, or none is.</returns>
    private async Task<RailNetwork?> EarlierNetworkAsync(Month month)
    {
        const int MostNetworks = 10;
        var stations = month.Orders.Select(order => order.From).ToHashSet(StringComparer.OrdinalIgnoreCase);
        for (int age = 0; age < MostNetworks && await networks.RememberedAsync(age) is { Network: var network }; age++)
        {
            var linked = network.Links.SelectMany(link => new[] { link.From, link.To });
            if (2 * linked.Intersect(stations, stations.Comparer).Count() > stations.Count)
            {
                return age == 0 ? null : network;
            }
        }

        return null;
    }
}
