namespace LocoPlanner.Files;

/// <summary>What planners write in their cells, in each language. The logic that reads it is elsewhere.</summary>
internal static class Vocabulary
{
    /// <summary>Said of a row of any table.</summary>
    public static Words Cancelled { get; } =
        new(
            en: """
            cancelled canceled cancel cancellation cancellations cancelld canc cxl cxld cnl deleted void voided
            annulled caped calledoff rejected revoked removed dropped obsolete canx inactive
            """,
            hu: """
            lemondva lemondott lemondtak lemondta lemondas lemondasok lemond torolve torolt toroltek torles torlesek
            visszavonva visszavont visszamondva visszamondott sztorno storno sztornozva stornozva sztornozott
            ervenytelen elutasitva inaktiv
            """,
            de: """
            storniert stornierte stornierung stornierungen storno stornos abgesagt abgesagte absage abbestellt
            abbestellte abbestellung gestrichen gestrichene annulliert geloscht geloescht abgelehnt zuruckgezogen
            zurueckgezogen ungultig entfallt entfaellt entfallen inaktiv
            """
        );

    /// <summary>Said of a train only: in a table of outages, "Ausfall" is the outage itself.</summary>
    public static Words NotRunning { get; } =
        new(
            en: "notrunning doesnotrun willnotrun wontrun notoperating notrequired notneeded withdrawn suspended",
            hu: "elmarad elmaradt elmarado nemkozlekedik nemkozlekedo nemindul nemkell kimarad szunetel",
            de: """
            ausfall ausfalle ausfaelle zugausfall zugausfalle totalausfall ausgefallen ausgefallene falltaus
            faelltaus verkehrtnicht fahrtnicht faehrtnicht ausgelegt
            """
        );

    /// <summary>Said of a locomotive only.</summary>
    public static Words Withdrawn { get; } =
        new(
            en: """
            withdrawn retired scrap scrapped sold stored instorage mothballed decommissioned outofservice notinservice
            outofuse unavailable notavailable unserviceable writtenoff offlease defective
            """,
            hu: """
            selejt selejtezve selejtezett leselejtezve leselejtezett kivonva kivont forgalombolkivonva leallitva
            leallitott eladva eladott uzemenkivul uzemkeptelen felreallitva tarolva nemelerheto
            """,
            de: """
            ausgemustert ausgemusterte abgestellt abgestellte zgestellt verschrottet verkauft stillgelegt
            ausserbetrieb ausserdienst nichtverfugbar nichteinsatzfahig nichteinsatzbereit defekt
            """
        );

    /// <summary>Said of a link only.</summary>
    public static Words Closed { get; } =
        new(en: "closed blocked disused", hu: "lezarva lezart zarva vaganyzar", de: "gesperrt stillgelegt");

    /// <summary>Leads from a status to its reason.</summary>
    public static Words Because { get; } = new(en: "due because owing", hu: "miatt mert", de: "wegen wg weil");

    /// <summary>Begins a reason such as "no wagons".</summary>
    public static Words Lack { get; } = new(en: "no", hu: "nincs", de: "kein keine");

    public static Words Live { get; } =
        new(
            en: """
            confirmed ok active live planned booked ordered scheduled running runs new changed amended modified
            updated delayed firm fixed approved accepted valid open inservice available operational serviceable
            ready done completed departed arrived ontime regular extra additional reinstated
            """,
            hu: """
            megrendelve megrendelt visszaigazolva visszaigazolt megerositve megerositett aktiv elo tervezett
            tervezve kozlekedik kozlekedo uj modositva modositott kesik jovahagyva elfogadva ervenyes uzemben
            uzemkepes uzemel elerheto rendben kesz
            """,
            de: """
            bestellt bestellte bestatigt bestaetigt bestatigte aktiv aktive geplant geplante gebucht verkehrt fahrt
            neu geandert geaendert verspatet fest genehmigt gultig offen inbetrieb imeinsatz einsatzbereit
            einsatzfahig betriebsbereit verfugbar planmassig erledigt
            """
        );

    /// <summary>Heads a column in which "no" means that the row is not live.</summary>
    public static Words LiveFlag { get; } =
        new(
            en: "active live runs running operates inservice",
            hu: "aktiv kozlekedik uzemben uzemkepes",
            de: "aktiv verkehrt inbetrieb einsatzbereit"
        );

    /// <summary>Heads a column in which "no" leaves it open whether the row is live.</summary>
    public static Words Settled { get; } =
        new(
            en: "confirmed confirmation approved accepted agreed booked ordered firm valid required needed available",
            hu: """
            visszaigazolva visszaigazolt visszaigazolas megerositve megerositett jovahagyva elfogadva megrendelve
            vegleges ervenyes elerheto
            """,
            de: "bestatigt bestaetigt bestatigung genehmigt zugesagt bestellt gebucht gultig gueltig verfugbar"
        );

