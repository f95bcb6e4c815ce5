using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Stability;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Fields;

/// <summary>
/// Declares each number that is calculated for an element. The templates, diff, the workbook, the GIS files and the
/// workbench all take them from here.
/// </summary>
internal static class ElementFields
{
    /// <summary>No store is built higher, so a greater height is not printed.</summary>
    private const double MaxStorageMetres = 5;

    public static ElementField MaxDepth { get; } =
        new("max_depth_m", "depth_m.max", " m", entry => entry.DepthM?.Max)
        {
            Format = (metres, _, _, _) => Numbers.Fixed(metres, 2),
            IsMeasured = true,
        };

    public static ElementField Watercourse { get; } =
        new("watercourse_m", "watercourse_m", " m", entry => entry.WatercourseM)
        {
            Format = (metres, _, limits, _) => Numbers.Within(Math.Round(metres, 6), 0, limits.WaterMetres),
            Typed = entry => entry.WatercourseBand,
            IsMeasured = true,
        };

    /// <summary>The method's score after controls. An element with no rating has none.</summary>
    public static ElementField Risk { get; } =
        new("risk", "score.after", "", entry => entry.Rating is null ? null : entry.Scored?.Risk)
        {
            Format = (score, entry, _, _) => Numbers.Fixed(score, entry.Scored?.Decimals ?? 0),
        };

    public static ElementField FloatingFos { get; } = Fos("fos_floating", "floating.fos", entry => entry.Floating?.Fos);

    public static ElementField GoverningFos { get; } =
        Fos("governing_fos", "governing_fos", entry => entry.GoverningFos);

    /// <summary>The lowest factor of safety on its ground in each case.</summary>
    public static IReadOnlyList<ElementField> Cases { get; } =
    [
        .. FactorsOfSafety.Cases.Select(loadCase =>
            Fos($"fos_{loadCase.Key()}", $"fos.{loadCase.Key()}", entry => entry.Fos?.ToArray()[(int)loadCase])
        ),
    ];

    public static ElementField StrengthAtRequired { get; } =
        Margin("strength_at_required_kpa", margins => margins.StrengthAtRequiredKpa);

    public static ElementField StrengthAtFailure { get; } =
        Margin("strength_at_failure_kpa", margins => margins.StrengthAtFailureKpa);

    /// <summary>The remaining fields, which a sheet or a list gives just as they are.</summary>
    public static IReadOnlyList<ElementField> Others { get; } =
    [
        new("allowable_storage_m", "margins.allowable_storage_m", " m", entry => entry.Margins?.AllowableStorageM)
        {
            Format = (metres, _, _, labels) =>
                metres > MaxStorageMetres
                    ? labels.Fill("over", ("value", Numbers.Plain(MaxStorageMetres)))
                    : Numbers.Fixed(metres, 2),
            IsCompared = false,
        },
        new("lowest_vane_kpa", "margins.lowest_vane_kpa", " kPa", entry => entry.Margins?.LowestVaneKpa)
        {
            Format = (kpa, _, _, _) => Numbers.Plain(kpa),
            IsMeasured = true,
        },
        Fos("loaded_fos", "loaded.fos", entry => entry.Loaded?.Fos),
        Fos("bearing_fos", "loaded.bearing_fos", entry => entry.Loaded?.BearingFos),
        Fos("heap_fos", "loaded.heap_fos", entry => entry.Loaded?.HeapFos),
    ];

    public static IReadOnlyList<ElementField> All { get; } =
    [
        MaxDepth,
        Watercourse,
        Risk,
        FloatingFos,
        GoverningFos,
        .. Cases,
        StrengthAtRequired,
        StrengthAtFailure,
        .. Others,
    ];

    private static ElementField Fos(string key, string path, Func<ElementEntry, double?> value) =>
        new(key, path, "", value) { Format = (fos, _, limits, _) => Numbers.Within(fos, 2, limits.Fos) };

    /// <summary>
    /// A strength that is never rounded to nothing, or across the design strength or the lowest vane.
    /// </summary>
    private static ElementField Margin(string key, Func<MarginsEntry, double?> value)
    {
        static string Format(double kpa, ElementEntry entry, ScoreLimits limits, Labels labels) =>
            Numbers.Within(
                kpa,
                1,
                [
                    new(0, Inclusive: false),
                    new(entry.Margins?.LowestVaneKpa ?? 0, Inclusive: false),
                    .. limits.StrengthKpa,
                ]
            );

        return new(key, $"margins.{key}", " kPa", entry => entry.Margins is { } margins ? value(margins) : null)
        {
            Format = Format,
            IsCompared = false,
        };
    }
}
