using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Where the times of some whole days lie across a page. Earlier and later ones lie on its edges.</summary>
internal sealed class TimeScale(Clock clock, DateOnly first, DateOnly last, double left, double right)
{
    public Moment Start { get; } = clock.StartOf(first);

    public Moment End { get; } = clock.StartOf(last.AddDays(1));

    public double Left => left;

    public double Right => right;

    public double X(Moment moment) =>
        left + ((right - left) * Math.Clamp((double)(moment - Start) / (End - Start), 0, 1));

    public DateOnly DayAt(double x) => clock.DayOf(Start + (int)((x - left) / (right - left) * (End - Start)));
}
