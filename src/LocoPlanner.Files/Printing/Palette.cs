using PdfSharp.Drawing;

namespace LocoPlanner.Files;

/// <summary>
/// The colours of our PDFs. None carries a meaning on its own, so they print as well in black and white.
/// </summary>
internal static class Palette
{
    public static XColor Text { get; } = XColor.FromArgb(0x14, 0x18, 0x1D);

    public static XColor Ink { get; } = XColor.FromArgb(0x1F, 0x3A, 0x5F);

    public static XColor Muted { get; } = XColor.FromArgb(0x55, 0x5E, 0x68);

    public static XColor Rule { get; } = XColor.FromArgb(0xA9, 0xB0, 0xB8);

    public static XColor FaintRule { get; } = XColor.FromArgb(0xDC, 0xE0, 0xE4);

    public static XColor Shade { get; } = XColor.FromArgb(0xF0, 0xF1, 0xF3);

    public static XColor Train { get; } = XColor.FromArgb(0xCB, 0xDE, 0xF3);

    public static XColor LightRun { get; } = XColor.FromArgb(0xA8, 0x48, 0x00);

    public static XColor Outage { get; } = XColor.FromArgb(0x4A, 0x53, 0x5E);

    /// <summary>The only solid dark bar.</summary>
    public static XColor Visit { get; } = XColor.FromArgb(0x14, 0x4D, 0x33);

    public static XColor Caution { get; } = XColor.FromArgb(0xA3, 0x1D, 0x1D);

    public static XColor Paper => XColors.White;
}
