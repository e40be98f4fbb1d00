namespace LocoPlanner.Files;

/// <summary>
/// Something that a column can hold, with the headers that it goes by in English, Hungarian and German.
/// </summary>
/// <remarks>Headers are listed as <see cref="CellText.Bare"/> leaves them, with spaces between them.</remarks>
internal sealed class Field(string name, string headers, string vagueHeaders = "")
{
    public const int OwnName = 3;
    public const int UsualHeader = 2;
    public const int VagueHeader = 1;

    private const string TypeHeaders = """
        type types locotype locotypes locomotivetype locomotivetypes allowedtypes allowedlocotypes
        allowedlocomotivetypes lococlass locomotiveclass enginetype sorozat sorozatok mozdonysorozat tipus tipusok
        mozdonytipus mozdonytipusok hasznalhatotipusok hasznalhatomozdonytipusok mozdonytipusa mozdonysorozata
        engedelyezetttipusok megengedetttipusok engedelyezettmozdonytipusok lokomotivtyp triebfahrzeugtyp tfztyp typ
        typen loktyp loktypen baureihe baureihen lokbaureihe tfzbaureihe
        """;

    private const string LocomotiveHeaders = """
        locoid loco locomotive locomotiveid loconumber locono locomotivenumber engine mozdony palyaszam mozdonyszam
        mozdonyazonosito lok lokomotive lokid loknummer loknr tfz tfznummer tfznr fahrzeugnummer
        """;

    private readonly string own = CellText.Bare(name);
    private readonly HashSet<string> usual = WordsOf(headers);
    private readonly HashSet<string> vague = WordsOf(vagueHeaders);

    public static Field OrderId { get; } =
        new(
            "order_id",
            """
            order orderno ordernumber ordernr trainid trainno trainnumber trainnr vonatszam vonatszama vonatazonosito
            vsz megbizas megbizasszam megbizasszama megbizasazonosito megbizasazonositoja megrendelesszama megrendeles
            megrendelesszam rendelesszam auftrag auftragsnummer auftragsnr auftragnr auftragsid zugnummer zugnr
            """,
            "id train vonat azonosito zug"
        );

    public static Field From { get; } =
        new(
            "from",
            """
            fromstation stationfrom fromid origin originstation departurestation depstation startstation honnan
            indulasiallomas induloallomas indulasallomas indallomas kiindulas feladoallomas kiinduloallomas
            kiindulasiallomas kezdoallomas indulasihely indulashelye feladasiallomas von vonbahnhof startbahnhof
            abgangsbahnhof abfahrtsbahnhof abfahrtbahnhof abfahrtsort ausgangsbahnhof versandbahnhof
            """,
            "start source stationa station1 allomas1"
        );

    public static Field To { get; } =
        new(
            "to",
            """
            tostation stationto toid destination dest destinationstation arrivalstation arrstation endstation hova
            celallomas erkezesiallomas erkezoallomas erkezesallomas erkallomas fogadoallomas vegallomas erkezesihely
            erkezeshelye rendeltetesiallomas nach nachbahnhof ziel zielbahnhof zielort ankunftsbahnhof ankunftbahnhof
            ankunftsort endbahnhof empfangsbahnhof
            """,
            "end target cel bis stationb station2 allomas2"
        );

    public static Field DepartureDate { get; } =
        new(
            "departure_date",
            """
            departureday depdate startdate indulasnapja indulasinap indulasnap indulasdatuma indulasidatum indulasdatum
            abfahrtsdatum abfahrtdatum abfahrtstag
            """,
            "date day datum nap kozlekedesinap kozlekedesnapja tag verkehrstag"
        );

    public static Field ArrivalDate { get; } =
        new(
            "arrival_date",
            """
            arrivalday arrdate enddate erkezesnapja erkezesinap erkezesnap erkezesdatuma erkezesidatum erkezesdatum
            ankunftsdatum ankunftdatum ankunftstag
            """
        );

    public static Field Departure { get; } =
        new(
            "departure",
            """
            departuretime departuredatetime departuredateandtime departs departsat depart dep deptime starttime etd
            planneddeparture scheduleddeparture indulas indul ind indido indulasiido indulasido indulasideje
            indulasiidopont indulasidopontja tervezettindulas abfahrt abfahrtszeit abfahrtzeit abfahrtuhrzeit
            planabfahrt ab
            """
        )
        {
            Date = DepartureDate,
        };

