namespace LocoPlanner.App.Tests;

/// <summary>A month on disk with the stations A and B, an hour and 80 km apart.</summary>
internal sealed class TinyMonth : IDisposable
{
    private readonly ScratchFolder folder = new();

    public TinyMonth()
    {
        Directory.CreateDirectory(folder["month"]);
        Write("month/links.csv", "from,to,minutes,km\nA,B,60,80");
    }

    public string this[string name] => folder[name];

    public string Write(string name, string text) => folder.Write(name, text);

    /// <param name="orders">Each as in <c>F1,A,01 06:00,B,01 07:00</c>, with days of September 2026.</param>
    public Task<Invocation> RunAsync(string command, string[] orders, params string[] options)
    {
        var rows = orders.Select(order => order.Replace(",0", ",2026-09-0"));
        Write("month/orders.csv", string.Join('\n', rows.Prepend("order_id,from,departure,to,arrival")));
        return Invocation.OfAsync([command, folder["month"], .. options]);
    }

    public void Dispose() => folder.Dispose();
}
