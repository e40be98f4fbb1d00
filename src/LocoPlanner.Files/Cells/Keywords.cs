using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// The words that cells choose from, in English, Hungarian and German. Each gives null for any other word.
/// </summary>
internal static class Keywords
{
    public static bool? IsElectrified(string cell) =>
        CellText.Bare(cell) switch
        {
            _ when cell is "1.0" or "1,0" => true,
            _ when cell is "0.0" or "0,0" => false,
            _ when cell.StartsWith('-') => null,
            "yes"
            or "y"
            or "true"
            or "1"
            or "electrified"
            or "igen"
            or "i"
            or "igaz"
            or "van"
            or "villamositott"
            or "ja"
            or "j"
            or "wahr"
            or "elektrifiziert" => true,
            "no"
            or "n"
            or "false"
            or "0"
            or "unelectrified"
            or "nem"
            or "hamis"
            or "nincs"
            or "nemvillamositott"
            or "nein"
            or "falsch" => false,
            _ => IsElectric(cell),
        };

    public static bool? IsElectric(string cell) =>
        CellText.Bare(cell) switch
        {
            "electric" or "e" or "villamos" or "villany" or "elektromos" or "elektrisch" or "elektro" or "elok" => true,
            "diesel" or "d" or "dizel" or "diesellok" => false,
            _ => null,
        };

    public static ConnectionRule? RuleOf(string cell) =>
        CellText.Bare(cell) switch
        {
            "keep" or "megtart" or "megtartas" or "kotelezo" or "rogzitett" or "behalten" or "beibehalten" or "fest" =>
                ConnectionRule.Keep,
            "forbid" or "forbidden" or "tilt" or "tiltas" or "tiltott" or "tilos" or "verbieten" or "verboten" =>
                ConnectionRule.Forbid,
            _ => null,
        };

    /// <summary>The word that our own files write, in every language.</summary>
    public static string Of(LegKind kind) =>
        kind switch
        {
            LegKind.Haul => "haul",
            LegKind.Tow => "tow",
            LegKind.Light => "light",
            LegKind.Service => "service",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static LegKind? LegKindOf(string cell) =>
        CellText.Bare(cell) switch
        {
            "haul" or "hauls" or "vontatas" or "vontat" or "vonattovabbitas" or "zugfahrt" => LegKind.Haul,
            "tow" or "intow" or "towed" or "vontatva" or "hidegen" or "hidegmenet" or "wagenlok" => LegKind.Tow,
            "light" or "lightrun" or "gepmenet" or "leerfahrt" or "lz" => LegKind.Light,
            "service" or "visit" or "szerviz" or "karbantartas" or "frist" or "wartung" => LegKind.Service,
            _ => null,
        };
}
