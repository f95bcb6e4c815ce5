using System.Text;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;

namespace PeatReport.Publishing.Html;

/// <summary>report.css, after the fonts, colours and running text that it cannot know.</summary>
internal static class StyleSheet
{
    public static string For(Document document)
    {
        var css = new StringBuilder();
        foreach (var face in Face.All)
            AppendFont(css, face);
        AppendColours(css, document.Theme.Accent);
        AppendPrintedPage(css, document.Furniture);
        css.Append($"@page plan {{ size: {document.Theme.PlanPaper} landscape; margin: 18mm 15.2mm; }}\n");
        return css.Append(EmbeddedText.Read("report.css")).ToString();
    }

    /// <summary>
    /// Embeds one face. The two weights share the whole range, so that the browser never thickens one itself.
    /// </summary>
    private static void AppendFont(StringBuilder css, Face face)
    {
        var weights = face.IsBold ? "500 900" : "100 499";
        var slant = face.IsItalic ? "italic" : "normal";
        css.Append($"@font-face {{ font-family: \"{Face.Family}\"; font-weight: {weights}; font-style: {slant}; ");
        css.Append($"src: url(data:font/woff2;base64,{Convert.ToBase64String(face.WebFont)}); }}\n");
    }

    private static void AppendColours(StringBuilder css, Colour accent)
    {
        (string Name, Colour Colour)[] variables =
        [
            ("accent", accent),
            ("on-accent", StandardColours.On(accent)),
            ("wash", accent.Tint(0.94)),
            ("text", StandardColours.Text),
            ("muted", StandardColours.Muted),
            ("rule", StandardColours.Rule),
            ("alert", StandardColours.Alert),
            ("inserted", StandardColours.Inserted),
        ];
        css.Append(":root { ");
        foreach (var (name, colour) in variables)
            css.Append($"--{name}: {colour}; ");
        css.Append("}\n");
    }

    private static void AppendPrintedPage(StringBuilder css, PageFurniture furniture)
    {
        var type = $"font: 8pt \"{Face.Family}\"; color: {StandardColours.Muted}";
        void InMargin(string place, string content, string look) =>
            css.Append($"@{place} {{ content: {content}; {look} }} ");

        var pageOf = Quoted(furniture.PageOf)
            .Replace(Escaped("{page}"), "\" counter(page) \"")
            .Replace(Escaped("{pages}"), "\" counter(pages) \"");
        css.Append("@page { size: A4; margin: 22mm 20mm; ");
        InMargin("top-left", Quoted(furniture.HeaderLeft), type);
        InMargin("top-right", Quoted(furniture.HeaderRight), type);
        if (furniture.Draft is { } draft)
            InMargin("bottom-center", Quoted(draft), $"{type}; color: {StandardColours.Alert}");
        InMargin("bottom-left", Quoted(furniture.FooterLeft), type);
        InMargin("bottom-right", pageOf, type);
        css.Append("}\n");
    }

    private static string Quoted(string text) => $"\"{Escaped(text)}\"";

    /// <summary>
    /// Escapes all but letters, digits and spaces, so that a name can close neither the string nor the style element.
    /// </summary>
    private static string Escaped(string text) => string.Concat(text.EnumerateRunes().Select(Escaped));

    private static string Escaped(Rune letter) =>
        Rune.IsLetterOrDigit(letter) || letter.Value == ' ' ? $"{letter}" : $"\\{letter.Value:x6} ";
}
