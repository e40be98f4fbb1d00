namespace LocoPlanner.Planning.Tests;

public class RevisionTests
{
    private static readonly Month Nightly = Written.Month(
        "7@2026-09-01 A 23.5 B 25",
        "7@2026-09-03 A 71.5 B 73",
        "8 B 30 A 32"
    );

    [Fact]
    public void An_order_delayed_past_midnight_keeps_its_id_whether_by_edit_or_by_upload()
    {
        var uploaded = Written.Month(
            "7@2026-09-02 A 24.5 B 26",
            "7@2026-09-03 A 71.5 B 73",
            "8@2026-09-02 B 30 A 32",
            "8@2026-09-05 B 102 A 104"
        ) with
        {
            Connections = [new ConnectionChoice("7@2026-09-02", "8@2026-09-02", ConnectionRule.Keep)],
        };

        Month[] revisions =
        [
            MonthEdits.Add(MonthEdits.Delay(Nightly, "7@2026-09-01", 60), Written.Order("8 B 102 A 104")),
            MonthRevisions.Succeed(Nightly, uploaded),
            MonthRevisions.KeepIdentities(uploaded, Planner.Plan(Nightly, new PlanSettings())),
        ];

        Assert.All(revisions, month =>
            Assert.Equal(["7@2026-09-01", "7@2026-09-03", "8", "8@2026-09-05"], month.Orders.Select(order => order.Id))
        );
        Assert.Equal([new ConnectionChoice("7@2026-09-01", "8", ConnectionRule.Keep)], revisions[1].Connections);
    }

    [Fact]
    public void A_number_left_with_one_day_keeps_that_days_id_and_the_rulings_that_still_apply()
    {
        var previous = Nightly with
        {
            Connections =
            [
                new("7@2026-09-01", "8", ConnectionRule.Keep),
                new("8", "7@2026-09-03", ConnectionRule.Keep),
            ],
            Fleet = [new("L1", "V")],
        };

        var month = MonthRevisions.Succeed(
            previous,
            Written.Month("7 A 71.5 B 73", "8 B 30 A 32") with
            {
                Network = new(),
            }
        );

        Assert.Equal(["7@2026-09-03", "8"], month.Orders.Select(order => order.Id));
        Assert.Equal([previous.Connections[1]], month.Connections);
        Assert.Equal((previous.Fleet, previous.Network), (month.Fleet, month.Network));
    }

    [Fact]
    public void The_difference_names_what_changed_and_ignores_where_rows_stand()
    {
        var month = MonthEdits.Add(
            MonthEdits.Cancel(MonthEdits.Delay(Nightly, "8", 15, arrivalOnly: true), "7@2026-09-03"),
            Written.Order("9 A 1 B 2")
        );
        month = MonthEdits.Rule(
            MonthEdits.TakeOutOfService(month, "V-01", Written.Hour(40)),
            new PlanSettings(),
            "9",
            "8",
            ConnectionRule.Forbid
        );

        var difference = MonthRevisions.Difference(Nightly, month);

        Assert.Equal(("9", "7@2026-09-03"), (difference.Added.Single().Id, difference.Cancelled.Single().Id));
        Assert.Equal(
            "It arrives at 2026-09-02 08:15 instead of 2026-09-02 08:00.",
            difference.Edited.Single().Differences.Text()
        );
        Assert.Equal(
            "V-01 is out of service from 2026-09-02 16:00.\nThe connection from 9 to 8 is forbidden.",
            difference.Others.Text()
        );
        Assert.True(
            MonthRevisions
                .Difference(
                    Nightly,
                    Nightly with
                    {
                        Orders =
                        [
                            .. Nightly
                                .Orders.Reverse()
                                .Select(order => order with { Row = 9, Types = [.. order.Types] }),
                        ],
                    }
                )
                .IsEmpty
        );
    }

    [Fact]
    public void Cancelling_an_order_lifts_what_was_ruled_about_it()
    {
        var month = MonthEdits.Assign(
            MonthEdits.Rule(Nightly, new PlanSettings(), "7@2026-09-01", "8", ConnectionRule.Keep),
            "8",
            "V-01"
        );

        month = MonthEdits.Cancel(month, "8");

        Assert.Equal((0, 0), (month.Connections.Count, month.Assignments.Count));
    }

    [Theory]
    [InlineData("Al\0pha", 1, "control character")]
    [InlineData("\u001b[2J", 1, "control character")]
    [InlineData("x", 201, "longer than the limit of 200")]
    public void A_name_that_could_not_be_stored_is_refused_wherever_it_is_typed(string text, int times, string reason)
    {
        string name = string.Concat(Enumerable.Repeat(text, times));
        var order = Written.Order("9 A 1 B 2");
        Func<object>[] edits =
        [
            () => MonthEdits.Add(Nightly, order with { Id = name }),
            () => MonthEdits.Add(Nightly, order with { From = name }),
            () => MonthEdits.Replace(Nightly, order with { Id = "8", To = name }),
            () => MonthEdits.Replace(Nightly, order with { Id = "8", Types = ["V", name] }),
            () => MonthEdits.TakeOutOfService(Nightly, name, Written.Hour(1)),
            () => MonthEdits.Assign(Nightly, "8", name),
            () => MonthEdits.WithFleet(Nightly, [new(name, "V")]),
            () => MonthEdits.WithFleet(Nightly, [new("L1", name)]),
            () => MonthEdits.WithFleet(Nightly, [new("L1", "V", name)]),
            () => Fleets.WithCount([], name, 1),
        ];

        Assert.All(edits, edit => Assert.Contains(reason, Assert.Throws<BadInputException>(edit).Message));
    }

