namespace LocoPlanner.Files.Tests;

public class KnownServicesTests
{
    private static readonly RailNetwork Known = ServicedMonth.Month.Network;
    private static readonly ReadOptions Options = new() { KnownNetwork = Known };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Last_times_services_and_depots_serve_with_or_without_new_links(bool bringsLinks)
    {
        var month = Given.Read(Options, bringsLinks ? ServicedMonth.Track : [ServicedMonth.Orders]).MonthOrThrow();

        Assert.Equal(Known.Services.Select(Given.FactsOf), month.Network.Services.Select(Given.FactsOf));
        Assert.Equal(Known.Depots.Select(Given.FactsOf), month.Network.Depots.Select(Given.FactsOf));
        Assert.Contains(month.Warnings, warning => $"{warning}".Contains("last time are used: overhaul, exam"));
    }

    [Fact]
    public void New_services_go_with_the_known_links_and_the_depots_that_offer_them()
    {
        var network = Given
            .Read(Options, ServicedMonth.Orders, "service,minutes,every_km\nFUEL,20,700")
            .MonthOrThrow()
            .Network;

        Assert.Equal((2, "FUEL"), (network.Links.Count, network.Services.Single().Name));
        Assert.Equal(["FUEL"], network.Depots[0].Services);
    }

    [Fact]
    public void A_service_for_a_type_that_rests_this_month_is_left_out_but_not_forgotten()
    {
        var reading = Given.Read(Options, ServicedMonth.Orders.Replace("M62", "V43"), ServicedMonth.Links);

        Assert.Equal(["overhaul", "exam"], reading.MonthOrThrow().Network.Services.Select(service => service.Name));
        Assert.Equal(["exam"], reading.Month.Network.Depots[0].Services);
        Assert.Equal(3, reading.Network.Services.Count);
    }

    [Fact]
    public void A_table_with_no_rows_says_that_there_are_none()
    {
        var month = Given.Read(Options, [.. ServicedMonth.Track, "service,minutes,every_hours"]).MonthOrThrow();

        Assert.Equal((0, 0, 0), (month.Network.Services.Count, month.Network.Depots.Count, month.Warnings.Count));
    }

    [Fact]
    public void Another_railway_gets_none()
    {
        string orders = ServicedMonth.Orders.Replace("GY", "Wien").Replace("Szob", "Linz");

        Assert.Empty(Given.Read(Options, orders).MonthOrThrow().Network.Services);
    }

    [Fact]
    public void Services_alone_join_the_known_network_and_links_alone_keep_its_services()
    {
        var services = Given.Read(Options, "service,minutes,every_km\nfuel,20,700").Network;
        var links = Given.Read(Options, ServicedMonth.Links + "\nPápa,Ajka,40,35").Network;

        Assert.Equal((2, 1, 2), (services.Links.Count, services.Services.Count, services.Depots.Count));
        Assert.Equal((3, 3, 2), (links.Links.Count, links.Services.Count, links.Depots.Count));
    }

    [Fact]
    public void A_changed_file_with_one_type_keeps_the_services_of_the_others()
    {
        var changed = Given.Read(Options with { IsUnderWay = true }, ServicedMonth.Orders.Replace("M62", "V43"));

        var next = MonthRevisions.Succeed(ServicedMonth.Month, changed.MonthOrThrow());

        Assert.Equal(Known.Services.Select(Given.FactsOf), next.Network.Services.Select(Given.FactsOf));
    }
}
