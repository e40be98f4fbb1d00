using ClosedXML.Excel;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>A workbook to fill in. Its example rows make a small month that plans as it stands.</summary>
public static class Template
{
    public static void Write(Stream output, Wording? wording = null)
    {
        wording ??= Wording.English;
        using var workbook = new WorkbookOutput(wording);
        AddGuide(workbook, wording);
        MonthWorkbook.AddTables(workbook, Example());
        workbook.Save(wording[$"A month for LocoPlanner"], output);
    }

    private static void AddGuide(WorkbookOutput workbook, Wording wording)
    {
        (string Sheet, string Text)[] guide =
        [
            (
                "orders",
                wording[
                    $"""
                    A row for each train. The order_id may be a train number that repeats on different days.
                    Under types, list those that may haul it, with | between them and the booked one first; blank
                    means any. Under locos, say how many haul it; blank means one. The km are optional. Columns
                    that you add are kept as notes.
                    """
                ]
                    + " "
                    + wording[
                        $"""
                        Under assigned_to, name the locomotive that must haul it; blank leaves the choice to the plan.
                        """
                    ]
                    + " "
                    + wording[$"Under earlier and later, give the minutes by which it may be shifted."]
            ),
            (
                "links",
                wording[
                    $"""
                    A row for each line section, with the minutes that a light engine needs on it. Track is two-way, and
                    electrified unless you write no. With no links, light runs are estimated from the trains.
                    """
                ]
            ),
            (
                "stations",
                wording[
                    $"""
                    Only for stations with something to say: a full name for the reports, coordinates for the map, or a
                    turnaround of their own in minutes.
                    """
                ]
            ),
            (
                "types",
                wording[$"Whether each type is electric or diesel. Electric types run light on electrified links only."]
            ),
            (
                "fleet",
                wording[
                    $"""
                    Leave this empty to find the fewest locomotives. If you list any, only those exist. For example: V43
                    1001, V43, Szolnok, 2026-09-01 00:00. A blank station or time means anywhere, or from the start.
                    """
                ]
            ),
            (
                "outages",
                wording[
                    $"""
                    A row for each time that a locomotive is out of service. For example: V43 1001, 2026-09-14 06:00,
                    2026-09-16 18:00, Szolnok, inspection. A blank until means for good. With a station, the locomotive
                    is brought there in time; without one, it stays where it is.
                    """
                ]
            ),
            (
                "connections",
                wording[
                    $"""
                    Leave this empty unless you want the last word on a connection. For example: 45422,
                    45423, keep. The rule keep makes a locomotive go from the first order straight on to the
                    second, and forbid prevents it.
                    """
                ]
            ),
            (
                "services",
                wording[
                    $"""
                    A row for each inspection or refuelling: the minutes that it takes, and the hours, the km or both
                    after which it is due. Blank types means all. Under includes, name the smaller services that it
                    also stands for. With home_only set to yes, a locomotive has it only at the home that the fleet
                    gives it. Delete the rows to plan without services.
                    """
                ]
            ),
            (
                "depots",
                wording[
                    $"""
                    A row for each workshop road or fuel point. Blank means every service, every type, always open and
                    any number of places. Write days as digits, with Monday as 1.
                    """
                ]
            ),
            (
                "history",
                wording[
                    $"""
                    When each locomotive of the fleet last had each service, and the km that it has run since. For
                    example: V43 1001, inspection, 2026-08-30 14:00, 640. With no row, counting starts at its first
                    train.
                    """
                ]
            ),
            (
                "fixed_visits",
                wording[
                    $"""
                    Leave this empty unless a visit is booked already. For example: V43 1001, inspection, Szolnok,
                    2026-09-03 08:00.
                    """
                ]
            ),
            (
                "closures",
                wording[
                    $"""
                    A row for each day on which a depot takes no visit. For example: Győr, 2026-09-15.
                    """
                ]
            ),
            (
                "light_run_times",
                wording[
                    $"""
                    Leave this empty unless a light run has a booked path. For example: V43 1001, Győr, Szolnok,
                    2026-09-03 05:10, 45423. The last is the order that the run leads to; leave it blank for a depot.
                    """
                ]
            ),
        ];
        var sheet = workbook.AddPage(wording[$"Read me"]);
        sheet.ShowGridLines = false;
        sheet.Column(1).Width = 110;
        workbook
            .Put(sheet, 1, 1, wording[$"A month for LocoPlanner"])
            .Font.SetBold()
            .Font.SetFontSize(18)
            .Font.SetFontColor(WorkbookOutput.Ink);
        workbook
            .Put(
                sheet,
                2,
                1,
                wording[
                    $"Replace the example rows with your own, and upload this workbook. Only the orders are required."
                ]
            )
            .Font.SetFontColor(WorkbookOutput.Grey);
        sheet.Row(1).Height = 27;
        foreach (var (index, (name, text)) in guide.Index())
        {
            int row = 4 + (2 * index);
            workbook
                .Put(sheet, row, 1, wording[$"The sheet “{name}”"])
                .Font.SetBold()
                .Font.SetFontColor(WorkbookOutput.Ink);
            workbook
                .Put(sheet, row + 1, 1, text)
                .Alignment.SetWrapText()
                .Alignment.SetVertical(XLAlignmentVerticalValues.Top);
            sheet.Row(row + 1).Height = 10 + (15 * (1 + (text.Length / 115)));
        }
    }

