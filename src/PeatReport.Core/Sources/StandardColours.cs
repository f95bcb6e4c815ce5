namespace PeatReport.Core.Sources;

/// <summary>The neutral colours that pages and figures share.</summary>
internal static class StandardColours
{
    public static Colour Text { get; } = new(0x1c, 0x21, 0x24);

    public static Colour Muted { get; } = new(0x56, 0x5f, 0x64);

    public static Colour Rule { get; } = new(0xc3, 0xc9, 0xcc);

    public static Colour Alert { get; } = new(0xb3, 0x26, 0x1e);

    public static Colour Inserted { get; } = new(0x14, 0x6c, 0x2e);

    public static Colour Water { get; } = new(0x1f, 0x6f, 0xc4);

    public static Colour On(Colour background) => background.IsDark ? Colour.White : Text;
}