    /// <summary>Leaves it open whether a row is live, in a remark or over a column that says "yes".</summary>
    public static Words Unsettled { get; } =
        new(
            en: """
            unconfirmed notconfirmed notyetconfirmed tobeconfirmed provisional tentative onhold postponed ifrequired
            """,
            hu: "nincsvisszaigazolva nincsmegerositve visszaigazolasravar felteteles bizonytalan elhalasztva fuggoben",
            de: "unbestatigt unbestaetigt nichtbestatigt nichtbestaetigt vorlaufig vorlaeufig untervorbehalt beibedarf"
        );

    /// <summary>Takes back, or limits, what a status says.</summary>
    public static Words Hedge { get; } =
        new(
            en: """
            not no never longer more partly partially part maybe possibly if may pending request requested
            withdrawn revoked reinstated until from between only stop stops
            """,
            hu: "nem reszben reszlegesen talan esetleg ha visszavonva csak kozott",
            de: """
            nicht kein teilweise evtl eventuell vielleicht falls aufgehoben zuruckgenommen bis ab zwischen nur halt
            """
        );

    /// <summary>Adds nothing to a heading such as "Cancelled trains" or "Trains on 14 September 2026".</summary>
    public static Words Filler { get; } =
        new(
            en: """
            train trains order orders service services loco locos locomotive locomotives fleet outage outages list
            the is was by customer on for date day csv tsv txt xlsx xls this week month
            """,
            hu: """
            vonat vonatok megbizas megbizasok megrendeles megrendelesek mozdony mozdonyok lista a az ugyfel
            megrendelo altal datum nap het heten ezen honap
            """,
            de: """
            zug zuge zuege auftrag auftrage auftraege leistungen lok loks lokomotiven liste der ist vom durch kunde
            kunden am fur datum tag verkehrstag kw diese woche monat
            """
        );

    public static Words Yes { get; } = new(en: "yes y true x 1", hu: "igen i igaz", de: "ja j wahr");

    public static Words No { get; } = new(en: "no n false 0", hu: "nem hamis", de: "nein falsch");

    public static Words Ditto { get; } =
        new(en: "ditto sameasabove asabove", hu: "detto ugyanaz uaz mintfent", de: "dito ebenso wieoben");

    /// <summary>Only with a full stop, as it may otherwise be a station's code. Two are German weekdays.</summary>
    public static Words ShortDitto { get; } = new(en: "do", hu: "ua", de: "dto dgl desgl so");

    public static Words Unknown { get; } =
        new(en: "unknown notknown notavailable tbd tbc tba", hu: "nincsadat ismeretlen", de: "unbekannt keineangabe");

    /// <summary>Only with a slash or a full stop, as it may otherwise be a station's code.</summary>
    public static Words ShortUnknown { get; } = new(en: "na nd nk", hu: "na", de: "ka nv");

    public static Words Times { get; } =
        new(en: "time times", hu: "ido idok idopont idopontok idoadatok", de: "zeit zeiten uhrzeiten zeitangaben");

    public static Words Local { get; } = new(en: "local", hu: "helyi", de: "ortszeit lokal lokale");

    /// <summary>Stands between the hour and the minute, as in 4h10.</summary>
    public static Words Hour { get; } = new(en: "h hr hrs hour hours", hu: "o ora", de: "uhr std stunde stunden");

    public static Words Minute { get; } = new(en: "m min mins minutes", hu: "p perc", de: "min minuten");

    /// <summary>Stands beside a count of days, as in D+1 and +1 day.</summary>
    public static Words Day { get; } = new(en: "d j day days", hu: "n nap", de: "t tag tage");

    public static Words NextDay { get; } =
        new(en: "nextday followingday", hu: "masnap kovetkezonap", de: "folgetag amfolgetag nachstertag");

    /// <summary>From Monday. Hungarian "Sz" is left out, as it may be Wednesday or Saturday.</summary>
    public static IReadOnlyList<Words> Weekdays { get; } =
    [
        new(en: "m mo mon monday mondays", hu: "h he hetfo hetfon hetfotol", de: "mo montag montags"),
        new(en: "tu tue tues tuesday tuesdays", hu: "k ke kedd kedden keddtol keddig", de: "di die dienstag dienstags"),
        new(
            en: "w we wed weds wednesday wednesdays",
            hu: "sze szer szerda szerdan szerdatol szerdaig",
            de: "mi mit mittwoch mittwochs"
        ),
        new(
            en: "th thu thur thurs thursday thursdays",
            hu: "cs csu csut csutortok csutortokon csutortoktol csutortokig",
            de: "do don donnerstag donnerstags"
        ),
        new(
            en: "f fr fri friday fridays",
            hu: "p pe pen pentek penteken pentektol pentekig",
            de: "fr fre freitag freitags"
        ),
        new(
            en: "sa sat saturday saturdays",
            hu: "szo szomb szombat szombaton szombattol szombatig",
            de: "sa sam samstag samstags sonnabend"
        ),
        new(en: "su sun sunday sundays", hu: "v va vas vasarnap vasarnaptol vasarnapig", de: "so son sonntag sonntags"),
    ];

    public static Words EveryDay { get; } =
        new(en: "daily everyday alldays all", hu: "naponta mindennap napi", de: "taglich taeglich tgl tagl jedentag");

