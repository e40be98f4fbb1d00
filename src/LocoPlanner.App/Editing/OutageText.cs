namespace LocoPlanner.App;

/// <summary>An outage as a form or a request gives it. What is blank is left open.</summary>
internal sealed record OutageText(string Locomotive, string? From, string? Until, string? Station, string? Reason)
{
    public Outage ToOutage() =>
        new(Locomotive, TimeText.Parse(From))
        {
            Until = string.IsNullOrWhiteSpace(Until) ? null : TimeText.Parse(Until),
            Station = string.IsNullOrWhiteSpace(Station) ? null : Station.Trim(),
            Reason = Reason,
        };
}
