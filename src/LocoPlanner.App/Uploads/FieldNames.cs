namespace LocoPlanner.App;

/// <summary>The tables and their fields, in the planner's words.</summary>
internal static class FieldNames
{
    /// <param name="field">It may name its table, as in <c>outages.from</c>.</param>
    public static string Field(this Wording wording, string field, TableKind? table = null) =>
        field.Split('.')[^1] switch
        {
            "from" when table == TableKind.Outages || field == "outages.from" => wording[$"Out of service from"],
            "minutes" when table == TableKind.Services || field == "services.minutes" => wording[$"Length of a visit"],
            "order_id" => wording[$"Order or train number"],
            "from" => wording[$"From"],
            "to" => wording[$"To"],
            "departure" => wording[$"Departure"],
            "arrival" => wording[$"Arrival"],
            "types" or "type" => wording[$"Locomotive type"],
            "earlier" => wording[$"May leave earlier (minutes)"],
            "later" => wording[$"May leave later (minutes)"],
            "locos" => wording[$"Locomotives"],
            "minutes" => wording[$"Running time"],
            "electrified" => wording[$"Electrified"],
            "station" => wording[$"Station"],
            "name" => wording[$"Name"],
            "lat" => wording[$"Latitude"],
            "lon" => wording[$"Longitude"],
            "turnaround" => wording[$"Turnaround"],
            "traction" => wording[$"Traction"],
            "loco_id" => wording[$"Locomotive"],
            "available_from" => wording[$"Free from"],
            "assigned_to" => wording[$"Assigned to"],
            "until" => wording[$"Back in service"],
            "reason" => wording[$"Reason"],
            "status" => wording[$"Status"],
            "stop" => wording[$"Station"],
            "duration" => wording[$"Running time"],
            "departure_offset" => wording[$"Day of departure"],
            "arrival_offset" => wording[$"Day of arrival"],
            "running_days" => wording[$"Running days"],
            "valid_from" => wording[$"First day"],
            "valid_to" => wording[$"Last day"],
            "validity" => wording[$"Validity"],
            "except" => wording[$"Does not run on"],
            "also" => wording[$"Also runs on"],
            "time_zone" => wording[$"Time zone"],
            "speed" => wording[$"Speed"],
            "home" => wording[$"Home depot"],
            "service" => wording[$"Service"],
            "services" => wording[$"Services"],
            "every_hours" => wording[$"Due by time"],
            "every_km" => wording[$"Due by km"],
            "includes" => wording[$"Includes"],
            "home_only" => wording[$"Only at home"],
            "opens" => wording[$"Opens"],
            "closes" => wording[$"Closes"],
            "opening_hours" => wording[$"Opening hours"],
            "days" => wording[$"Open on"],
            "places" => wording[$"Places"],
            "done_at" => wording[$"Last done"],
            "km_since" => wording[$"Km since"],
            "start" => wording[$"Begins"],
            "closed_on" => wording[$"Closed on"],
            _ => field,
        };

    public static string Table(this Wording wording, TableKind? kind) =>
        kind switch
        {
            TableKind.Orders => wording[$"Orders"],
            TableKind.Links => wording[$"Links"],
            TableKind.Stations => wording[$"Stations"],
            TableKind.Types => wording[$"Locomotive types"],
            TableKind.Fleet => wording[$"Fleet"],
            TableKind.Outages => wording[$"Outages"],
            TableKind.Connections => wording[$"Connections"],
            TableKind.Services => wording[$"Services"],
            TableKind.Depots => wording[$"Depots"],
            TableKind.History => wording[$"Service history"],
            TableKind.FixedVisits => wording[$"Fixed visits"],
            TableKind.Closures => wording[$"Closed days"],
            null => wording[$"Not recognised"],
            _ => wording[$"Rosters"],
        };
}
