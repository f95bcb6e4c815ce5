namespace PeatReport.Inputs.Cad;

/// <summary>
/// Points along a spline, which a drawing gives by its control points or only by points that it passes through.
/// </summary>
internal static class Spline
{
    /// <summary>The highest degree that AutoCAD allows.</summary>
    private const int MaxDegree = 25;

    private const int ChordsPerSpan = 16;

    /// <summary>Points along a rational B-spline. With no weights, each weight is 1.</summary>
    public static IEnumerable<Xyz> ByControlPoints(
        int degree,
        List<Xyz> controls,
        List<double> knots,
        List<double> weights
    )
    {
        var isSound =
            degree is >= 1 and <= MaxDegree
            && controls.Count > degree
            && knots.Count == controls.Count + degree + 1
            && knots.SequenceEqual(knots.Order());
        if (!isSound)
            throw new FormatException("its knots do not fit its degree and control points");

        var spans = Enumerable
            .Range(degree, controls.Count - degree)
            .Where(span => knots[span] < knots[span + 1])
            .ToList();
        var chords = degree == 1 ? 1 : ChordsPerSpan;
        foreach (var span in spans)
        {
            for (var step = span == spans[0] ? 0 : 1; step <= chords; step++)
                yield return DeBoor(span, double.Lerp(knots[span], knots[span + 1], (double)step / chords));
        }

        // De Boor's algorithm, on weighted points.
        Xyz DeBoor(int span, double parameter)
        {
            var first = span - degree;
            double[] weight = [.. Enumerable.Range(first, degree + 1).Select(i => i < weights.Count ? weights[i] : 1)];
            Xyz[] point = [.. weight.Select((share, i) => share * controls[first + i])];
            for (var level = 1; level <= degree; level++)
            {
                for (var i = degree; i >= level; i--)
                {
                    var share = (parameter - knots[first + i]) / (knots[span + i + 1 - level] - knots[first + i]);
                    point[i] = (1 - share) * point[i - 1] + share * point[i];
                    weight[i] = double.Lerp(weight[i - 1], weight[i], share);
                }
            }

            return 1 / weight[degree] * point[degree];
        }
    }

    /// <summary>
    /// Points along a natural cubic spline, parametrised by chord length. End tangents are not followed.
    /// </summary>
    public static IEnumerable<Xyz> ByFitPoints(List<Xyz> fitPoints)
    {
        var points = fitPoints.Where((point, i) => i == 0 || point != fitPoints[i - 1]).ToList();
        List<double> lengths = [.. points.Zip(points.Skip(1), (from, to) => (to - from).Length)];
        var bends = SecondDerivatives(points, lengths);
        for (var i = 0; i < lengths.Count; i++)
        {
            for (var step = 0; step < ChordsPerSpan; step++)
            {
                var after = (double)step / ChordsPerSpan;
                var before = 1 - after;
                var bow = (Math.Pow(before, 3) - before) * bends[i] + (Math.Pow(after, 3) - after) * bends[i + 1];
                yield return before * points[i] + after * points[i + 1] + lengths[i] * lengths[i] / 6 * bow;
            }
        }

        if (points.Count > 0)
            yield return points[^1];
    }

    /// <summary>
    /// The spline's second derivative at each point, by the Thomas algorithm. It is zero at the ends.
    /// </summary>
    private static Xyz[] SecondDerivatives(List<Xyz> points, List<double> lengths)
    {
        var bends = new Xyz[points.Count];
        var carried = new double[points.Count];
        for (var i = 1; i < points.Count - 1; i++)
        {
            var turn = 1 / lengths[i] * (points[i + 1] - points[i]) - 1 / lengths[i - 1] * (points[i] - points[i - 1]);
            var pivot = 2 * (lengths[i - 1] + lengths[i]) - lengths[i - 1] * carried[i - 1];
            carried[i] = lengths[i] / pivot;
            bends[i] = 1 / pivot * (6 * turn - lengths[i - 1] * bends[i - 1]);
        }

        for (var i = points.Count - 2; i > 0; i--)
            bends[i] -= carried[i] * bends[i + 1];
        return bends;
    }
}
