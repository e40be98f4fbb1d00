using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>
/// Hungary's main freight lines, in outline. The places are real; positions, lengths and times are approximate.
/// </summary>
internal static class SampleNetwork
{
    public static Station[] Stations { get; } =
    [
        At("Ferencváros", 47.468, 19.088),
        At("Kelenföld", 47.464, 19.021),
        At("Rákosrendező", 47.535, 19.093),
        At("Tatabánya", 47.585, 18.393),
        At("Komárom", 47.749, 18.114),
        At("Győr", 47.682, 17.635),
        At("Hegyeshalom", 47.914, 17.146),
        At("Rajka", 47.996, 17.190),
        At("Csorna", 47.603, 17.248),
        At("Sopron", 47.678, 16.587),
        At("Szombathely", 47.238, 16.633),
        At("Celldömölk", 47.254, 17.153),
        At("Pápa", 47.340, 17.459),
        At("Veszprém", 47.119, 17.911),
        At("Ajka", 47.106, 17.557),
        At("Zalaegerszeg", 46.833, 16.848),
        At("Őriszentpéter", 46.847, 16.408),
        At("Székesfehérvár", 47.183, 18.425),
        At("Siófok", 46.908, 18.054),
        At("Nagykanizsa", 46.441, 16.986),
        At("Murakeresztúr", 46.360, 16.868),
        At("Gyékényes", 46.247, 16.945),
        At("Kaposvár", 46.353, 17.795),
        At("Dombóvár", 46.370, 18.150),
        At("Pécs", 46.066, 18.225),
        At("Pusztaszabolcs", 47.141, 18.768),
        At("Dunaújváros", 46.960, 18.914),
        At("Baja", 46.183, 18.966),
        At("Kiskunhalas", 46.432, 19.496),
        At("Kelebia", 46.196, 19.624),
        At("Cegléd", 47.183, 19.806),
        At("Kecskemét", 46.914, 19.701),
        At("Szeged", 46.240, 20.143),
        At("Szolnok", 47.179, 20.176),
        At("Békéscsaba", 46.670, 21.082),
        At("Lőkösháza", 46.430, 21.237),
        At("Püspökladány", 47.326, 21.116),
        At("Biharkeresztes", 47.133, 21.714),
        At("Debrecen", 47.520, 21.629),
        At("Nyíregyháza", 47.946, 21.705),
        At("Záhony", 48.410, 22.184),
        At("Mátészalka", 47.951, 22.315),
        At("Miskolc", 48.099, 20.810),
        At("Hidasnémeti", 48.499, 21.235),
        At("Hatvan", 47.664, 19.671),
        At("Somoskőújfalu", 48.160, 19.822),
        At("Szob", 47.820, 18.864),
    ];

