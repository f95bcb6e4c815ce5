using System.Text;
using PeatReport.Documents.Structure;

namespace PeatReport.Rendering.Html;

/// <summary>Text, runs and formulas as HTML.</summary>
internal static class HtmlText
{
    private static readonly (RunStyle Style, string Open, string Close)[] Tags =
    [
        (RunStyle.Bold, "<strong>", "</strong>"),
        (RunStyle.Italic, "<em>", "</em>"),
        (RunStyle.Subscript, "<sub>", "</sub>"),
        (RunStyle.Superscript, "<sup>", "</sup>"),
    ];

    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    public static string Of(IReadOnlyList<Run> runs)
    {
        if (runs is [{ Style: RunStyle.Plain, Anchor: null, Url: null, Text: not "\n" } plain])
            return Escape(plain.Text);

        var html = new StringBuilder();
        foreach (var run in runs.Where(run => !run.Style.HasFlag(RunStyle.PageReference)))
        {
            var text = Tags.Where(tag => run.Style.HasFlag(tag.Style)).Aggregate(run.Text == "\n" ? "<br>" : Escape(run.Text), (inner, tag) => tag.Open + inner + tag.Close);
            var target = run.Anchor is { } anchor ? $"#{anchor}" : run.Url;
            html.Append(target is null ? text : $"<a href=\"{Escape(target)}\"{(run.Style.HasFlag(RunStyle.Unbroken) ? " class=\"whole\"" : "")}>{text}</a>");
        }

        return html.ToString();
    }

    /// <summary>MathML. Italics come from the style sheet, since MathML's own would need a maths font.</summary>
    public static string Of(Formula formula) => formula switch
    {
        Symbol { Kind: SymbolKind.Variable } symbol => $"<mi mathvariant=\"normal\">{Escape(symbol.Text)}</mi>",
        Symbol { Kind: SymbolKind.Operator } symbol => $"<mo>{Escape(symbol.Text)}</mo>",
        Symbol symbol => $"<mtext>{Escape(symbol.Text).Replace(" ", "&nbsp;")}</mtext>",
        Sequence sequence => $"<mrow>{string.Concat(sequence.Items.Select(Of))}</mrow>",
        Script { IsRaised: true } script => $"<msup>{Of(script.Base)}{Of(script.Index)}</msup>",
        Script script => $"<msub>{Of(script.Base)}{Of(script.Index)}</msub>",
        Fraction fraction => $"<mfrac>{Of(fraction.Top)}{Of(fraction.Bottom)}</mfrac>",
        _ => "",
    };
}
