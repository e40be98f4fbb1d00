namespace LocoPlanner.App;

/// <summary>The one set of tabs of a month, and the sections of its analysis.</summary>
internal sealed class MonthTabs(Wording wording, Draft draft, Run? analysed, string path)
{
    private readonly string month = $"months/{draft.Listing.Month.Id}";
    private readonly Run? run = analysed ?? draft.Shown ?? draft.Runs.Find(each => each.Summary is not null);

    public bool IsAnalysis => Analysis.Any(section => section.Href == path);

    public IEnumerable<(string Text, string Href, bool IsCurrent)> Main =>
        [
            (wording[$"Desk"], month, path == month),
            Tab(wording[$"Orders"], "orders"),
            Tab(wording[$"Fleet"], "fleet"),
            Tab(wording[$"Stations"], "stations"),
            (wording[$"Analysis"], Analysis.First().Href, IsAnalysis),
            Tab(wording[$"History"], "history"),
        ];

    public IEnumerable<(string Text, string Href)> Analysis
    {
        get
        {
            if (run is not null)
            {
                string plan = $"runs/{run.Id}";
                yield return (wording[$"Overview"], plan);
                if (Publishing.BaselineOf(draft.Listing, run) is not null || path == $"{plan}/changes")
                {
                    yield return (wording[$"Changes"], $"{plan}/changes");
                }

                if (run.Summary?.Shifted > 0)
                {
                    yield return (wording[$"Shifted trains"], $"{plan}/shifts");
                }

                if (run.Settings.CycleDays is null)
                {
                    yield return (wording[$"Why this many?"], $"{plan}/why");
                    yield return (wording[$"What would a spare buy?"], $"{plan}/trade-offs");
                }

                yield return (wording[$"Where will it break?"], $"{plan}/risks");
                yield return (wording[$"Compare"], $"{plan}/compare");
            }

            yield return (wording[$"Check a roster"], $"{month}/check");
        }
    }

    private (string, string, bool) Tab(string text, string name) =>
        (text, $"{month}/{name}", path.StartsWith($"{month}/{name}", StringComparison.Ordinal));
}
