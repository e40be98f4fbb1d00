namespace LocoPlanner.Files;

/// <summary>The fields that planners keep beside those of the clean tables, or in their place.</summary>
internal static class KeptFields
{
    public static Field Status { get; } =
        new(
            "status",
            """
            state orderstatus trainstatus bookingstatus locostatus condition allapot allapota statusz statusza
            vonatallapota zustand auftragsstatus zugstatus bestellstatus lokstatus betriebszustand
            """
        );

    /// <summary>In place of the arrival.</summary>
    public static Field Duration { get; } =
        new(
            "duration",
            """
            minutes min mins traveltime runningtime runtime journeytime transittime menetido perc idotartam fahrzeit
            fahrtzeit fahrtdauer fahrdauer reisezeit laufzeit minuten dauer
            """
        );

    /// <summary>In place of from and to, where a train has a row for each stop.</summary>
    public static Field Stop { get; } =
        new(
            "stop",
            """
            station stationname stopname location timingpoint allomas allomasnev megallo szolgalatihely bahnhof
            betriebsstelle halt haltestelle ort
            """
        );

    /// <summary>Says of each row whether its times are UTC.</summary>
    public static Field Zone { get; } = new("time_zone", "zone tz timebase idozona zeitzone");

    public static Field DepartureOffset { get; } =
        new("departure_offset", "departuredayoffset depdayoffset depoffset indulasnapeltolas abfahrttagesversatz");

    /// <summary>The days from the departure to the arrival.</summary>
    public static Field ArrivalOffset { get; } =
        new(
            "arrival_offset",
            """
            arrivaldayoffset arrivaldays
            arrdayoffset arroffset dayoffset daysoffset offsetdays dayslater plusdays extradays
            daychange nextday arrivesnextday overnight napeltolas napeltolodas napvaltas erkezesnapeltolas plusznap
            masnap tagesversatz tagesoffset tageswechsel tagessprung folgetag ankunftfolgetag ankunfttagesversatz
            """,
            "offset days day nap napok tag tage"
        );

    public static Field Days { get; } =
        new(
            "running_days",
            """
            runningday rundays daysrun runson daysofoperation operatingdays operationdays servicedays trafficdays
            daysofweek daysoftheweek weekdays runningdates kozlekedesinapok kozlekedesnapjai kozlekedesirend
            kozlekedesinap verkehrstage verkehrstag verkehrstageregelung vt vts wochentage betriebstage fahrtage
            """,
            """
            days day weekday dayofweek frequency runs dates napok nap kozlekedik kozlekedes tage tag wochentag
            verkehrt
            """
        );

    public static Field ValidFrom { get; } =
        new(
            "valid_from",
            """
            validsince validityfrom validitystart effectivefrom firstday firstdate firstrun fromdate datefrom
            startdate runsfrom periodfrom periodstart ervenyestol ervenyesettol ervenyessegkezdete ervenyessegeleje
            elsonap kezdonap kezdodatum datumtol mettol tol gultigab gueltigab gultigvon gueltigvon gultigkeitvon
            gultigkeitab erstertag ersterverkehrstag startdatum datumvon vondatum
            """
        );

    public static Field ValidTo { get; } =
        new(
            "valid_to",
            """
            validuntil validtill validthrough validityto validityend effectiveto lastday lastdate lastrun todate
            dateto enddate until runsuntil runsto periodto periodend ervenyesig ervenyeseddig ervenyessegvege
            utolsonap zaronap zarodatum datumig meddig ig gultigbis gueltigbis gultigkeitbis letztertag
            letzterverkehrstag enddatum datumbis bisdatum
            """
        );

    /// <summary>The first and the last day in one cell.</summary>
    public static Field Validity { get; } =
        new(
            "validity",
            """
            valid validityperiod period daterange ervenyes ervenyesseg idoszak kozlekedesiidoszak gultig gultigkeit
            gueltigkeit zeitraum verkehrszeitraum gultigkeitszeitraum
            """
        );

    public static Field Except { get; } =
        new(
            "except",
            """
            exception exceptions excepton exceptdates exceptiondates excluding excluded excludeddates noton
            notrunningon doesnotrun doesnotrunon cancelledon cancelleddates kiveve kivetel kivetelek kivetelnapok
            nemkozlekedik kimaradonapok ausser ausseram ausnahme ausnahmen ausnahmetage ausfalltage nichtam
            verkehrtnicht verkehrtnichtam
            """
        );

    public static Field Also { get; } =
        new(
            "also",
            """
            alsoon alsoruns alsorunson additionaldates additionaldays extradates tovabbinapok potnapok valamint auch
            aucham zusatztage zusatzlich zusatzlicham verkehrtauch
            """
        );

    public static Field Speed { get; } =
        new(
            "speed",
            """
            kmh kph kmperh averagespeed avgspeed linespeed maxspeed vmax sebesseg atlagsebesseg palyasebesseg
            geschwindigkeit streckengeschwindigkeit
            """
        );

    /// <summary>A column for each day of the week. They are found together, by their order.</summary>
    public static IReadOnlyList<Field> Weekdays { get; } =
    [.. "monday tuesday wednesday thursday friday saturday sunday".Split(' ').Select(day => new Field(day, ""))];

    /// <summary>Those that say when a train repeats.</summary>
    public static IReadOnlyList<Field> Calendar { get; } = [Days, ValidFrom, ValidTo, Validity, Except, Also];

    private static readonly Dictionary<string, Field[]> ByTable = Schema.All.ToDictionary(
        schema => schema.Name,
        Field[] (schema) => [.. schema.Fields, .. Beside(schema.Kind)]
    );

    /// <summary>The clean table's fields, then these.</summary>
    public static Field[] With(Schema schema) => ByTable[schema.Name];

    /// <summary>Whether the table can be read without a field that its clean form requires.</summary>
    public static bool CanBeMadeUp(Schema schema, Field field) =>
        schema.Kind == TableKind.Orders ? field == Field.OrderId : field == Field.Minutes;

    /// <summary>A header such as km/h would otherwise pass for km, with hours as its unit.</summary>
    public static bool IsSpeed(Header header) => Speed.Match(header) > 0 || header.Unit is "kmh" or "kph";

    private static Field[] Beside(TableKind kind) =>
        kind switch
        {
            TableKind.Orders => [Status, Duration, Stop, Zone, DepartureOffset, ArrivalOffset, .. Calendar],
            TableKind.Fleet or TableKind.Outages => [Status],
            TableKind.Links => [Status, Speed],
            _ => [],
        };
}
