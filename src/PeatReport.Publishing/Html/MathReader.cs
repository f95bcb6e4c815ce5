using System.Runtime.CompilerServices;
using System.Xml.Linq;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Reads back the MathML that <see cref="HtmlText"/> wrote.</summary>
internal static class MathReader
{
    public static Equation EquationOf(XElement equation)
    {
        var formula = equation.Elements("math").Elements().Select(FormulaOf).FirstOrDefault(new Sequence([]));
        return new Equation(formula, equation.Element("span")?.Value ?? "", equation.Text("id") ?? "");
    }

    private static Formula FormulaOf(XElement element)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<Formula> parts = [.. element.Elements().Select(FormulaOf)];
        return (element.Name.LocalName, parts) switch
        {
            ("mi", _) => new Symbol(element.Value, SymbolKind.Variable),
            ("mo", _) => new Symbol(element.Value, SymbolKind.Operator),
            ("mtext", _) => new Symbol(element.Value.Replace('\u00A0', ' '), SymbolKind.Upright),
            ("msup", [var stem, var index]) => new Script(stem, index, IsRaised: true),
            ("msub", [var stem, var index]) => new Script(stem, index, IsRaised: false),
            ("mfrac", [var top, var bottom]) => new Fraction(top, bottom),
            _ => new Sequence(parts),
        };
    }
}
