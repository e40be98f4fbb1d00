namespace LocoPlanner.Benchmarks;

/// <summary>
/// One network's row of Figures 10 and 11 in Illés and Molnár-Szipai: seconds on a Core i7-3630QM,
/// for each of the six algorithms.
/// </summary>
internal sealed record PaperTimes(string Month, string Type, int[] FromTrivial, int[] FromGreedy)
{
    public static IReadOnlyList<PaperTimes> All { get; } =
    [
        new("september", "V43", [2563, 767, 1815, 1978, 2216, 2408], [165, 228, 892, 971, 1577, 1294]),
        new("september", "M62", [160, 70, 258, 141, 158, 156], [20, 21, 74, 76, 124, 111]),
        new("september", "M63", [409, 153, 482, 336, 429, 414], [41, 43, 166, 171, 273, 264]),
        new("october", "V43", [2641, 750, 1816, 2147, 2829, 2405], [164, 231, 872, 913, 1438, 1447]),
        new("october", "M62", [140, 63, 194, 110, 141, 148], [17, 17, 64, 65, 82, 97]),
        new("october", "M63", [399, 154, 609, 338, 422, 379], [36, 40, 140, 148, 208, 219]),
        new("november", "V43", [2638, 726, 1614, 1856, 2904, 2302], [134, 221, 853, 856, 1293, 1286]),
        new("november", "M62", [141, 63, 189, 109, 158, 144], [19, 19, 75, 72, 89, 89]),
        new("november", "M63", [370, 144, 682, 360, 384, 357], [39, 42, 154, 156, 219, 224]),
    ];
}
