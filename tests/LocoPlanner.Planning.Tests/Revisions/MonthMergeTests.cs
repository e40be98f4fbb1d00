using System.Text.Json;

namespace LocoPlanner.Planning.Tests;

public class MonthMergeTests
{
    private static readonly Month Start = Written.Month("F1 A 0 B 2", "F2 B 4 C 6", "F3 C 8 A 12", "F4 A 20 B 22");

    /// <summary>No two touch the same thing, but for the two delays.</summary>
    private static readonly Func<Month, Month>[] Edits =
    [
        month => MonthEdits.Delay(month, "F1", 30),
        month => MonthEdits.Delay(month, "F1", 45, arrivalOnly: true),
        month => MonthEdits.Replace(month, month.Orders.Single(order => order.Id == "F1") with { Locos = 2 }),
        month => MonthEdits.Cancel(month, "F2"),
        month => MonthEdits.Add(month, Written.Order("X A 30 B 32")),
        month => MonthEdits.Assign(month, "F3", "V-01"),
        month => MonthEdits.Assign(month, "F4", "V-02"),
        month => MonthEdits.Rule(month, new(), "F3", "F4", ConnectionRule.Forbid),
        month => MonthEdits.TakeOutOfService(month, "V-03", Written.Hour(5)),
        month => month with { Closures = [new("A", new DateOnly(2026, 9, 2))] },
        month => month with { Network = month.Network with { Depots = [new("A") { Types = ["V"] }] } },
    ];

    [Fact]
    public void Undoing_any_change_gives_the_month_that_the_others_make_and_redoing_it_gives_all() =>
        Seeds.Each(60, random =>
        {
            Func<Month, Month>[] edits = [.. Edits];
            random.Shuffle(edits);
            int chosen = random.Next(edits.Length);
            var (without, with, all) = (After(edits[..chosen]), After(edits[..(chosen + 1)]), After(edits));

            var undone = MonthMerge.Apply(all, with, without);

            Assert.Equal(Content(After([.. edits[..chosen], .. edits[(chosen + 1)..]])), Content(undone));
            Assert.Equal(Content(all), Content(MonthMerge.Apply(undone, without, with)));
        });

    [Fact]
    public void A_change_that_a_later_one_has_replaced_is_not_undone_in_silence()
    {
        var assigned = MonthEdits.Assign(Start, "F1", "V-01");
        var delayed = MonthEdits.Delay(Start, "F1", 30);

        Assert.Throws<BadInputException>(() =>
            MonthMerge.Apply(MonthEdits.Assign(assigned, "F1", "V-02"), assigned, Start)
        );
        Assert.Throws<BadInputException>(() => MonthMerge.Apply(MonthEdits.Cancel(delayed, "F1"), delayed, Start));
    }

    /// <summary>As from the database, where no two revisions share a row.</summary>
    private static Month After(Func<Month, Month>[] edits)
    {
        var month = edits.Aggregate(Start, (edited, edit) => edit(edited));
        return month with
        {
            Orders = [.. month.Orders.Select(order => order with { Types = [.. order.Types] })],
            Network = month.Network with
            {
                Depots = [.. month.Network.Depots.Select(each => each with { Types = [.. each.Types] })],
            },
        };
    }

    private static string Content(Month month) =>
        JsonSerializer.Serialize(
            month with
            {
                Orders = [.. month.Orders.OrderBy(order => order.Id, StringComparer.Ordinal)],
                Assignments = [.. month.Assignments.OrderBy(each => each.Order, StringComparer.Ordinal)],
            }
        );
}
