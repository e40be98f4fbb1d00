namespace LocoPlanner.Planning;

/// <summary>Refuses an edit only for the faults that it brings in, so an older one is in nobody's way.</summary>
internal static class NewFaults
{
    /// <summary>Returns the edited month, with its leftovers settled.</summary>
    /// <exception cref="BadInputException">The edit brings in a fault.</exception>
    public static Month Refuse(Month before, Month after)
    {
        after = Leftovers.Settle(before, after);
        List<Problem> old = [.. MonthFaults.Of(before)];
        List<Problem> faults = [.. MonthFaults.Of(after)];

        // Some faults show only once the routes are known.
        if (old.Count + faults.Count == 0 && after.Network.Services.Count > 0)
        {
            faults = Compile(after);
            old = faults.Count > 0 ? Compile(before) : old;
        }

        var added = faults.ExceptBy(old.Select(Cause), Cause);
        BadInputException.ThrowIfAny([.. added.Select(fault => fault with { File = null, Row = null })]);
        return after;

        static string Cause(Problem fault) => fault.Cause.ToString();
    }

    private static List<Problem> Compile(Month month)
    {
        try
        {
            _ = new Timetable(month with { Connections = [] }, new PlanSettings());
            return [];
        }
        catch (BadInputException refusal)
        {
            return [.. refusal.Problems];
        }
    }
}
