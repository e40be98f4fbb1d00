using System.Text.Json;
using System.Text.Json.Nodes;

namespace LocoPlanner.Files.Tests;

public class PlanFileTests
{
    [Theory, InlineData(null, "2026-09-14T07:15"), InlineData("Europe/Budapest", "2026-09-14T07:15+02:00")]
    public void A_plan_reads_back_from_its_json(string? zone, string firstDeparture)
    {
        var report = Given.Report(Given.Sample, new PlanSettings { TimeZone = zone, WindowHours = null });
        var file = Given.Written(PlanFormat.Json, report);

        var plan = PlanFile.ReadJson(file);

        var json = JsonNode.Parse(file.Content);
        Assert.Equal(firstDeparture, (string)json["rosters"][0]["legs"][0]["departure"]);
        Assert.True(JsonNode.DeepEquals(PlanFile.Summary(report.Plan.Summary), json["summary"]));
        Assert.Equal(
            (report.Plan.Settings, report.Plan.Summary.LightRunning),
            (plan.Settings, plan.Summary.LightRunning)
        );
        Assert.Equal(Legs(report.Plan), Legs(plan));

        static IEnumerable<string> Legs(Plan plan) =>
            plan.Rosters.SelectMany(roster =>
                roster.Legs.Select(leg => $"{roster.Locomotive} {leg with { Length = default, SlackMinutes = null }}")
            );
    }

    [Theory]
    [InlineData("{\"format\": 3}", "later LocoPlanner"), InlineData("{", "not valid JSON")]
    [InlineData(
        "{\"rosters\": [{\"locomotive\": \"A\", \"type\": \"B\", \"legs\": [{\"kind\": \"haul\"}]}]}",
        "rosters[0].legs[0].order is missing"
    )]
    public void A_faulty_plan_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => PlanFile.ReadJson(Given.File(json))).Message);

    [
        Theory,
        InlineData("{\"tow\": \"1\"}", "whole number"),
        InlineData("{\"window\": 3}", "no setting"),
        InlineData("{\"tow\": -1}", "between 0")
    ]
    public void Faulty_settings_are_refused(string json, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => PlanFile.ReadSettings(JsonElement.Parse(json))).Message
        );

    [Theory, InlineData(PlanFormat.Json), InlineData(PlanFormat.Csv), InlineData(PlanFormat.Xlsx)]
    public void Our_own_files_read_back_as_rosters(PlanFormat format)
    {
        var month = Given.MonthOf([
            .. Given.SampleFiles.Select(file =>
                Given.File(file.Text().Replace("45422", "=1+1").Replace("turnaround", "name"), file.Name)
            ),
        ]);
        var report = Given.Report(month);

        var entries = RosterFile.Read(Given.Written(format, report), month).Entries;

        Assert.Equal(
            report.Plan.Rosters.SelectMany(roster =>
                roster
                    .Legs.Where(leg => leg.Order is not null)
                    .Select(leg =>
                        (roster.Locomotive, leg.Order, leg.From, (WallTime?)new Clock(null).Show(leg.Arrival))
                    )
            ),
            entries.Select(entry => (entry.Locomotive, entry.Order, entry.From, entry.Arrival))
        );
    }

    [Fact]
    public void A_hand_made_roster_may_give_a_train_number_and_its_day() =>
        Assert.Equal(
            new RosterEntry("A", "45201@2026-09-15") { Type = "V43" },
            RosterFile
                .Read(Given.File("Mozdony;Vonatszám;Dátum;Típus\nA;45201;2026.09.15.;v43"), Given.Sample)
                .Entries.Single()
        );

    [Theory, InlineData(PlanFormat.Csv), InlineData(PlanFormat.Xlsx)]
    public void A_report_left_beside_its_month_is_passed_over(PlanFormat format) =>
        Assert.Equal(
            Given.Sample.Facts(),
            Given.MonthOf([.. Given.SampleFiles, Given.Written(format, Given.Report(Given.Sample))]).Facts()
        );
}
