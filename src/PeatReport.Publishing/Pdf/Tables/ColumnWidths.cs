using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Tables;

/// <summary>
/// Shares a table's width among its columns: words stay whole first, then body cells stay on one line, then headers.
/// </summary>
internal sealed class ColumnWidths(Table table, List<MeasuredCell[]> rows)
{
    /// <summary>A word wider than this is taken for a hash or a path, and may be cut.</summary>
    private const float MaxWordWidth = 110;

    /// <summary>The steps of bisection: as many as a float has bits to settle.</summary>
    private const int Bisections = 24;

    private delegate float Need(MeasuredCell cell, bool isHeader);

    /// <summary>The least width at which no ordinary word is cut.</summary>
    public float Narrowest() => Demand((cell, _) => Math.Min(cell.Narrowest, MaxWordWidth)).Sum();

    public float[] Fit(float width)
    {
        var words = Demand((cell, _) => cell.Narrowest);
        if (words.Sum() > width)
            return Fill(new float[words.Length], words, width);

        if (table.Columns.All(column => column.Weight is not null))
            return Between(words, ByWeight(width, atLeast: words), width);

        var bodies = Demand(BodyOnOneLine, atLeast: words);
        if (bodies.Sum() > width)
            return Fill(words, bodies, width);

        var wholes = Demand((cell, isHeader) => isHeader ? cell.Widest : 0, atLeast: bodies);
        if (wholes.Sum() > width)
            return Between(bodies, wholes, width);

        var spare = (width - wholes.Sum()) / wholes.Length;
        return Array.ConvertAll(wholes, whole => whole + spare);
    }

    private static float BodyOnOneLine(MeasuredCell cell, bool isHeader) =>
        isHeader || cell.Cell.ColumnSpan > 1 ? cell.Narrowest : cell.Widest;

    private float[] ByWeight(float width, float[] atLeast)
    {
        var total = table.Columns.Sum(column => column.Weight ?? 0);
        float ShareOf(TableColumn column) => (float)(width * (column.Weight ?? 0) / total);
        return [.. table.Columns.Select((column, i) => Math.Max(atLeast[i], ShareOf(column)))];
    }

    /// <summary>What each column needs. Spanning cells come last, and spread what they still lack.</summary>
    private float[] Demand(Need need, float[]? atLeast = null)
    {
        float[] widths = atLeast is null ? new float[table.Columns.Count] : [.. atLeast];
        Widen(widths, need, forSpanning: false);
        Widen(widths, need, forSpanning: true);
        return widths;
    }

    private void Widen(float[] widths, Need need, bool forSpanning)
    {
        for (var row = 0; row < rows.Count; row++)
        {
            foreach (var cell in rows[row])
            {
                var isSpanning = cell.Cell.ColumnSpan > 1;
                if (isSpanning != forSpanning)
                    continue;
                var columns = widths.AsSpan(cell.Cell.Column, cell.Cell.ColumnSpan);
                var lacking = need(cell, row < table.HeaderRows);
                foreach (var width in columns)
                    lacking -= width;
                foreach (ref var width in columns)
                    width += Math.Max(0, lacking) / columns.Length;
            }
        }
    }

    /// <summary>Takes every column the same share of the way from its minimum to its maximum.</summary>
    private static float[] Between(float[] min, float[] max, float width)
    {
        var minTotal = min.Sum();
        var maxTotal = max.Sum();
        var share = maxTotal > minTotal ? (width - minTotal) / (maxTotal - minTotal) : 0;
        return [.. min.Zip(max, (low, high) => low + share * (high - low))];
    }

    /// <summary>
    /// Raises a common level until the width is used, so that short columns are satisfied and only long ones wrap.
    /// </summary>
    private static float[] Fill(float[] min, float[] max, float width)
    {
        float[] At(float level) => [.. min.Zip(max, (low, high) => Math.Clamp(level, low, Math.Max(low, high)))];

        var fitting = 0f;
        var tooWide = width;
        for (var i = 0; i < Bisections; i++)
        {
            var level = (fitting + tooWide) / 2;
            if (At(level).Sum() > width)
                tooWide = level;
            else
                fitting = level;
        }

        return At(fitting);
    }
}
