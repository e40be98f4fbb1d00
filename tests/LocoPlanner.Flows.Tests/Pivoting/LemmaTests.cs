namespace LocoPlanner.Flows.Tests;

/// <summary>The lemmas behind the bounds on pivots. Each test also counts how often its premise arose.</summary>
public class LemmaTests
{
    [Fact]
    public void Lemma_2_2_An_arc_that_enters_again_has_a_higher_least_label() =>
        Check("dual-simplex-acgj", networks: 30, cycle =>
        {
            var returns = Returns(cycle.Raises, raise => raise.Entering.Arc);
            Assert.All(returns, pair => Assert.True(LeastLabel(pair.Again) > LeastLabel(pair.First)));
            return returns.Count;

            static int LeastLabel(RaiseSeen raise) =>
                Math.Min(
                    raise.Labels[raise.Network.Tail(raise.Entering)],
                    raise.Labels[raise.Network.Head(raise.Entering)]
                );
        });

    [Fact]
    public void Lemma_4_2_The_labels_of_an_arc_that_enters_again_have_grown_by_two() =>
        Check("mbu-min-label", networks: 150, cycle =>
        {
            var returns = Returns(Entries(cycle), entry => entry.Arc);
            foreach (var (first, again) in returns)
            {
                int[] before = first.Labels(first.Pivot.Before);
                int[] after = again.Labels(again.Pivot.After);
                Assert.True(after[first.Upper] + after[first.Lower] >= before[first.Upper] + before[first.Lower] + 2);
            }

            return returns.Count;
        });

    [Fact]
    public void Lemma_4_3_All_that_hangs_below_an_entered_arc_is_labelled_above_its_upper_end() =>
        Check("mbu-min-label", networks: 8, cycle => Entries(cycle)
                .Sum(entry =>
                {
                    int upperLabel = entry.Labels(entry.Pivot.Before)[entry.Upper];
                    var bases = entry.Since.TakeWhile(entry.HangsAsItEntered).ToList();
                    foreach (var basis in bases)
                    {
                        bool[] below = basis.PartOf(entry.Lower, entry.Arc);
                        below = [.. below.Select((isBelow, node) => isBelow && entry.IsOnItsSide(node))];
                        Assert.True(
                            entry.Labels(basis).Where((_, node) => below[node]).All(label => label > upperLabel)
                        );
                    }

                    return bases.Count - 1;
                }));

    [Fact]
    public void Lemma_4_4_An_entered_arc_turns_over_only_after_the_label_of_its_upper_end_has_grown() =>
        Check("mbu-min-label", networks: 15, cycle =>
        {
            int turned = 0;
            foreach (var entry in Entries(cycle))
            {
                var changed = entry.Since.FirstOrDefault(basis => !entry.HangsAsItEntered(basis));
                if (changed is not null && changed.InTree(entry.Arc))
                {
                    Assert.True(entry.Labels(changed)[entry.Upper] > entry.Labels(entry.Pivot.Before)[entry.Upper]);
                    turned++;
                }
            }

            return turned;
        });

    /// <summary>Every pivot of a driving arc's cycle but the last, in which that arc enters.</summary>
    private static List<Entry> Entries(CycleSeen cycle) =>
        [.. cycle.Pivots.SkipLast(1).Select((_, index) => new Entry(cycle, index))];

    private static List<(T First, T Again)> Returns<T>(List<T> entries, Func<T, int> arc) =>
        [.. entries.GroupBy(arc).SelectMany(same => same.Zip(same.Skip(1)))];

    /// <param name="lemma">Asserts it of one cycle, and gives the number of times that it applied.</param>
    private static void Check(string name, int networks, Func<CycleSeen, int> lemma)
    {
        int applied = 0;
        Seeds.Each(networks, random =>
        {
            var seen = new Recorder();
            FlowAlgorithm.Find(name).Run(WideBridge(random), start: null, new WatchedCounter(seen));
            applied += seen.Cycles.Sum(lemma);
        });

        Assert.True(Seeds.Replaying || applied >= 10, $"The lemma applied only {applied} times.");
    }

    /// <summary>Two tangles of narrow arcs and a wide arc between them, whose cycle therefore lasts long.</summary>
    private static MaxFlowProblem WideBridge(Random random)
    {
        const int Half = 16;
        var network = new FlowNetwork(2 * Half);
        for (int arc = 0; arc < 8 * Half; arc++)
        {
            int first = random.Pick(0, Half);
            network.Add(new Arc(first + random.Next(Half), first + random.Next(Half), 0, random.Next(1, 4)));
        }

        // Many ways in and out keep flow moving through each tangle, so that some of it must be turned back.
        for (int node = 1; node < Half - 1; node++)
        {
            foreach (int first in (int[])[0, Half])
            {
                var (tail, head) = node < Half / 2 ? (first, first + node) : (first + node, first + Half - 1);
                network.Add(new Arc(tail, head, 0, random.Next(1, 6)));
            }
        }

        network.Add(new Arc(Half - 1, Half, 0, 1000));
        return new MaxFlowProblem(network, 0, (2 * Half) - 1);
    }

    /// <summary>An arc's entry into S or Z, which hang from the two ends of the driving arc (g, h).</summary>
    private sealed class Entry(CycleSeen cycle, int index)
    {
        public PivotSeen Pivot => cycle.Pivots[index];

        public int Arc => Pivot.Entering.Arc;

        public int Upper => Pivot.Network.Head(TowardsRoot(Pivot.Entering));

        public int Lower => Pivot.Network.Tail(TowardsRoot(Pivot.Entering));

        /// <summary>The bases from this pivot on, until the driving arc enters.</summary>
        public IEnumerable<Snapshot> Since => cycle.Pivots[index..^1].Select(pivot => pivot.After);

        private bool IsInS => cycle.First.SourceSide[Pivot.Network.Tail(Pivot.Entering)];

        private int Root => Pivot.Network.Tail(TowardsRoot(cycle.Driving));

        public int[] Labels(Snapshot basis) =>
            basis.LabelsFromScratch(Root, IsInS ? Way.In : Way.Out, basis.ReturnArc, IsOnItsSide);

        public bool IsOnItsSide(int node) => cycle.First.SourceSide[node] == IsInS;

        public bool HangsAsItEntered(Snapshot basis) => basis.InTree(Arc) && basis.PartOf(Upper, Arc)[Root];

        private Dart TowardsRoot(Dart dart) => IsInS ? dart : dart.Reverse;
    }
}
