using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The one way from files to a month: raw tables, recognised by their columns, then read row by row.</summary>
public static class MonthReader
{
    /// <summary>Never throws for bad input. A month with any problem is refused whole.</summary>
    public static MonthReading Read(IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var findings = new Findings();
        var choices = new ColumnChoices(options, findings);
        var recogniser = new TableRecogniser(choices);
        var roles = new TableRoles(options.TableRoles);
        var sheets = new RawTables(findings, start => recogniser.Recognise(start).Kind).Read(files);
        var tables = TableSelection.Recognise(
            [.. sheets.SelectMany(new SharedSheets(choices).Split)],
            recogniser,
            roles
        );
        if (findings.IsSound)
        {
            choices.RefuseUnfound(tables, findings);
            roles.WarnOfUnfound(sheets, findings);
        }

        var leftOut = new LeftOutRows();
        var written = TableSelection.Choose(tables, roles, findings).FindAll(table => table.Kind is not null);
        written.ForEach(table => CargoColumn.PassOver(table, findings));
        var chosen = new PlainTables(options, roles, leftOut, findings).From(written);
        var reading = new MonthReading
        {
            Tables = tables.ConvertAll(table => table.Report()),
            UnusedColumns = [.. written.Where(table => !table.IsSquare).SelectMany(UnusedColumns.Of)],
            ColumnQuestions = ColumnQuestions.Ask(chosen, choices, findings),
            HasHiddenRows = written.Exists(table => table.Rows.Exists(row => row.IsHidden)),
            BringsNetwork = chosen.Exists(table => table.Kind == TableKind.Links),
            BringsServices = chosen.Exists(table => table.Kind is TableKind.Services or TableKind.Depots),
        };
        var upload = new Upload(chosen.FindAll(table => table.Doubts.Count == 0), options.DateOrder, findings)
        {
            LeftOut = leftOut,
            Days = options.Selection.Days,
            Clock = options.TimeZone is { } zone ? new Clock(zone) : null,
            LinksFollowTrains = options.LinksFollowTrains,
        };

        var revised = RevisedMonth.Of(options, written);
        revised?.CountNames(upload);
        if (IsWithinLimits(chosen, upload))
        {
            reading = ReadTables(reading, chosen, upload, options, revised);
        }

        return reading with
        {
            Problems = findings.Problems,
            LeftOut = leftOut.Rows,
            DateOrderQuestion = upload.DateOrderQuestion,
        };
    }

