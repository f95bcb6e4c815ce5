using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Styles;

namespace PeatReport.Inputs.Themes;

/// <summary>Guesses which attribute of a layer holds its classes, where nothing says.</summary>
internal static partial class ClassAttribute
{
    /// <summary>A layer with no more features than this can have a class for each.</summary>
    private const int MaxNamed = 12;

    /// <summary>
    /// The names of class attributes, the likeliest first. They include the geological surveys' own, and those of
    /// designated sites.
    /// </summary>
    private static readonly string[] Likely =
    [
        "class",
        "classname",
        "legend",
        "legenddesc",
        "unitname",
        "lexd",
        "lexrcsd",
        "rcsd",
        "lithology",
        "unit",
        "category",
        "susceptibility",
        "sitename",
        "name",
        "label",
        "type",
        "kind",
        "description",
        "descript",
        "desc",
    ];

    /// <summary>
    /// The likeliest attribute, preferring words to codes. Null where the attributes are only ids and measurements.
    /// </summary>
    public static string? Among(IReadOnlyList<AttributeRow> features, string title)
    {
        List<string> ValuesOf(string column) =>
            [.. features.Select(feature => feature.ValueOf(column)).OfType<string>().Distinct()];
        bool HasWords(string column) => ValuesOf(column).Exists(value => Conditions.NumberIn(value) is null);
        bool HasCodes(string column) =>
            !Bookkeeping().IsMatch(Spelling.Fold(column))
            && ValuesOf(column).TrueForAll(value => int.TryParse(value, out _));

        var columns = ColumnsOf(features).Where(column => ValuesOf(column).Count > 0).ToList();
        var named = Likely
            .Prepend(Spelling.Fold(title))
            .SelectMany(name => columns.Where(column => Spelling.Fold(column) == name))
            .ToList();

        // An id has as many values as there are features, and a source or a date has only one.
        var others = columns
            .Where(HasWords)
            .Where(column => ValuesOf(column).Count > 1 && ValuesOf(column).Count < features.Count);
        return named.Find(HasWords)
            ?? named.FirstOrDefault()
            ?? others.FirstOrDefault()
            ?? columns.Find(column => HasWords(column) && features.Count <= MaxNamed)
            ?? columns.Find(HasCodes);
    }

    /// <summary>
    /// Matches the attributes that GIS programs add to a layer or a raster's table of their own accord.
    /// </summary>
    [GeneratedRegex("id[0-9]*$|area|leng|perimeter|shape|^(value|count|histogram|red|green|blue|alpha|opacity)$")]
    private static partial Regex Bookkeeping();

    public static List<string> ColumnsOf(IEnumerable<AttributeRow> features) =>
        [
            .. features
                .Select(feature => feature.Columns)
                .Distinct()
                .SelectMany(columns => columns)
                .Distinct()
                .Where(name => name.Length > 0),
        ];
}
