namespace LocoPlanner.Files;

/// <summary>The fields of the tables about services, and the tables themselves.</summary>
internal static class ServiceFields
{
    private const string ServiceHeaders = """
        service servicename servicetype inspection inspectiontype maintenance maintenancetype exam vizsga vizsgalat
        vizsganem vizsgatipus szerviz karbantartas karbantartasiszint muvelet frist fristart friststufe wartung
        wartungsart instandhaltung instandhaltungsstufe untersuchung
        """;

    private const string DepotHeaders = """
        depot depotstation workshop shed muhely futohaz telephely vontatasitelep karbantartohely werkstatt werk
        betriebswerk bw
        """;

    private const string StationHeaders = """
        stationid stationcode location allomas allomaskod szolgalatihely hely bahnhof betriebsstelle standort ort
        """;

    private const string TypeHeaders = """
        type locotype locotypes locomotivetype locomotivetypes fortypes sorozat sorozatok mozdonysorozat tipus tipusok
        mozdonytipus mozdonytipusok typ typen loktyp loktypen baureihe baureihen
        """;

    private const string Intervals = """
        every interval limit max maximum dueevery ciklus ciklusido gyakorisag idokoz norma hatar alle intervall frist
        grenze
        """;

    public static Field Service { get; } = new("service", ServiceHeaders, "name nev megnevezes bezeichnung leistung");

    public static Field Minutes { get; } =
        new(
            "minutes",
            "min mins duration takes servicetime visitminutes perc idotartam idoigeny minuten dauer standzeit",
            "time ido zeit"
        );

    public static Field Types { get; } = new("types", TypeHeaders, "class series");

    /// <summary>Its header may also give it in days.</summary>
    public static Field EveryHours { get; } =
        new(
            "every_hours",
            Joined(Intervals, "h hours ora std stunden days nap tage")
                + " timelimit timeinterval orankent naponta naponkent idonorma idohatar zeitintervall zeitgrenze",
            "hours ora stunden"
        );

    public static Field EveryKm { get; } =
        new(
            "every_km",
            Joined(Intervals, "km kilometres kilometers kilometer mi miles")
                + " kmlimit kminterval kmenkent kilometerenkent kmnorma kmhatar kmintervall kmgrenze laufleistung",
            "km distance futas tavolsag"
        );

    public static Field Includes { get; } =
        new(
            "includes",
            "include covers tartalmaz tartalmazza magabanfoglalja kivaltja enthalt enthaelt beinhaltet umfasst"
        );

    public static Field HomeOnly { get; } =
        new(
            "home_only",
            """
            onlyathome athomeonly homedepotonly csakhonallomason csakhonos csakotthon nurheimat nurheimatwerk
            nurimheimatwerk nurheimatbahnhof
            """
        );

    public static Field Station { get; } = new("station", $"{DepotHeaders} {StationHeaders}");

    public static Field Services { get; } =
        new(
            "services",
            ServiceHeaders
                + " offers inspections vizsgak vizsgalatok szervizek karbantartasok fristen leistungen wartungen"
        );

    public static Field Opens { get; } =
        new(
            "opens",
            """
            open opensat openfrom opening openingtime nyit nyitas nyitvatol offnet oeffnet offnung geoffnetab
            geoffnetvon
            """,
            "from tol mettol von ab"
        );

    public static Field Closes { get; } =
        new(
            "closes",
            "close closesat openuntil closing closingtime zar zaras nyitvaig schliesst schliessung geoffnetbis",
            "to until ig meddig bis"
        );

    /// <summary>Both times in one cell.</summary>
    public static Field OpeningHours { get; } =
        new("opening_hours", "openhours nyitvatartas offnungszeit offnungszeiten oeffnungszeiten", "hours");

    public static Field Days { get; } =
        new("days", "opendays openingdays weekdays napok nyitvatartasinapok tage wochentage offnungstage");

    public static Field Places { get; } =
        new(
            "places",
            "bays ferohely ferohelyek allashely allashelyek allasok platze plaetze stellplatze arbeitsstande stande",
            "capacity kapacitas helyek kapazitat"
        );

    public static Field DoneAt { get; } =
        new(
            "done_at",
            """
            done doneon lastdone lastdoneat lastservice lastvisit elvegezve utoljara utolsovizsga utolsoszerviz
            elvegzesideje erledigt erledigtam zuletzt zuletztam durchgefuhrtam letztefrist letztewartung
            """,
            "date when datum mikor idopont am"
        );

    public static Field KmSince { get; } =
        new(
            "km_since",
            """
            kmsinceservice kmsincethen kmrunsince runsince distancesince kmazota azota futasazota futottkm kmseit
            kmseitdem kmseither seitdem laufleistungseitdem
            """,
            "km futas laufleistung"
        );

    public static Field Start { get; } =
        new("start", "starts startsat starttime begin begins kezdes kezdet kezdete beginn anfang", "from tol von ab");

    public static Field ClosedOn { get; } =
        new("closed_on", "closed closedday closeddays zarva zarvatart zarvatartas szunnap geschlossen geschlossenam");

    /// <summary>Whether the header calls its stations depots.</summary>
    public static Field Depot { get; } = new("depot", DepotHeaders);

    public static Field[] Times { get; } = [DoneAt, Start, ClosedOn];

    /// <summary>Of two that fit a table equally well, the earlier is taken.</summary>
    public static Schema[] Tables { get; } =
    [
        new(TableKind.FixedVisits, "fixed_visits", [Field.LocoId, Service, Station, Start], [], []),
        new(TableKind.History, "history", [Field.LocoId, Service], [DoneAt, KmSince], []),
        new(TableKind.Services, "services", [Service, Minutes], [Types, EveryHours, EveryKm, Includes, HomeOnly], []),
        new(TableKind.Closures, "closures", [Station, ClosedOn], [], []),
        new(TableKind.Depots, "depots", [Station], [Services, Types, Opens, Closes, OpeningHours, Days, Places], []),
    ];

    public static bool Describe(TableKind? kind) => Array.Exists(Tables, schema => schema.Kind == kind);

    private static string Joined(string stems, string units) =>
        string.Join(
            ' ',
            from stem in stems.Split([' ', '\r', '\n'])
            from unit in units.Split(' ')
            where stem != ""
            select stem + unit
        );
}