    public static Field Arrival { get; } =
        new(
            "arrival",
            """
            arrivaltime arrivaldatetime arrivaldateandtime arrives arrivesat arrive arr arrtime endtime eta
            plannedarrival scheduledarrival erkezes erkezik erk erkido erkezesiido erkezesido erkezesideje
            erkezesiidopont erkezesidopontja tervezetterkezes ankunft ankunftszeit ankunftzeit ankunftuhrzeit
            planankunft an
            """
        )
        {
            Date = ArrivalDate,
        };

    public static Field Types { get; } = new("types", TypeHeaders, "class series br");

    public static Field Locos { get; } =
        new(
            "locos",
            """
            locomotives lococount locomotivecount numberoflocos numberoflocomotives nooflocos mozdonyok mozdonyokszama
            mozdonydb mozdonydarab mozdonydarabszam loks lokanzahl anzahlloks anzahllokomotiven anzahltfz
            """
        );

    public static Field Km { get; } =
        new(
            "km",
            """
            distance distancekm kilometres kilometers kilometer tavolsag tav tavolsagkm entfernung distanz streckenlange
            """,
            "length hossz lange strecke"
        );

    public static Field Minutes { get; } =
        new(
            "minutes",
            """
            min mins traveltime runningtime runtime journeytime duration menetido perc idotartam fahrzeit fahrtzeit
            fahrtdauer minuten dauer
            """,
            "time ido zeit"
        );

    public static Field Electrified { get; } =
        new(
            "electrified",
            """
            electrification electric wired catenary villamositott villamositva villamositas villamos felsovezetek
            elektrifiziert elektrifizierung elektrisch oberleitung
            """
        );

    public static Field Station { get; } =
        new(
            "station",
            "stationid stationcode allomas allomaskod allomasazonosito szolgalatihely bahnhof betriebsstelle",
            "id code kod kurzel"
        );

    public static Field StationName { get; } =
        new("name", "stationname fullname nev allomasnev allomasneve megnevezes bahnhofsname bezeichnung");

    public static Field Latitude { get; } =
        new("lat", "latitude szelesseg foldrajziszelesseg szelessegifok breite breitengrad");

    public static Field Longitude { get; } =
        new("lon", "longitude lng long hosszusag foldrajzihosszusag hosszusagifok lange laenge langengrad laengengrad");

    public static Field Earlier { get; } =
        new("earlier", "mayleaveearlier maxearlier korabban korabbanindulhat fruher frueher");

    public static Field Later { get; } = new("later", "mayleavelater maxlater kesobb kesobbindulhat spater spaeter");

    public static Field Turnaround { get; } =
        new(
            "turnaround",
            "turnaroundtime turnround technikaiido technologiaiido forduloido fordulasiido wendezeit mindestwendezeit"
        );

    public static Field Type { get; } = new("type", TypeHeaders, "class series br");

    public static Field Traction { get; } =
        new(
            "traction",
            "tractiontype vontatas vontatasinem vontatasimod hajtas uzemmod traktion traktionsart antrieb antriebsart",
            "power"
        );

    public static Field LocoId { get; } = new("loco_id", LocomotiveHeaders);

    public static Field Whereabouts { get; } =
        new(
            "station",
            """
            location startstation stationid allomas kezdoallomas induloallomas hely tartozkodasihely bahnhof standort
            startbahnhof
            """,
            "depot telephely honallomas"
        );

    public static Field AvailableFrom { get; } =
        new(
            "available_from",
            """
            available availableat freefrom elerheto elerhetoettol szabad mikortol rendelkezesreall verfugbarab
            verfuegbarab verfugbar freiab
            """
        );

    public static Field Home { get; } =
        new(
            "home",
            """
            homedepot homestation homebase homeshed honos honosallomas honostelephely honosfutohaz heimat heimatwerk
            heimatbahnhof heimatdienststelle heimatbw
            """,
            "depot honallomas"
        );

    public static Field AssignedTo { get; } =
        new(
            "assigned_to",
            """
            assignedloco assignedlocomotive assignedlocoid assignedengine fixedloco fixedlocomotive allocatedloco
            allocatedlocomotive eloirtmozdony kijeloltmozdony hozzarendeltmozdony rogzitettmozdony beosztottmozdony
            zugewiesenelok zugewiesenelokomotive zugewiesenestfz zugeordnetelok zugeteiltelok festelok
            """
        );

