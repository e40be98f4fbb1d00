using LocoPlanner.Files;
using LocoPlanner.Flows;
using LocoPlanner.Testing;

namespace LocoPlanner.Benchmarks;

/// <summary>
/// Takes each input from the first data folder that has it, and otherwise makes one of the same size.
/// </summary>
internal sealed class SpeedInputs(IReadOnlyList<string> dataFolders, ScratchFolder scratch)
{
    public Input PaperSize => Month("paper-size/september", new MadeMonth(2850));

    public Input Real => Month("db-cargo/booked", new MadeMonth(2551));

    public Input Dense => Month("dense", new MadeMonth(28_500));

    public Input Long => Month("long", new MadeMonth(28_500, Days: 300));

    public Input Year => Month("year", new MadeMonth(200_000, Days: 365));

    public Input Scattered => Month("scattered", new MadeMonth(2850, Stations: 800));

    public Input ManyStations => Month("4,000 stations", new MadeMonth(10_000, Stations: 4000));

    public Input MostStations => Month("20,000 stations", new MadeMonth(20_000, Stations: 20_000));

    /// <summary>Each locomotive stands where one of the first trains leaves.</summary>
    public Input DenseWithFleet
    {
        get
        {
            string folder = Directory.CreateDirectory(scratch["fleet"]).FullName;
            foreach (string file in Directory.GetFiles(Dense.Path))
            {
                File.Copy(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true);
            }

            var orders = MonthReader.Read(InputFile.FromPaths([folder]), new()).MonthOrThrow().Orders;
            var fleet = orders.Take(490).Select((order, number) => $"L{number},{order.Types[0]},{order.From}");
            File.WriteAllLines(Path.Combine(folder, "fleet.csv"), ["loco_id,type,station", .. fleet]);
            return new Input($"{Dense.Name} with 490 named locomotives", folder);
        }
    }

    public Input ClockFace => Month("clock-face", new MadeMonth(5760, Stations: 25, ClockFace: true));

    public Input Romania => Month("romania", new MadeMonth(5664, Stations: 1642));

    public IEnumerable<Input> FlowProblems =>
        Find("dimacs") is { } folder
            ? Directory
                .GetFiles(folder, "netgen1*.min")
                .Order(StringComparer.Ordinal)
                .Select(file => new Input(Path.GetFileName(file), file))
            : Enumerable.Range(1, 5).Select(MakeTransportProblem);

    /// <summary>A maximum flow problem on which each arc in turn is the narrowest so far.</summary>
    public Input FallingPath
    {
        get
        {
            const int Arcs = 60_000;
            var arcs = Enumerable.Range(1, Arcs).Select(tail => $"a {tail} {tail + 1} {Arcs + 1 - tail}");
            File.WriteAllLines(scratch["path.max"], [$"p max {Arcs + 1} {Arcs}", "n 1 s", $"n {Arcs + 1} t", .. arcs]);
            return new Input($"A path of {Arcs:N0} arcs with falling capacities", scratch["path.max"]);
        }
    }

    private string? Find(string name) =>
        dataFolders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(Directory.Exists);

    private Input Month(string name, MadeMonth standIn) =>
        Find(name) is { } folder
            ? new Input(name, folder)
            : new Input($"{name} (made)", standIn.WriteTo(scratch[name]));

    /// <summary>Each source has one dear arc that can carry all its supply, so some flow exists.</summary>
    private Input MakeTransportProblem(int seed)
    {
        const int Sources = 2500,
            ArcsPerSource = 10;
        var random = new Random(seed);
        var network = new FlowNetwork(2 * Sources);
        for (int source = 0; source < Sources; source++)
        {
            int supply = random.Next(1, 200);
            network.SetSupply(source, supply);
            network.SetSupply(Sources + source, -supply);
            network.Add(new Arc(source, Sources + source, 0, supply, 100));
            for (int arc = 1; arc < ArcsPerSource; arc++)
            {
                network.Add(
                    new Arc(source, Sources + random.Next(Sources), 0, random.Next(1, 1000), random.Next(1, 100))
                );
            }
        }

        string name = $"transport{seed}.min";
        Peers.WriteDimacs(network, scratch[name]);
        return new Input($"{name} (made)", scratch[name]);
    }
}

internal sealed record Input(string Name, string Path);
