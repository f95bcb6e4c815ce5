namespace PeatReport.Core.Sources;

internal enum Paper
{
    A4,
    A3,
}

/// <summary>The firm's name, logo and colours.</summary>
/// <param name="Shades">Backgrounds for ratings and classes, by name.</param>
internal sealed record Theme(
    string? Firm,
    SourceImage? Logo,
    Colour Accent,
    Paper PlanPaper,
    IReadOnlyDictionary<string, Colour> Shades
);

internal readonly record struct Colour(byte Red, byte Green, byte Blue)
{
    public static Colour White { get; } = new(255, 255, 255);

    /// <summary>The colour of a packed 0xRRGGBB value.</summary>
    public static Colour Of(int packed) => new((byte)(packed >> 16), (byte)(packed >> 8), (byte)packed);

    /// <summary>Whether white reads better on this colour than black, by the luma weights of ITU-R BT.601.</summary>
    public bool IsDark => 0.299 * Red + 0.587 * Green + 0.114 * Blue < 150;

    /// <summary>The colour mixed with white: 0 leaves it as it is, and 1 is white.</summary>
    public Colour Tint(double whiteness) => new(Mix(Red, whiteness), Mix(Green, whiteness), Mix(Blue, whiteness));

    public override string ToString() => $"#{Red:x2}{Green:x2}{Blue:x2}";

    private static byte Mix(byte channel, double whiteness) => (byte)Math.Round(channel + (255 - channel) * whiteness);
}
