using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;

namespace LocoPlanner.App;

/// <summary>What a request for a report may ask for.</summary>
/// <remarks>The OpenAPI document cannot read a description from a constructor's parameter.</remarks>
internal sealed class ReportQuery
{
    [FromQuery(Name = "from"), Description("The first day to hold, as 2026-09-14.")]
    public string? From { get; set; }

    [FromQuery(Name = "to"), Description("The last day to hold.")]
    public string? To { get; set; }

    [FromQuery(Name = "locomotive"), Description("Only these locomotives.")]
    public string[]? Locomotives { get; set; }

    [FromQuery(Name = "station"), Description("Only these stations, by id or name.")]
    public string[]? Stations { get; set; }
}

/// <summary>Makes the reports of a run, each saying which issue of its month it is.</summary>
internal static class RunReports
{
    /// <exception cref="BadInputException">The query names no day, or no locomotive or station of the plan.</exception>
    public static async Task<PlanReport> ReportAsync(
        this RunStore runs,
        MonthListing listing,
        PlanView view,
        ReportQuery query,
        Wording wording
    )
    {
        var scope = ReportScope.Parse(query.From, query.To, query.Locomotives ?? [], query.Stations ?? []);
        var basis = view.Run.BaseRunId is { } id ? await runs.FindAsync(id) : null;
        return new PlanReport(listing.Month.Name, view.Month, view.Plan, wording)
        {
            Issue = IssueOf(view.Run, await runs.PublicationsAsync(view.Run.MonthId)),
            KeepsToCycle = basis?.Settings.CycleDays is not null,
            Scope = scope.In(view.Month, view.Plan),
        };
    }

    /// <summary>A part of the plan is named for its one locomotive or station, and its first day.</summary>
    /// <remarks>The name also gives the issue, for which a CSV file has no other place.</remarks>
    public static string FileName(this PlanReport report, string ending)
    {
        var (scope, stations) = (report.Scope, new StationNames(report.Month.Network));
        string?[] parts =
        [
            report.Title,
            report.Issue?.Brief(report.Wording, report.Plan.Settings.TimeZone),
            scope.Locomotives is [var locomotive] ? locomotive : null,
            scope.Stations is [var station] ? stations[station] : null,
            scope.Days.From is { } first ? ReadingChoices.Text(first) : null,
            ending,
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    /// <summary>A revision holds while the published plan is made from it.</summary>
    public static ReportIssue IssueOf(Revision revision, MonthListing listing)
    {
        int published = listing.IsPublished ? listing.Run!.Revision.Number : 0;
        var standing =
            revision.Number > published ? Standing.Draft
            : revision.Number < published ? Standing.Superseded
            : Standing.Published;
        return new(revision.Number, revision.CreatedAt, standing);
    }

    /// <param name="publications">The newest first.</param>
    private static ReportIssue IssueOf(Run run, List<Publication> publications)
    {
        int age = publications.FindIndex(publication => publication.RunId == run.Id);
        return age < 0
            ? new(run.Revision.Number, run.FinishedAt ?? run.CreatedAt, Standing.Draft)
            : new(
                run.Revision.Number,
                publications[age].PublishedAt,
                age == 0 ? Standing.Published : Standing.Superseded
            );
    }
}