    private static MonthReading ReadTables(
        MonthReading reading,
        List<Table> tables,
        Upload upload,
        ReadOptions options,
        RevisedMonth? revised
    )
    {
        var findings = upload.Findings;
        var (own, orderRows) = OrderTable.Read(upload, revised is null ? options.KnownOrders : []);
        if (revised is not null)
        {
            // The chosen days apply to the upload, and not to the orders that stay.
            orderRows = [.. orderRows.Where((_, index) => upload.Days.Admits(own[index].Departure))];
            own = revised.Identify(own.FindAll(order => upload.Days.Admits(order.Departure)));
        }

        var orders = revised?.Orders(own, upload) ?? own;
        bool ordersAreSound = findings.IsSound && orders.Count > 0;
        var network = NetworkTables.Read(upload);
        if (options.LinksFollowTrains && ordersAreSound && network.Links.Count > 0)
        {
            network = network with { Links = TrainLinks.From(orders, network.Links, findings) };
        }

        var fleet = FleetTable.Read(upload);
        (network, fleet) = (revised?.Network(network) ?? network, revised?.Fleet(fleet) ?? fleet);
        bool mayBorrow = !reading.BringsNetwork && findings.IsSound && orders.Count > 0;
        var lent =
            mayBorrow && options.KnownNetwork is { } known ? KnownNetwork.Lend(known, network, orders, upload) : null;
        var month = new Month
        {
            Orders = orders,
            Network = lent ?? network,
            Fleet = fleet,
        };

        // A name that is missing from tables with faults proves nothing.
        var stations = findings.IsSound && orders.Count > 0 ? new KnownStations(month) : null;
        var locomotives = new LocomotiveNames(fleet.Count > 0 ? fleet : options.KnownFleet);
        var references = new OrderReferences(upload, ordersAreSound ? orders : null, options.IsUnderWay);
        month = month with
        {
            Connections = ConnectionTable.Read(upload, references),
            LightRunTimes = new LightRunTimeTable(references, locomotives, stations).Read(upload),
            Assignments = OrderTable.ReadAssignments(own, orderRows, locomotives),
            Outages = OutageTable.Read(upload, locomotives, stations),
        };
        var services = new ServiceReader(upload, options, reading.Tables);
        month = services.AddTo(month, stations, locomotives);
        month = revised?.WithRulings(month, own) ?? month;
        RefuseIfAllLeftOut(TableKind.Orders, own.Count, upload);
        RefuseIfAllLeftOut(TableKind.Fleet, fleet.Count, upload);
        if (!findings.IsSound)
        {
            return reading;
        }

        if (orders.Count == 0)
        {
            var empty = tables.Find(table => table.Kind == TableKind.Orders);
            findings.Refuse(
                empty is null
                    ? Message.Of(
                        $"There is no table of orders. It needs the columns order_id, from, departure, to and arrival."
                    )
                    : Message.Of($"The table of orders has no rows."),
                empty?.Place ?? (reading.Tables is [var only] ? only.File : null)
            );
            var track = reading is { BringsServices: true, BringsNetwork: false }
                ? options.KnownNetwork ?? network
                : network;
            return
                reading.BringsServices
                || tables.Exists(table => table.Kind is TableKind.Links or TableKind.Stations or TableKind.Types)
                ? reading with
                {
                    Network = track with { Services = month.Network.Services, Depots = month.Network.Depots },
                }
                : reading;
        }

        DoubtfulArrivals.Note(month with { Orders = own }, orderRows, findings);
        MonthWarnings.Note(month, upload);
        return reading with
        {
            Month = month with { Warnings = [.. upload.LeftOut.Counts(), .. findings.Warnings] },
            Network = services.Standing,
            KeepsEarlierOrders = revised is not null,
            UsesKnownNetwork = lent is not null,
        };
    }

    /// <summary>A month whose whole fleet is withdrawn must not pass for one with no limit on locomotives.</summary>
    private static void RefuseIfAllLeftOut(TableKind kind, int remaining, Upload upload)
    {
        if (remaining == 0 && upload.Findings.IsSound && upload.LeftOut.FirstOf(kind) is { } first)
        {
            var cause = Message.Of($"Every row of this table is left out, as this one is: {first.Why}");
            upload.Findings.Refuse(cause, first.File, first.Row);
        }
    }

    private static bool IsWithinLimits(List<Table> tables, Upload upload)
    {
        int before = upload.Findings.ProblemCount;
        Check(TableKind.Orders, InputLimits.MostOrders, count =>
            Message.Of($"There are {count} orders, more than the limit of {InputLimits.MostOrders}.")
        );
        Check(TableKind.Links, InputLimits.MostLinks, count =>
            Message.Of($"There are {count} links, more than the limit of {InputLimits.MostLinks}.")
        );
        Check(TableKind.Fleet, InputLimits.MostLocomotives, count =>
            Message.Of($"There are {count} locomotives, more than the limit of {InputLimits.MostLocomotives}.")
        );
        if (upload.Findings.ProblemCount == before)
        {
            upload.CountNames();
            if (upload.Stations.NameCount > InputLimits.MostStations)
            {
                upload.Findings.Refuse(
                    Message.Of(
                        $"""
                        There are {upload.Stations.NameCount} stations, more than the limit of
                        {InputLimits.MostStations}.
                        """
                    )
                );
            }
        }

        return upload.Findings.ProblemCount == before;

        void Check(TableKind kind, int most, Func<long, Message> refusal)
        {
            var ofKind = tables.FindAll(table => table.Kind == kind);
            long count = ofKind.Sum(table => (long)table.Rows.Count * (table.IsSquare ? table.Headers.Length / 2 : 1));
            if (count > most)
            {
                upload.Findings.Refuse(refusal(count), ofKind[^1].Place);
            }
        }
    }
}
