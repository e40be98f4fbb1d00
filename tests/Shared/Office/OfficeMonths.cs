using System.Globalization;
using System.Text;
using LocoPlanner.Files;

namespace LocoPlanner.Testing;

internal static class OfficeMonths
{
    /// <summary>
    /// A month of any size on the sample's network: its trains in order of departure, over and over, each train moved
    /// by some hours.
    /// </summary>
    /// <remarks>The orders are named T0, T1 and so on.</remarks>
    public static (string Name, string Text)[] Of(int orders, int seed)
    {
        var sample = SampleMonth
            .Files()
            .Select(file => (file.Name, Text: Encoding.UTF8.GetString(file.Content)))
            .ToArray();
        string[] lines = sample[0].Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var random = new Random(seed);
        var text = new StringBuilder().AppendLine(lines[0]);
        for (int order = 0; order < orders; order++)
        {
            string[] cells = lines[1 + (order % (lines.Length - 1))].Split(',');
            int minutes = random.Next(12 * 60);
            (cells[0], cells[2], cells[4]) = ($"T{order}", Later(cells[2], minutes), Later(cells[4], minutes));
            text.AppendLine(string.Join(',', cells));
        }

        return [(sample[0].Name, text.ToString()), .. sample[1..]];
    }

    private static string Later(string time, int minutes) =>
        DateTime
            .Parse(time, CultureInfo.InvariantCulture)
            .AddMinutes(minutes)
            .ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