    private static Month Example()
    {
        string[] places =
        [
            "Szolnok",
            "Cegléd",
            "Ferencváros",
            "Rákosrendező",
            "Szob",
            "Kelenföld",
            "Tatabánya",
            "Komárom",
            "Győr",
            "Pápa",
        ];
        return new Month
        {
            Orders =
            [
                Train("45201", "Szolnok", 1, 4, 10, "Győr", 352, "V43"),
                Train("47120", "Pápa", 1, 7, 15, "Győr", 85, "M62"),
                Train("45422", "Komárom", 1, 12, 0, "Szob", 260, "V43"),
                Train("45423", "Szob", 1, 20, 30, "Szolnok", 285, "V43", "M62"),
                Train("45201", "Szolnok", 2, 4, 10, "Győr", 352, "V43"),
                Train("47120", "Pápa", 2, 7, 15, "Győr", 85, "M62"),
            ],
            Network = new RailNetwork
            {
                Links = [.. SampleNetwork.Links.Where(link => places.Contains(link.From) && places.Contains(link.To))],
                Stations = [.. SampleNetwork.Stations.Where(station => places.Contains(station.Id)).Select(Detailed)],
                Types = [.. SampleNetwork.Types.Where(type => type.Name != "V63")],
                Services =
                [
                    new("inspection", 120) { EveryMinutes = 96 * 60 },
                    new("fuel", 30) { Types = ["M62"], EveryDistance = Distance.FromKm(900) },
                ],
                Depots =
                [
                    new("Szolnok") { Places = 2 },
                    new("Győr")
                    {
                        Opens = new(6, 0),
                        Closes = new(22, 0),
                        Days = SampleServices.MondayToSaturday,
                        Places = 1,
                    },
                ],
            },
        };
    }

    private static Station Detailed(Station station) =>
        station.Id == "Ferencváros" ? station with { Name = "Budapest-Ferencváros", TurnaroundMinutes = 90 } : station;

    private static Order Train(
        string number,
        string from,
        int day,
        int hour,
        int minute,
        string to,
        int minutes,
        params string[] types
    )
    {
        var departure = new DateTime(2026, 9, day, hour, minute, 0);
        return new Order
        {
            Id = number,
            From = from,
            Departure = new WallTime(departure),
            To = to,
            Arrival = new WallTime(departure.AddMinutes(minutes)),
            Types = types,
        };
    }
}
