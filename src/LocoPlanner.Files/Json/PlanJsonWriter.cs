using System.Text.Encodings.Web;
using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Writes a plan for other programs: station ids, English sentences, and the same bytes for the same plan.
/// </summary>
internal static class PlanJsonWriter
{
    /// <summary>The latest. Only a plan that needs it has it, so that older programs read the others.</summary>
    public const int Format = 2;

    private const int FlushBytes = 1 << 16;

    public static void Write(Plan plan, Stream output, IReadOnlyList<ShiftRequest>? requests = null)
    {
        var clock = new Clock(plan.Settings.TimeZone);

        // The file is never part of a page, so Győr and +02:00 can stay readable.
        using var json = new Utf8JsonWriter(
            output,
            new JsonWriterOptions
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        var legs = new LegJsonWriter(json, clock);
        json.WriteStartObject();
        json.WriteNumber("format", NeedsLatestFormat(plan) ? Format : 1);
        json.WritePropertyName("settings");
        SettingsJson.Write(json, plan.Settings);
        json.WritePropertyName("summary");
        WriteSummary(json, plan.Summary);
        WriteObjects(json, "rosters", plan.Rosters, roster =>
        {
            json.WriteString("locomotive", roster.Locomotive);
            json.WriteString("type", roster.Type);
            if (roster.Next is not null)
            {
                json.WriteString("next", roster.Next);
            }

            WriteObjects(json, "legs", roster.Legs, legs.WriteMembers);
        });
        WriteObjects(json, "uncovered", plan.Uncovered, order =>
        {
            json.WriteString("order", order.Order);
            json.WriteString("reason", order.Reason.ToString());
        });
        json.WriteStartObject("proof");
        WriteTexts(json, "orders", plan.Proof.Orders);
        WriteTexts(json, "bottleneck", plan.Proof.Bottleneck);
        WriteTexts(json, "relief", plan.Proof.Relief);
        json.WriteEndObject();
        WriteTypes(json, plan);
        if (requests is [_, ..])
        {
            WriteObjects(json, "shiftRequests", requests, request => WriteRequest(json, request, clock));
        }

        if (plan.Changes is { } changes)
        {
            WriteChanges(json, changes, clock);
        }

        WriteTexts(json, "warnings", plan.Warnings.Select(warning => warning.ToString()));
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    public static void WriteSummary(Utf8JsonWriter json, PlanSummary summary)
    {
        json.WriteStartObject();
        json.WriteNumber("orders", summary.Orders);
        json.WriteNumber("locomotives", summary.Locomotives);
        json.WriteNumber("lightKm", summary.LightRunning.Km);
        json.WriteNumber("uncovered", summary.Uncovered);
        if (summary.Visits is { } visits)
        {
            json.WriteNumber("visits", visits);
        }

        if (summary.KnockOnMinutes is { } knockOn)
        {
            json.WriteNumber("knockOnMinutes", knockOn);
        }

        if (summary.Shifted is { } shifted)
        {
            json.WriteNumber("shifted", shifted);
        }

        json.WriteNumber("lowerBound", summary.LowerBound);
        json.WriteNumber("locomotivesWithoutWindow", summary.LocomotivesWithoutWindow);
        json.WriteNumber("uncoveredWithoutWindow", summary.UncoveredWithoutWindow);
        json.WriteBoolean("locomotivesProven", summary.LocomotivesProven);
        json.WriteBoolean("lightKmProven", summary.LightRunningProven);
        if (summary.LightRunningBound is { } bound)
        {
            json.WriteNumber("lightKmBound", bound.Km);
        }

        if (summary.SearchRounds > 0)
        {
            json.WriteNumber("searchRounds", summary.SearchRounds);
        }

        json.WriteEndObject();
    }

    private static bool NeedsLatestFormat(Plan plan) =>
        plan.Summary.Shifted > 0
        || plan.Settings.CycleDays is not null
        || plan.Rosters.Any(roster => roster.Legs.Any(leg => leg.IsVisit));

    private static void WriteRequest(Utf8JsonWriter json, ShiftRequest request, Clock clock)
    {
        json.WriteString("type", request.Type);
        json.WriteNumber("saves", request.Saves);
        WriteObjects(json, "shifts", request.Shifts, shift =>
        {
            json.WriteString("order", shift.Order);
            json.WriteString("ordered", clock.Show(shift.Ordered).ToIso());
            json.WriteNumber("minutes", shift.Minutes);
        });
    }

    private static void WriteTypes(Utf8JsonWriter json, Plan plan)
    {
        WriteObjects(json, "types", plan.Types, use =>
        {
            json.WriteString("type", use.Type);
            json.WriteNumber("locomotives", use.Used);
            if (use.Available is { } available)
            {
                json.WriteNumber("available", available);
                json.WriteNumber("missing", use.Missing);
            }
        });
        WriteObjects(json, "substitutes", plan.Substitutes, substitute =>
        {
            json.WriteString("order", substitute.Order);
            json.WriteString("booked", substitute.Booked);
            json.WriteString("type", substitute.Type);
        });
    }

    private static void WriteChanges(Utf8JsonWriter json, PlanChanges changes, Clock clock)
    {
        json.WriteStartObject("changes");
        json.WriteString("now", changes.Now is { } now ? clock.Show(now).ToIso() : null);
        json.WriteNumber("changedOrders", changes.Changed.Count);
        json.WriteNumber("onOtherLocomotives", changes.OnOtherLocomotives);
        json.WriteNumber("addedLocomotives", changes.AddedLocomotives);
        WriteObjects(json, "changed", changes.Changed, WriteChange);
        WriteObjects(json, "moved", changes.Moved, WriteChange);
        WriteObjects(json, "new", changes.New, WriteChange);
        WriteObjects(json, "cancelled", changes.Cancelled, WriteChange);
        WriteTexts(json, "locomotives", changes.Locomotives.Select(change => change.Locomotive));
        if (changes.Visits.Count > 0)
        {
            WriteObjects(json, "visits", changes.Visits, WriteVisitChange);
        }

        json.WriteEndObject();

        void WriteVisitChange(VisitChange change)
        {
            json.WriteString("locomotive", change.Locomotive);
            json.WriteString("service", change.Service);
            WriteVisit("before", change.Before);
            WriteVisit("after", change.After);
        }

        void WriteVisit(string name, Leg? visit)
        {
            if (visit is null)
            {
                json.WriteNull(name);
                return;
            }

            json.WriteStartObject(name);
            new LegJsonWriter(json, clock).WriteMembers(visit);
            json.WriteEndObject();
        }

        void WriteChange(OrderChange change)
        {
            json.WriteString("order", change.Order);
            WriteObjects(json, "before", change.Before, WritePosting);
            WriteObjects(json, "after", change.After, WritePosting);
        }

        void WritePosting(Posting posting)
        {
            json.WriteString("locomotive", posting.Locomotive);
            json.WriteString("previous", posting.Previous);
        }
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }
}
