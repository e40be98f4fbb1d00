using LocoPlanner.Planning;
using LocoPlanner.Storage;

namespace LocoPlanner.App.Tests;

public class DraftTests
{
    [Fact]
    public void Undo_and_redo_take_a_planners_own_latest_step_and_never_a_colleagues()
    {
        var draft = DraftOf(("Ann", null), ("Ann", null), ("Béla", null), ("Ann", 3));

        Assert.Equal(
            [(4, false), (3, true), (2, false)],
            draft.Changes.Select(each => (each.Made.Number, each.IsUndone))
        );
        Assert.Equal((2, 3), (draft.ToUndo("Ann").Made.Number, draft.ToRedo("Ann").Made.Number));
        Assert.Equal(4, draft.ToUndo("Béla").Made.Number);
        Assert.Null(draft.ToRedo("Béla"));
    }

    [Fact]
    public void A_draft_whose_changes_are_all_undone_has_nothing_to_publish()
    {
        Assert.False(DraftOf(("Ann", null), ("Ann", 2)).IsOpen);
        Assert.True(DraftOf(("Ann", null), ("Ann", 2), ("Ann", 2)).IsOpen);
    }

    [Fact]
    public void Of_the_older_drafts_only_those_that_are_named_built_on_or_wanted_are_offered_for_a_comparison()
    {
        var summary = new PlanSummary
        {
            Orders = 1,
            Locomotives = 1,
            LightRunning = default,
            LowerBound = 1,
            LocomotivesWithoutWindow = 1,
        };
        var fresh = DraftOf().Basis with { Summary = summary };
        var runs = Enumerable
            .Range(0, 30)
            .Select(_ => fresh with { Id = Guid.NewGuid(), BaseRunId = fresh.Id })
            .Append(fresh)
            .ToList();
        runs[15] = runs[15] with { Name = "Without the night train" };
        runs[16] = runs[16] with { BaseRunId = runs[20].Id };

        var offered = Publishing.WorthComparing(runs, runs[0], wanted: runs[25].Id);

        Assert.Equal([.. Enumerable.Range(1, 10), 15, 20, 25, 30], offered.Select(run => runs.IndexOf(run)));
    }

    /// <summary>Revision 1 is published, and these come after it.</summary>
    private static Draft DraftOf(params (string By, int? Reverses)[] steps)
    {
        var month = new StoredMonth { Name = "September" };
        List<Revision> revisions = [.. steps.Prepend(default).Select(RevisionOf).Reverse()];
        var run = new Run
        {
            MonthId = month.Id,
            RevisionId = revisions[^1].Id,
            Revision = revisions[^1],
            Settings = new(),
            CreatedBy = null,
        };
        return new Draft(0, new MonthListing(month, revisions[0], run, IsPublished: true), revisions, [run], []);

        Revision RevisionOf((string By, int? Reverses) step, int index) =>
            new()
            {
                MonthId = month.Id,
                Number = index + 1,
                Description = Message.Some([]),
                Reverses = step.Reverses,
                CreatedBy = step.By,
                Orders = 1,
                FirstDay = default,
                LastDay = default,
            };
    }
}
