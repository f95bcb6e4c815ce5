using Markdig.Syntax;

namespace PeatReport.Publishing.Markup;

/// <summary>What the opening line of a table's block asks for. An option that is at fault takes its default.</summary>
/// <param name="Weights">Each column's share of the width; null to fit them to their text.</param>
internal sealed record TableOptions(int HeaderRows, double[]? Weights, bool IsSmall)
{
    private const double HeaviestWeight = 1e6;

    private static readonly string[] Known = ["head", "widths", "small"];

    public static TableOptions Read(
        IReadOnlyDictionary<string, string> options,
        int rows,
        int columns,
        MarkdownObject place,
        MarkupErrors errors
    )
    {
        foreach (var unknown in options.Keys.Except(Known))
            errors.Refuse(place, $"a table has no option \"{unknown}\"", $"choose from: {string.Join(", ", Known)}");

        var isNumber = int.TryParse(options.GetValueOrDefault("head", "1"), out var headerRows);
        if (!isNumber || headerRows < 0 || headerRows > rows)
        {
            errors.Refuse(place, $"head must be a number of rows, from 0 to {rows}");
            headerRows = 1;
        }

        var weights = options.TryGetValue("widths", out var widths) ? ParseWeights(widths) : null;
        if (weights is not null && !AreUsable(weights, columns))
        {
            errors.Refuse(place, $"widths must be {columns} positive numbers, one for each column");
            weights = null;
        }

        return new TableOptions(headerRows, weights, options.ContainsKey("small"));
    }

    private static double[] ParseWeights(string widths) =>
        [.. widths.Split(',').Select(text => double.TryParse(text, out var weight) ? weight : 0)];

    private static bool AreUsable(double[] weights, int columns) =>
        weights.Length == columns && weights.All(weight => weight is > 0 and < HeaviestWeight);
}
