using LocoPlanner.App.Accounts;
using LocoPlanner.App.Checking;
using LocoPlanner.App.Depots;
using LocoPlanner.App.Desk;
using LocoPlanner.App.Editing;
using LocoPlanner.App.Experiments;
using LocoPlanner.App.Explanations;
using LocoPlanner.App.Fleet;
using LocoPlanner.App.Months;
using LocoPlanner.App.Plans;
using LocoPlanner.App.Replanning;
using LocoPlanner.App.Stations;
using LocoPlanner.App.Uploads;

namespace LocoPlanner.App;

/// <summary>The short help of each page, in paragraphs. A test holds that no page is without.</summary>
internal static class PageHelp
{
    private static readonly Dictionary<Type, Message[]> Texts = new()
    {
        [typeof(MonthsPage)] =
        [
            Message.Of(
                $"""
                Drop a month's orders here to plan it, or open a month to work on it. The list says which revision the
                depots have, and whether a draft is waiting.
                """
            ),
        ],
        [typeof(UploadPage)] =
        [
            Message.Of(
                $"""
                This is what was read from your files. Answer any question, mend the rows that are listed, and look at
                what was understood. Nothing is stored until you save.
                """
            ),
        ],
        [typeof(DeskPage)] =
        [
            Message.Of(
                $"""
                A row is a locomotive and a bar is a train. Click a bar, or type its number in the search box, to
                delay, cancel, edit or move it. Drag it to another row to give it to that locomotive, or with Shift to
                swap the rest of both rosters.
                """
            ),
            Message.Of(
                $"""
                Each change joins the draft, which is re-planned at once and marked in red. What has departed before
                Now stays as it is. Nothing reaches the depots until you publish.
                """
            ),
            Message.Of(
                $"""
                Keys: / finds, the arrows move, and the letter on a button presses it. After M or S, choose a row with
                the arrows and Enter. Ctrl+Z undoes and Ctrl+Y redoes.
                """
            ),
        ],
        [typeof(OrdersPage)] =
        [
            Message.Of(
                $"""
                These are the month's orders, with their locomotives in the draft. Filter by any column, edit a cell
                in place, select rows to delay or cancel them together, or paste rows from Excel. Each change joins
                the draft on the desk.
                """
            ),
        ],
        [typeof(FleetPage)] =
        [
            Message.Of(
                $"""
                Name your locomotives, or say how many there are of each type. With no fleet, a plan uses as many as
                it needs. Outages, services and depots are kept here too.
                """
            ),
        ],
        [typeof(ServicesPage)] =
        [
            Message.Of(
                $"""
                A service falls due after so many hours or km, and every run must end before it does. A depot is one
                workshop road or fuel point, with its hours and places. The plan makes room for each visit.
                """
            ),
        ],
        [typeof(DepotPage)] =
        [
            Message.Of(
                $"""
                This is who comes to a depot, when and for what, with a line for each of its places. Fix a visit to
                hold it at a time and place, or close the depot for a day. Either joins the draft, and can be undone.
                """
            ),
        ],
        [typeof(StationsPage)] =
        [
            Message.Of(
                $"""
                Choose a station and a day to see, hour by hour, what arrives, what leaves and which locomotives stand
                there.
                """
            ),
        ],
        [typeof(SettingsPage)] =
        [
            Message.Of(
                $"""
                These are the rules that the month is planned by. Once a plan is published, Re-plan applies them from
                now on and changes as little as it can. Plan afresh ignores the published plan, and is for comparing.
                """
            ),
        ],
        [typeof(HistoryPage)] =
        [
            Message.Of(
                $"""
                Every change makes a revision, and none is ever lost. Drop a changed file here, restore a revision,
                publish an earlier plan again, or give a run a name.
                """
            ),
        ],
        [typeof(PlanPage)] =
        [
            Message.Of(
                $"""
                This is one plan, which never changes. “Proven minimum” means that no plan by the same rules covers
                the orders with fewer locomotives. Publish it to make it the month's plan, and change it on the desk.
                """
            ),
        ],
        [typeof(ChangesPage)] =
        [
            Message.Of(
                $"""
                This is all that the plan changes against the published one. A new connection means that the
                locomotive comes to the train from other work. The list for the depots has the same by locomotive.
                """
            ),
        ],
        [typeof(WhyPage)] =
        [
            Message.Of(
                $"""
                The bottleneck orders each need a locomotive that can work none of the others. That is why the month
                cannot do with fewer.
                """
            ),
        ],
        [typeof(TradeOffPage)] =
        [
            Message.Of(
                $"""
                The charts show what spare locomotives would save in light running, and what the turnaround costs in
                locomotives. Pick a point to plan it.
                """
            ),
        ],
        [typeof(ShiftsPage)] =
        [
            Message.Of(
                $"""
                These trains would have to leave earlier or later than was ordered. A request frees its locomotive only
                if all its trains move. Ask the customers, accept or refuse each shift, and plan with the answers.
                """
            ),
        ],
        [typeof(RiskPage)] =
        [
            Message.Of(
                $"""
                A late train passes on what the slack after it cannot absorb. The chart shows how much less the whole
                plan would pass on for a little more light running. The replay also lets delays add up along a roster.
                """
            ),
            Message.Of(
                $"""
                These connections have the least slack. Try a delay to see which trains it would hit if no roster were
                changed. Nothing is stored.
                """
            ),
        ],
        [typeof(ComparePage)] =
        [
            Message.Of(
                $"""
                Choose another run, of this month or another, to see the figures side by side and the orders that
                differ.
                """
            ),
        ],
        [typeof(CheckPage)] =
        [
            Message.Of(
                $"""
                Choose a roster of your own, with a locomotive and an order in each row. You see each rule that it
                breaks, and how far it is from the best plan.
                """
            ),
        ],
        [typeof(LocomotivePage)] =
        [
            Message.Of(
                $"""
                This is one locomotive's work, day by day. Slack is how late it could be without delaying its next
                train.
                """
            ),
        ],
        [typeof(ExperimentPage)] =
        [
            Message.Of(
                $"""
                This solves the month by each algorithm and times it. All find the same number of locomotives, and no
                plan is changed.
                """
            ),
        ],
        [typeof(AccountPage)] =
        [
            Message.Of(
                $"""
                Change your password here, or make a token, with which a script acts in your name. A token is shown
                only once.
                """
            ),
        ],
        [typeof(UsersPage)] =
        [
            Message.Of(
                $"""
                A viewer can read and download. A planner can also change, plan and publish. An admin also manages the
                users.
                """
            ),
        ],
        [typeof(SignInPage)] =
        [
            Message.Of(
                $"""
                Sign in with the name and password that your admin gave you. If you have lost the password, an admin
                can set a new one.
                """
            ),
        ],
        [typeof(FirstAccountPage)] =
        [
            Message.Of(
                $"""
                The first account is an admin's. Once it exists, everybody has to sign in, and you can add your
                colleagues.
                """
            ),
        ],
    };

    public static IReadOnlyList<Message> Of(Type? page) => page is null ? [] : Texts.GetValueOrDefault(page, []);
}