    public static Link[] Links { get; } =
    [
        Wired("Ferencváros", "Kelenföld", 7),
        Wired("Kelenföld", "Tatabánya", 60),
        Wired("Tatabánya", "Komárom", 32),
        Wired("Komárom", "Győr", 37),
        Wired("Győr", "Hegyeshalom", 47),
        Wired("Hegyeshalom", "Rajka", 13),
        Wired("Győr", "Csorna", 31),
        Wired("Csorna", "Sopron", 54),
        Wired("Csorna", "Szombathely", 72),
        Wired("Sopron", "Szombathely", 62),
        Wired("Szombathely", "Celldömölk", 45),
        Wired("Celldömölk", "Ajka", 43),
        Wired("Ajka", "Veszprém", 36),
        Wired("Veszprém", "Székesfehérvár", 45),
        Wired("Celldömölk", "Zalaegerszeg", 68),
        Wired("Zalaegerszeg", "Őriszentpéter", 41),
        Wired("Kelenföld", "Székesfehérvár", 63),
        Wired("Székesfehérvár", "Siófok", 48),
        Wired("Siófok", "Nagykanizsa", 106),
        Wired("Nagykanizsa", "Murakeresztúr", 14),
        Wired("Murakeresztúr", "Gyékényes", 16),
        Wired("Gyékényes", "Kaposvár", 70),
        Wired("Kaposvár", "Dombóvár", 31),
        Wired("Dombóvár", "Pécs", 64),
        Wired("Dombóvár", "Pusztaszabolcs", 111),
        Wired("Pusztaszabolcs", "Kelenföld", 49),
        Wired("Pusztaszabolcs", "Dunaújváros", 27),
        Wired("Ferencváros", "Kiskunhalas", 128),
        Wired("Kiskunhalas", "Kelebia", 29),
        Wired("Ferencváros", "Cegléd", 70),
        Wired("Cegléd", "Kecskemét", 33),
        Wired("Kecskemét", "Szeged", 85),
        Wired("Kecskemét", "Kiskunhalas", 71),
        Wired("Cegléd", "Szolnok", 27),
        Wired("Szolnok", "Békéscsaba", 96),
        Wired("Békéscsaba", "Lőkösháza", 29),
        Wired("Szolnok", "Püspökladány", 77),
        Wired("Püspökladány", "Biharkeresztes", 51),
        Wired("Püspökladány", "Debrecen", 44),
        Wired("Debrecen", "Nyíregyháza", 49),
        Wired("Nyíregyháza", "Záhony", 66),
        Wired("Nyíregyháza", "Miskolc", 88),
        Wired("Miskolc", "Hidasnémeti", 62),
        Wired("Miskolc", "Hatvan", 115),
        Wired("Hatvan", "Ferencváros", 66),
        Wired("Hatvan", "Szolnok", 68),
        Wired("Ferencváros", "Rákosrendező", 13),
        Wired("Rákosrendező", "Szob", 60),
        Unwired("Győr", "Pápa", 47),
        Unwired("Pápa", "Celldömölk", 25),
        Unwired("Komárom", "Székesfehérvár", 82),
        Unwired("Zalaegerszeg", "Nagykanizsa", 61),
        Unwired("Dombóvár", "Baja", 80),
        Unwired("Baja", "Kiskunhalas", 76),
        Unwired("Szeged", "Békéscsaba", 97),
        Unwired("Debrecen", "Mátészalka", 78),
        Unwired("Mátészalka", "Záhony", 58),
        Unwired("Hatvan", "Somoskőújfalu", 65),
        Unwired("Székesfehérvár", "Pusztaszabolcs", 30),
    ];

    public static LocomotiveType[] Types { get; } =
    [new("V43", Electric: true), new("V63", Electric: true), new("M62", Electric: false)];

    /// <summary>The shortest way, by Bellman and Ford, which is quick enough for so few lines.</summary>
    public static decimal KmBetween(string from, string to, bool electric)
    {
        var reached = new Dictionary<string, decimal> { [from] = 0 };
        for (bool improved = true; improved; )
        {
            improved = false;
            foreach (var link in Links.Where(link => link.Electrified || !electric))
            {
                improved |= Reach(link.From, link.To, link.Length.Km) | Reach(link.To, link.From, link.Length.Km);
            }
        }

        return reached[to];

        bool Reach(string near, string far, decimal km)
        {
            bool shorter =
                reached.TryGetValue(near, out decimal soFar)
                && soFar + km < reached.GetValueOrDefault(far, decimal.MaxValue);
            if (shorter)
            {
                reached[far] = soFar + km;
            }

            return shorter;
        }
    }

    private static Station At(string name, double latitude, double longitude) =>
        new(name, null, (decimal)latitude, (decimal)longitude);

    private static Link Wired(string from, string to, int km) => new(from, to, 2 + (km * 60 / 75), Distance.FromKm(km));

    private static Link Unwired(string from, string to, int km) =>
        new(from, to, 2 + (km * 60 / 55), Distance.FromKm(km), Electrified: false);
}
