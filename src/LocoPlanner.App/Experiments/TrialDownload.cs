using System.Globalization;

namespace LocoPlanner.App;

internal static class TrialDownload
{
    public static void Write(IReadOnlyList<TrialResult> results, PlanFormat format, Stream output, CultureInfo? culture)
    {
        if (format == PlanFormat.Csv)
        {
            TrialFile.WriteCsv(results, output, culture);
        }
        else
        {
            TrialFile.WriteJson(results, output);
        }
    }
}
