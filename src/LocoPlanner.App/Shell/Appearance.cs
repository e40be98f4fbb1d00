using MudBlazor;

namespace LocoPlanner.App;

internal static class Appearance
{
    /// <summary>
    /// For locomotive types. White text reads on each, and none is the amber of light runs or the red of a bottleneck.
    /// </summary>
    private static readonly string[] TypeColours =
    [
        "#24568f",
        "#1d6f62",
        "#6a4a9c",
        "#5b6b1f",
        "#0f6a87",
        "#7a4f35",
        "#4a5568",
        "#8a3d75",
    ];

    public static MudTheme Theme { get; } =
        new()
        {
            PaletteLight = new PaletteLight
            {
                Primary = "#1f4e86",
                Secondary = "#4a5568",
                Success = "#1b6b45",
                Warning = "#8a5200",
                Error = "#b3261e",
                Info = "#1f4e86",
                Background = "#f3f5f8",
                TextPrimary = "#17212e",
                TextSecondary = "#4d5a6b",
                ActionDefault = "#4d5a6b",
                LinesInputs = "#8793a3",
                TableLines = "#e3e8ee",
            },
            Typography = new Typography
            {
                Default = new DefaultTypography
                {
                    FontFamily = ["system-ui", "Segoe UI", "Roboto", "Helvetica Neue", "Arial", "sans-serif"],
                    LetterSpacing = "0",
                },
                Button = new ButtonTypography
                {
                    TextTransform = "none",
                    FontWeight = "600",
                    LetterSpacing = "0",
                },
            },
            LayoutProperties = new LayoutProperties { DefaultBorderRadius = "6px" },
        };

    public static string ColourOfType(int index) => TypeColours[index % TypeColours.Length];
}
