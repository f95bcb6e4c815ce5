using PeatReport.Core.Sources;
using SkiaSharp;

namespace PeatReport.Publishing.Typography;

internal static class SkiaColours
{
    public static SKColor ToSkia(this Colour colour) => new(colour.Red, colour.Green, colour.Blue);
}
