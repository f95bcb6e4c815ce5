using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Styles;

/// <summary>A feature's value of an attribute. Null where it has none.</summary>
internal delegate string? Attributes(string name);

internal delegate bool Condition(Attributes feature);

/// <param name="Label">The class's label; null to label each feature by its own value.</param>
/// <param name="Holds">The rule's condition; null for the rule that takes whatever the others leave.</param>
internal sealed record StyleRule(string? Label, Colour? Colour, Condition? Holds)
{
    /// <summary>Whether the rule has no fill, so that one drawn beneath it still shows.</summary>
    public bool IsOutline { get; init; }
}

/// <summary>The classes of a layer or raster, from a style file.</summary>
/// <param name="Uses">The attributes that the rules read.</param>
internal sealed record MapStyle(IReadOnlyList<StyleRule> Rules, IReadOnlyList<string> Uses)
{
    /// <summary>The name of the one attribute that a raster's cell has.</summary>
    public const string CellValue = "value";

    /// <summary>
    /// Whether every rule that holds is drawn, each over the one before. Otherwise only the first is, as among
    /// categories.
    /// </summary>
    public bool DrawsEveryRule { get; init; }

    /// <summary>The index of the rule that shows for a feature; null with none.</summary>
    public int? RuleFor(Attributes feature)
    {
        int? filled = null;
        int? outlined = null;
        int? otherwise = null;
        for (var i = 0; i < Rules.Count; i++)
        {
            if (Rules[i].Holds is not { } holds)
                otherwise ??= i;
            else if (!holds(feature))
                continue;
            else if (!DrawsEveryRule)
                return i;
            else if (Rules[i].IsOutline)
                outlined = i;
            else
                filled = i;
        }

        var isOtherwiseFilled = otherwise is { } index && !Rules[index].IsOutline;
        return filled ?? (isOtherwiseFilled ? otherwise : outlined ?? otherwise);
    }
}
