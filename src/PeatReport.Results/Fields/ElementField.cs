using PeatReport.Core.Formatting;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Fields;

/// <summary>
/// One number that is calculated for each element: what it is called, how it is printed and how it is compared.
/// </summary>
/// <param name="Key">Its name in templates and its column in the GIS files. Its title is the label result_KEY.</param>
/// <param name="JsonPath">Its place in an element's entry in results.json.</param>
/// <param name="Unit">The unit as it follows the number, with any space.</param>
internal sealed record ElementField(string Key, string JsonPath, string Unit, Func<ElementEntry, double?> Value)
{
    /// <summary>Prints a value, without its unit.</summary>
    public required Func<double, ElementEntry, ScoreLimits, Labels, string> Format { get; init; }

    /// <summary>Gives the words that the engineer typed in place of a number, such as "> 150".</summary>
    public Func<ElementEntry, string?> Typed { get; init; } = _ => null;

    /// <summary>Whether diff lists an element for it. False for a result that only restates others.</summary>
    public bool IsCompared { get; init; } = true;

    /// <summary>
    /// Whether it comes from the survey and not from the design parameters, so that the workbook can give it as it is.
    /// </summary>
    public bool IsMeasured { get; init; }

    public string Title(Labels labels) => labels[$"result_{Key}"];

    /// <summary>Prints an element's value, without its unit. Null where it has none.</summary>
    public string? Print(ElementEntry entry, ScoreLimits limits, Labels labels) =>
        Typed(entry) ?? (Value(entry) is { } value ? Format(value, entry, limits, labels) : null);
}
