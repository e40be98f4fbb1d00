using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>The shifts to negotiate, as the reports list them.</summary>
internal static class ShiftTable
{
    /// <param name="holds">Whether the report takes in an order.</param>
    public static ReportTable Of(PlanReport report, Func<string, bool> holds)
    {
        var wording = report.Wording;
        var clock = new Clock(report.Plan.Settings.TimeZone);
        var stations = new StationNames(report.Month.Network);
        var orders = report.Month.Orders.ToDictionary(order => order.Id);
        var requests = Shifts.Requests(report.Month, report.Plan);
        var asked = requests
            .SelectMany(
                (request, index) =>
                    request.Shifts.Select(shift => (Shift: shift, Number: (int?)index + 1, Gain: wording[request.Gain]))
            )
            .ToList();
        var departed = OrderShift.Of(report.Plan.Rosters).Except(asked.Select(each => each.Shift));
        var all = asked.Concat(
            departed.Select(shift => (Shift: shift, Number: (int?)null, Gain: wording[$"It has departed"]))
        );
        string[] headers =
        [
            wording[$"Request"],
            wording[$"Order"],
            wording[$"From"],
            wording[$"To"],
            wording[$"Ordered for"],
            wording[$"Departure"],
            wording[$"Shift (minutes)"],
            wording[$"Gain"],
        ];
        return new(wording[$"Shifted trains"], headers, [.. all.Where(each => holds(each.Shift.Order)).Select(Row)]);

        object?[] Row((OrderShift Shift, int? Number, string Gain) each) =>
            [
                each.Number,
                each.Shift.Order,
                stations[orders[each.Shift.Order].From],
                stations[orders[each.Shift.Order].To],
                clock.Show(each.Shift.Ordered),
                clock.Show(each.Shift.Departure),
                each.Shift.Minutes,
                each.Gain,
            ];
    }
}