    [Fact]
    public void Typed_names_take_the_months_spelling()
    {
        var month = new Month
        {
            Orders = [Written.Order("1 Győr 0 Kál-Kápolna 2 V43")],
            Fleet = [new("Szili 1", "V43")],
        };

        month = MonthEdits.Add(
            month,
            Written.Order("2 A 4 B 6") with
            {
                Id = " 2\r\n",
                From = "kál – kápolna",
                To = "GYO\u030BR\u00A0",
                Types = ["v 43", "M62"],
            }
        );
        month = MonthEdits.WithFleet(
            month,
            [.. Fleets.WithCount(month.Fleet, "ｖ43", 2), new("Szergej", "m62", "győr")]
        );
        month = MonthEdits.Assign(MonthEdits.TakeOutOfService(month, "szergej", Written.Hour(9)), "2", "SZILI1");

        var added = month.Orders[^1];
        Assert.Equal(
            ("2", "Kál-Kápolna", "Győr", "V43|M62"),
            (added.Id, added.From, added.To, string.Join('|', added.Types))
        );
        Assert.Equal([new("Szili 1", "V43"), new("V43-01", "V43"), new("Szergej", "M62", "Győr")], month.Fleet);
        Assert.Equal(
            ("Szergej", "Szili 1"),
            (month.Outages.Single().Locomotive, month.Assignments.Single().Locomotive)
        );
    }

    [Fact]
    public void A_typed_station_on_no_link_is_warned_of_while_it_is_used()
    {
        var month = MonthEdits.Delay(MonthEdits.Add(Nightly, Written.Order("9 A 1 Z 2")), "9", 5);

        Assert.Equal(
            "The station “Z” is on no link, so no locomotive can run light to or from it.",
            month.Warnings.Text()
        );
        Assert.Empty(MonthEdits.Replace(month, Written.Order("9 A 1 C 2")).Warnings);
    }

    [Fact]
    public void An_edit_that_makes_no_sense_is_refused_with_the_reason()
    {
        var withFleet = Nightly with { Fleet = [new Locomotive("L1", "M")] };
        (string Reason, Func<Month> Edit)[] edits =
        [
            ("There is no order 9.", () => MonthEdits.Cancel(Nightly, "9")),
            ("Name one of these: 7@2026-09-01, 7@2026-09-03.", () => MonthEdits.Delay(Nightly, "7", 5)),
            ("is not after the departure", () => MonthEdits.Delay(Nightly, "8", -120, arrivalOnly: true)),
            ("A delay can be at most", () => MonthEdits.Delay(Nightly, "8", int.MinValue)),
            ("only once a day", () => MonthEdits.Add(Nightly, Written.Order("8 A 40 B 41"))),
            ("only once a day", () => MonthEdits.Add(Nightly, Written.Order("7 A 1 B 2"))),
            ("between 1 and 10 locomotives", () => MonthEdits.Replace(Nightly, Written.Order("8 A 1 B 2 V 0"))),
            ("needs a station", () => MonthEdits.Add(Nightly, Written.Order("9 A 1 B 2") with { To = " " })),
            ("no locomotive named L2", () => MonthEdits.TakeOutOfService(withFleet, "L2", Written.Hour(1))),
            ("is not out of service", () => MonthEdits.ReturnToService(withFleet, "L1")),
            ("does not allow a M", () => MonthEdits.Assign(withFleet, "8", "L1")),
            ("8 is the last order", () => MonthEdits.Cancel(Written.Month("8 A 1 B 2"), "8")),
            ("There is no order 9.", () => MonthEdits.Rule(Nightly, new PlanSettings(), "8", "9", null)),
            ("| separates types", () => MonthEdits.WithFleet(Nightly, [new("L1", "V|M")])),
            ("Name each allowed type once", () => MonthEdits.Add(Nightly, Written.Order("9 A 1 B 2 V|v"))),
            ("not between the years", () =>
                MonthEdits.WithFleet(Nightly, [new("L1", "V", AvailableFrom: new WallTime(DateTime.MinValue))])
            ),
            ("more than one locomotive named L1", () =>
                MonthEdits.WithFleet(Nightly, [new("L1", "V"), new("L1", "M")])
            ),
        ];

        Assert.All(edits, each => Assert.Contains(each.Reason, Assert.Throws<BadInputException>(each.Edit).Message));
    }
}