    public static Words MondayToFriday { get; } =
        new(
            en: "weekday weekdays workdays workingdays businessdays",
            hu: "hetkoznap hetkoznapokon hetkoznapok munkanap munkanapon munkanapokon munkanapok",
            de: "wochentags arbeitstage arbeitstags"
        );

    /// <summary>In German timetables, Saturday is a working day.</summary>
    public static Words MondayToSaturday { get; } = new(en: "", hu: "", de: "werktags werktage werktaglich");

    public static Words Weekend { get; } =
        new(en: "weekend weekends", hu: "hetvege hetvegen hetvegeken", de: "wochenende wochenends");

    /// <summary>Stands before the days that are left out.</summary>
    public static Words Except { get; } =
        new(en: "except excl excluding not", hu: "kiveve nem", de: "ausser nicht ohne");

    /// <summary>Stands after the days that are left out.</summary>
    public static Words ExceptBehind { get; } = new(en: "excepted", hu: "kivetelevel", de: "ausgenommen");

    /// <summary>Headers of running days under which a lone W is "werktags", and not Wednesday.</summary>
    public static Words GermanDays { get; } =
        new(en: "", hu: "", de: "vt vts verkehrstag verkehrstage verkehrstageregelung verkehrt wochentage tage");

    public static Words Through { get; } = new(en: "to through thru till until", hu: "", de: "bis");

    public static Words FromSuffix { get; } = new(en: "", hu: "tol", de: "");

    public static Words UntilSuffix { get; } = new(en: "", hu: "ig", de: "");

    public static Words And { get; } = new(en: "and", hu: "es", de: "und");

    public static Words Or { get; } = new(en: "or", hu: "vagy illetve", de: "oder od bzw");

    /// <summary>Only with a full stop.</summary>
    public static Words ShortOr { get; } = new(en: "", hu: "v ill", de: "o");

    public static Words DayFiller { get; } = new(en: "on only every but", hu: "csak minden", de: "am an nur jeden");

    public static Words AnyType { get; } =
        new(
            en: "any all anytype alltypes anyloco anylocomotive either whatever nopreference",
            hu: "barmely barmelyik barmi barmilyen mindegy tetszoleges akarmelyik osszes mind barmelytipus",
            de: "beliebig beliebige egal alle jede alletypen freiwahlbar"
        );

    public static Words TwoLocomotives { get; } =
        new(
            en: "two double doubleheaded doubleheading doubletraction pair tandem",
            hu: "ket ketto dupla duplan kettos szinkron szinkronban csatolt csatolva",
            de: "zwei doppel doppeltraktion dt"
        );

    /// <summary>Heads a column about a further locomotive, or says in a remark that there is one.</summary>
    public static Words FurtherLocomotive { get; } =
        new(
            en: """
            secondloco secondlocomotive 2ndloco loco2 type2 banker banking pilot assistingloco doubleheaded
            doubleheading doubletraction twolocos 2locos topandtail
            """,
            hu: """
            masodikmozdony 2mozdony ketmozdony mozdony2 elofogat elofogattal tologep tolomozdony szinkron szinkronban
            """,
            de: "zweitelok 2lok lok2 zweiloks 2loks vorspann vorspannlok schiebelok schublok doppeltraktion"
        );

    /// <summary>Adds nothing to a type, as in "V43 only" or "185 in Doppeltraktion".</summary>
    public static Words TypeFiller { get; } = new(en: "only in", hu: "csak", de: "nur in");

    /// <summary>Stands before the number of a type, as in BR 185.</summary>
    public static Words Class { get; } = new(en: "class", hu: "sorozat", de: "br baureihe rh reihe");

    /// <summary>What a train carries, or what kind of train it is.</summary>
    public static Words Cargo { get; } =
        new(
            en: """
            coal coke ore ironore steel scrap timber wood logs grain wheat corn oil fuel petrol gas chemicals cement
            gravel sand stone aggregates ballast container containers intermodal cars automotive paper fertiliser
            fertilizer salt sugar waste empty empties loaded mixed bulk freight goods cargo passenger express tank
            wagonload blocktrain
            """,
            hu: """
            szen koksz erc vaserc acel hulladek fa ronk ronkfa gabona buza kukorica olaj koolaj uzemanyag gazolaj
            benzin vegyianyag vegyiaru cement kavics homok ko zuzottko kontener auto papir mutragya cukorrepa ures
            rakott vegyes teher tehervonat iranyvonat szemely gyors tartaly
            """,
            de: """
            kohle koks erz stahl schrott holz getreide mais ol mineralol kraftstoff chemie zement kies schotter kalk
            autos papier dunger salz mull leer leerwagen beladen gemischt guter guterzug ganzzug einzelwagen kv
            kesselwagen
            """
        );

    public static Words Traction { get; } =
        new(en: "electric diesel", hu: "villamos villany dizel", de: "elektrisch elok diesellok");

    /// <summary>Headers that do not say what they are the type of.</summary>
    public static Words BareType { get; } = new(en: "type class", hu: "tipus", de: "typ");
}