    public static Field OutageFromDate { get; } =
        new(
            "from_date",
            """
            startdate startday datefrom firstday kezdonap kezdodatum kezdesnapja kezdesdatuma kezdetnapja kezdetdatuma
            elsonap startdatum beginndatum anfangsdatum vondatum datumvon abdatum datumtol naptol
            """,
            "date day datum nap tag"
        );

    public static Field OutageFrom { get; } =
        new(
            "from",
            """
            since start starts starttime begin begins fromtime timefrom outagefrom outagestart outofservicefrom
            outofservicesince unavailablefrom tol mettol mikortol ettol kezdet kezdete kezdes kezdoido kezdoidopont
            kezdesideje kieseskezdete kivonaskezdete uzemenkivulettol von ab seit beginn anfang startzeit vonuhrzeit
            uhrzeitvon ausfallvon ausfallab ausfallbeginn ausserbetriebab ausserbetriebvon gesperrtab gesperrtvon
            abgestelltab abgestelltvon
            """
        )
        {
            Date = OutageFromDate,
        };

    public static Field UntilDate { get; } =
        new(
            "until_date",
            """
            enddate endday todate dateto dateuntil lastday zaronap zarodatum befejezesnapja befejezesdatuma vegenapja
            vegedatuma utolsonap enddatum endedatum bisdatum datumbis datumig napig
            """
        );

    public static Field Until { get; } =
        new(
            "until",
            """
            to till end ends endtime untiltime totime timeto backinservice outageuntil outageend outofserviceuntil
            unavailableuntil ig meddig eddig veg vege befejezes zaroido zaroidopont befejezesideje kiesesvege
            kivonasvege uzemenkivuleddig bis ende endzeit bisuhrzeit uhrzeitbis ausfallbis ausfallende ausserbetriebbis
            gesperrtbis abgestelltbis
            """
        )
        {
            Date = UntilDate,
        };

    public static Field OutageStation { get; } =
        new(
            "station",
            "stationid place location where allomas hely helyszin hol kieseshelye bahnhof ort standort",
            "workshop depot muhely telephely werkstatt werk"
        );

    public static Field Reason { get; } =
        new(
            "reason",
            "cause why outagereason ok oka indok kiesesoka kivonasoka grund ursache anlass ausfallgrund",
            "note notes remark remarks comment description megjegyzes leiras bemerkung bemerkungen beschreibung"
        );

    public static Field Before { get; } =
        new(
            "before",
            "orderbefore firstorder previous elozo elotte elozovonat elozomegbizas vorher vorganger vorleistung"
        );

    public static Field After { get; } =
        new(
            "after",
            """
            orderafter secondorder next kovetkezo utana kovetkezovonat kovetkezomegbizas nachher danach nachfolger
            folgeleistung
            """
        );

    public static Field Rule { get; } = new("rule", "szabaly regel");

    public static Field LightDeparture { get; } = new("light_departure", "gepmenetindulasa leerfahrtabfahrt");

    public static Field NextOrder { get; } = new("next_order", "nexttrain kovetkezovonat folgezug");

    public static Field Locomotive { get; } =
        new("locomotive", LocomotiveHeaders + " roster fordulo mozdonyfordulo umlauf");

    public static Field LegKind { get; } = new("kind", "leg legkind work tevekenyseg feladat leistungsart");

    /// <summary>What a roster's visit is for.</summary>
    public static Field Visit { get; } = new("service", "szerviz karbantartas frist wartung");

    /// <summary>As in <c>--column NAME=HEADER</c>.</summary>
    public string Name => name;

    public IEnumerable<string> Headers => usual.Concat(vague).Append(own);

    /// <summary>For a time, the field that holds its day where a table writes the two apart.</summary>
    public Field? Date { get; private init; }

    /// <summary>
    /// How surely the header names this field, or 0. Only columns that match equally well are rivals.
    /// </summary>
    public int Match(Header header) =>
        header.Whole == own || header.Name == own ? OwnName
        : usual.Contains(header.Whole) || usual.Contains(header.Name) ? UsualHeader
        : vague.Contains(header.Whole) || vague.Contains(header.Name) ? VagueHeader
        : 0;

    private static HashSet<string> WordsOf(string list) =>
        [.. list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
