using System.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Text, runs and formulas as HTML.</summary>
internal static class HtmlText
{
    public static readonly (RunStyle Style, string Name)[] Tags =
    [
        (RunStyle.Bold, "strong"),
        (RunStyle.Italic, "em"),
        (RunStyle.Subscript, "sub"),
        (RunStyle.Superscript, "sup"),
        (RunStyle.Inserted, "ins"),
        (RunStyle.Deleted, "del"),
    ];

    public static string Escape(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>An attribute with the space before it, or nothing if there is no value.</summary>
    public static string Attribute(string name, string? value) => value is null ? "" : $" {name}=\"{Escape(value)}\"";

    public static string Of(Caption caption) => $"<b>{Escape(caption.Name)}</b> {Of(caption.Runs)}";

    /// <summary>Runs as HTML. A web page has no page numbers, so references to them are left out.</summary>
    public static string Of(IReadOnlyList<Run> runs)
    {
        // Nearly every cell of a table is one plain run.
        if (runs is [{ Style: RunStyle.Plain, Anchor: null, Url: null, Text: not "\n" } plain])
            return Escape(plain.Text);

        var html = new StringBuilder();
        foreach (var run in runs.Where(run => !run.Style.HasFlag(RunStyle.PageReference)))
            html.Append(Linked(run, Styled(run)));
        return html.ToString();
    }

    /// <summary>
    /// A formula as MathML. Italics come from the style sheet, since MathML's own would need a maths font.
    /// </summary>
    public static string Of(Formula formula) =>
        formula switch
        {
            Symbol { Kind: SymbolKind.Variable } symbol => $"<mi mathvariant=\"normal\">{Escape(symbol.Text)}</mi>",
            Symbol { Kind: SymbolKind.Operator } symbol => $"<mo>{Escape(symbol.Text)}</mo>",
            Symbol symbol => $"<mtext>{Escape(symbol.Text).Replace(" ", "&#160;")}</mtext>",
            Sequence sequence => $"<mrow>{string.Concat(sequence.Items.Select(Of))}</mrow>",
            Script { IsRaised: true } script => $"<msup>{Of(script.Base)}{Of(script.Index)}</msup>",
            Script script => $"<msub>{Of(script.Base)}{Of(script.Index)}</msub>",
            Fraction fraction => $"<mfrac>{Of(fraction.Top)}{Of(fraction.Bottom)}</mfrac>",
            _ => "",
        };

    private static string Styled(Run run)
    {
        var html = run.Text == "\n" ? "<br/>" : Escape(run.Text);
        foreach (var (style, tag) in Tags)
        {
            if (run.Style.HasFlag(style))
                html = $"<{tag}>{html}</{tag}>";
        }

        return html;
    }

    private static string Linked(Run run, string html)
    {
        var target = run.Anchor is { } anchor ? $"#{anchor}" : run.Url;
        if (target is null)
            return html;
        var unbroken = run.Style.HasFlag(RunStyle.Unbroken) ? " class=\"whole\"" : "";
        return $"<a href=\"{Escape(target)}\"{unbroken}>{html}</a>";
    }
}
