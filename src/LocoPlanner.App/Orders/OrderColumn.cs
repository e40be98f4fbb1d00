namespace LocoPlanner.App;

/// <summary>The columns of the grid of orders, in the order of a clean file.</summary>
public enum OrderColumn
{
    Order,
    From,
    Departure,
    To,
    Arrival,
    Types,
    Locos,
    Km,
    Locomotive,
    Earlier,
    Later,
    Notes,
}
