using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Office;

/// <summary>An attribute's value as Office spells it. An attribute whose text is null is left out.</summary>
internal readonly record struct XmlValue(string? Text)
{
    public static implicit operator XmlValue(string? text) => new(text is null ? null : XmlText.Allowed(text));

    public static implicit operator XmlValue(long number) => new($"{number}");

    public static implicit operator XmlValue(double number) => new($"{number}");

    public static implicit operator XmlValue(Colour colour) => new($"{colour.Red:X2}{colour.Green:X2}{colour.Blue:X2}");
}
