using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Styles;

namespace PeatReport.Inputs.Themes;

/// <summary>The classes of a map, and which of them each feature or value is in.</summary>
internal sealed record Classing(IReadOnlyList<MapClass> Classes, int[] ClassOf)
{
    /// <summary>The most distinct numbers that are taken for codes. More than this are measurements.</summary>
    private const int MaxCodes = 40;
    private const int Bands = 6;

    /// <summary>The grades of a hazard in order, so that they are not listed as High, Low, Moderate.</summary>
    private static readonly string[] Grades =
    [
        "verylow",
        "low",
        "lowinferred",
        "moderatelylow",
        "moderate",
        "medium",
        "moderatelyhigh",
        "high",
        "veryhigh",
        "extreme",
    ];

    /// <param name="labels">A label for each feature or value.</param>
    public static Classing ByLabel(IReadOnlyList<string> labels)
    {
        List<double> numbers = [.. labels.Distinct().Select(Conditions.NumberIn).OfType<double>()];
        var step = numbers.Count > MaxCodes ? BandWidth(numbers) : (double?)null;
        Entry EntryOf(string label) =>
            (Conditions.NumberIn(label), step) switch
            {
                ({ } number, { } width) => InBand(number, width),
                ({ } number, _) => new Entry(new MapClass(label, null), number),
                _ => new Entry(new MapClass(label, null) { IsGrade = double.IsFinite(GradeOf(label)) }, GradeOf(label)),
            };

        return Of([.. labels.Select(EntryOf)]);
    }

    /// <param name="labels">The labels to use where the style has no class or no label.</param>
    public static Classing ByStyle(MapStyle style, IReadOnlyList<Attributes> features, IReadOnlyList<string> labels)
    {
        Entry EntryOf(Attributes feature, string label) =>
            style.RuleFor(feature) is { } index
                ? new Entry(new MapClass(style.Rules[index].Label ?? label, style.Rules[index].Colour), index)
                : new Entry(new MapClass(label, null), double.PositiveInfinity);

        return Of([.. features.Zip(labels, EntryOf)]);
    }

    private static Classing Of(List<Entry> entries)
    {
        // Rules that share a label, as the pieces of one unit may, are one class.
        var inOrder = entries
            .Distinct()
            .OrderBy(entry => entry.Rank)
            .ThenBy(entry => entry.Class.Label, NaturalOrder.Instance);
        List<MapClass> classes = [.. inOrder.Select(entry => entry.Class).DistinctBy(each => each.Label)];
        var indexes = classes.Index().ToDictionary(each => each.Item.Label, each => each.Index);
        return new Classing(classes, [.. entries.Select(entry => indexes[entry.Class.Label])]);
    }

    private static double GradeOf(string label) =>
        Array.IndexOf(Grades, Spelling.Fold(label)) is >= 0 and var grade ? grade : double.PositiveInfinity;

    /// <summary>A round width for bands of these numbers: 1, 2 or 5 times a power of ten.</summary>
    private static double BandWidth(List<double> numbers)
    {
        var min = Math.Max(1e-9, (numbers.Max() - numbers.Min()) / Bands);
        var power = Math.Pow(10, Math.Floor(Math.Log10(min)));
        double[] leading = [1, 2, 5, 10];
        return power * leading.FirstOrDefault(digit => digit * power >= min, 10);
    }

    private static Entry InBand(double number, double width)
    {
        var band = Math.Floor(number / width);
        return new Entry(
            new MapClass($"{band * width:0.#########}–{(band + 1) * width:0.#########}", null) { IsGrade = true },
            band
        );
    }

    private sealed record Entry(MapClass Class, double Rank);
}
