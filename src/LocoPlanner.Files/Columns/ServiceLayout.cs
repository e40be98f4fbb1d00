namespace LocoPlanner.Files;

/// <summary>Tells the tables about services from each other, and from those that share some of their headers.</summary>
internal static class ServiceLayout
{
    /// <summary>Whether the headers are those of the match's kind of table, and of no other.</summary>
    public static bool Fits(ColumnMatch match)
    {
        bool namesLocomotives = Names(Field.LocoId);
        bool namesService = Names(ServiceFields.Service);
        bool namesTrains = Names(Field.OrderId) || Names(Field.Departure) || Names(Field.Arrival);
        bool startsVisits = match.Headers.Any(header => ServiceFields.Start.Match(header) > 0);
        return match.Schema.Kind switch
        {
            TableKind.Services => !namesLocomotives && !Names(ServiceFields.Station) && ListsServices(),
            TableKind.Depots => !namesLocomotives && !namesTrains && !Names(ServiceFields.ClosedOn) && ListsDepots(),
            TableKind.Closures => !namesLocomotives && match.RequiredFound == 2 && !DescribesStations(match.Headers),
            TableKind.History => namesLocomotives && !Names(Field.OrderId) && ListsHistory(),
            _ => namesLocomotives && namesService && !Names(Field.OrderId) && ListsVisits(),
        };

        bool ListsServices() =>
            Names(ServiceFields.EveryHours)
            || Names(ServiceFields.EveryKm)
            || (namesService && match.Has(ServiceFields.Minutes) && !namesTrains && !Names(Field.From));

        bool ListsDepots()
        {
            Field[] telling =
            [
                ServiceFields.Services,
                ServiceFields.Opens,
                ServiceFields.Closes,
                ServiceFields.OpeningHours,
                ServiceFields.Places,
            ];
            int found = telling.Count(Names);
            bool saysSo = match
                .Candidates[ServiceFields.Station]
                .Exists(column => ServiceFields.Depot.Match(match.Headers[column]) > 0);

            // A station has a "type" too, but only a depot has "types".
            bool hasOwnName = Array.Exists(match.Headers, header => header.Whole is "types" or "days");
            return match.Has(ServiceFields.Station)
                ? !DescribesStations(match.Headers) && (found > 0 || saysSo || hasOwnName)
                : found > 1;
        }

        // A fleet may have a column for its last service, and outages one for the work done in them.
        bool ListsHistory() =>
            Names(ServiceFields.DoneAt) || Names(ServiceFields.KmSince)
                ? namesService || !(Names(Field.Type) || startsVisits)
                : namesService && !Names(Field.Type) && !startsVisits;

        bool ListsVisits() =>
            match.Has(ServiceFields.Start)
            && !Names(ServiceFields.DoneAt)
            && (
                Names(Field.Until) || Names(Field.Reason) || Names(Field.Type)
                    ? Names(ServiceFields.Start)
                        && match.Has(ServiceFields.Station)
                        && !match.Headers.Any(OutageLayout.NamesAnOutage)
                    : Names(ServiceFields.Start) || match.Has(ServiceFields.Station)
            );

        bool Names(Field field) =>
            (match.Chosen.Contains(field) && match.Has(field))
            || Array.Exists(match.Headers, header => field.Match(header) > Field.VagueHeader);
    }

    /// <summary>
    /// A depot needs no column but its station. Such a list says nothing as a table of stations, so beside services
    /// that have no other depots it is theirs.
    /// </summary>
    public static Table? BareDepots(List<Table> tables) =>
        tables.Exists(table => table.Kind == TableKind.Services)
        && !tables.Exists(table => table.Kind == TableKind.Depots)
            ? tables.Find(table => table.Kind == TableKind.Stations && table.Columns.Count == 1)
            : null;

    private static bool DescribesStations(Header[] headers) =>
        Array.Exists(headers, header =>
            Field.Latitude.Match(header) > 0 || Field.Longitude.Match(header) > 0 || Field.Turnaround.Match(header) > 0
        );
}
