using PeatReport.Core.Sources;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>Which of a PDF's layers are switched off when it opens (ISO 32000-1, 8.11).</summary>
internal sealed class PdfLayers
{
    private readonly PdfFile file;
    private readonly HashSet<IToken> hidden = new(ReferenceEqualityComparer.Instance);

    public PdfLayers(PdfFile file)
    {
        this.file = file;
        var properties = file.Get(file.Catalogue, "OCProperties");
        var opening = file.Get(properties, "D");
        All = file.Items(file.Get(properties, "OCGs"));
        if (file.Name(opening, "BaseState") == "OFF")
            hidden.UnionWith(All);
        hidden.ExceptWith(file.Items(file.Get(opening, "ON")));
        hidden.UnionWith(file.Items(file.Get(opening, "OFF")));
    }

    public IReadOnlyList<IToken> All { get; }

    public bool AnyIsHidden => hidden.Count > 0;

    /// <param name="condition">A layer, a rule over several, or null for content that is on none.</param>
    public bool Hides(IToken? condition)
    {
        if (file.Name(condition, "Type") != "OCMD")
            return file.Resolve(condition) is { } layer && hidden.Contains(layer);
        if (file.Get(condition, "VE") is { } expression)
            return !IsTrue(expression, new(ReferenceEqualityComparer.Instance), depth: 0);

        var areOff = file.Items(file.Get(condition, "OCGs")).ConvertAll(hidden.Contains);
        return areOff.Count > 0
            && file.Name(condition, "P") switch
            {
                "AllOn" => areOff.Contains(true),
                "AnyOff" => !areOff.Contains(true),
                "AllOff" => areOff.Contains(false),
                _ => !areOff.Contains(false),
            };
    }

    /// <param name="known">
    /// The results so far, since shared parts would otherwise be worked out a vast number of times.
    /// </param>
    private bool IsTrue(IToken expression, Dictionary<IToken, bool> known, int depth)
    {
        if (depth > Limits.Nesting)
            throw PdfFaults.TooDeep();
        if (expression is not ArrayToken || file.Items(expression) is not [NameToken operation, .. var operands])
            return !hidden.Contains(expression);
        if (known.TryGetValue(expression, out var value))
            return value;

        var values = operands.ConvertAll(operand => IsTrue(operand, known, depth + 1));
        return known[expression] = operation.Data switch
        {
            "And" => !values.Contains(false),
            "Not" => !values.Contains(true),
            _ => values.Contains(true),
        };
    }
}
