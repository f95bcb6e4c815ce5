namespace PeatReport.Publishing.Structure;

/// <summary>Mathematics as a tree, so that each format can set it in its own way.</summary>
internal abstract record Formula
{
    /// <summary>The formula on one line, for use within a sentence or a figure.</summary>
    public IEnumerable<Run> ToRuns(RunStyle style = RunStyle.Plain) =>
        this switch
        {
            Symbol { Kind: SymbolKind.Variable } variable => [new Run(variable.Text, style | RunStyle.Italic)],
            Symbol symbol => [new Run(symbol.SpacedText, style)],
            Sequence sequence => sequence.Items.SelectMany(item => item.ToRuns(style)),
            Script script =>
            [
                .. script.Base.ToRuns(style),
                .. script.Index.ToRuns(style | (script.IsRaised ? RunStyle.Superscript : RunStyle.Subscript)),
            ],
            Fraction fraction =>
            [
                .. Bracketed(fraction.Top, style),
                new Run(" / ", style),
                .. Bracketed(fraction.Bottom, style),
            ],
            _ => [],
        };

    private static IEnumerable<Run> Bracketed(Formula part, RunStyle style) =>
        part is Sequence { Items.Count: > 1 }
            ? [new Run("(", style), .. part.ToRuns(style), new Run(")", style)]
            : part.ToRuns(style);
}

internal enum SymbolKind
{
    Variable,
    Upright,
    Operator,
}

/// <summary>A variable, a word, a number or an operator in a formula.</summary>
internal sealed record Symbol(string Text, SymbolKind Kind) : Formula
{
    public string SpacedText => Kind == SymbolKind.Operator ? $" {Text} " : Text;
}

/// <summary>Formulas side by side.</summary>
internal sealed record Sequence(IReadOnlyList<Formula> Items) : Formula;

/// <summary>A formula with a superscript or a subscript.</summary>
internal sealed record Script(Formula Base, Formula Index, bool IsRaised) : Formula;

internal sealed record Fraction(Formula Top, Formula Bottom) : Formula;
