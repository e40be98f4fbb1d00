using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace LocoPlanner.Files.Tests;

/// <summary>Reads a PDF as a viewer does, with Poppler's tools. A test that needs them skips without them.</summary>
internal static class Poppler
{
    /// <summary>The text of each page, with single spaces.</summary>
    public static string[] Pages(PlanReport report) =>
        [
            .. Encoding
                .UTF8.GetString(Run(report, "pdftotext", "-layout - -"))
                .Split('\f')[..^1]
                .Select(page => Regex.Replace(page, " +", " ")),
        ];

    /// <summary>The dark pixels in a box of a page, which is measured in points.</summary>
    public static int Ink(PlanReport report, int page, int left, int top, int width, int height)
    {
        string box = $"-x {2 * left} -y {2 * top} -W {2 * width} -H {2 * height}";
        byte[] image = Run(report, "pdftoppm", $"-gray -r 144 -f {page} -l {page} {box} -");
        return image[^(4 * width * height)..].Count(grey => grey < 110);
    }

    private static byte[] Run(PlanReport report, string tool, string arguments)
    {
        byte[] pdf = Given.Written(PlanFormat.Pdf, report).Content;
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, tool))), $"{tool} is not installed.");
        using var process = Process.Start(
            new ProcessStartInfo(tool, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        process.StandardInput.BaseStream.Write(pdf);
        process.StandardInput.Close();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.ToArray();
    }
}
