using System.Text.RegularExpressions;

namespace PeatReport.Publishing.Structure;

/// <summary>One thing that a graphic shows, for comparing it with another.</summary>
/// <param name="Look">Its words, its picture's hash, or its kind and colours.</param>
/// <param name="Place">Text whose numbers, in points, say where it lies.</param>
internal sealed partial record GraphicPart(string Look, string Place = "")
{
    /// <summary>
    /// A move too small to see, under 0.1 mm. Each operating system rounds numbers and measures text in its own way,
    /// which moves a shape, such as the box round a legend, by hundredths of a point.
    /// </summary>
    private const double TolerancePoints = 0.25;

    public bool LooksLike(GraphicPart other) => Look == other.Look && (Place == other.Place || LiesAt(other.Place));

    private bool LiesAt(string otherPlace)
    {
        // Split keeps what the pattern captures, so the numbers are at the odd places.
        var ours = Number().Split(Place);
        var theirs = Number().Split(otherPlace);
        bool Agrees(int i) =>
            int.IsOddInteger(i)
                ? Math.Abs(double.Parse(ours[i]) - double.Parse(theirs[i])) <= TolerancePoints
                : ours[i] == theirs[i];

        return ours.Length == theirs.Length && Enumerable.Range(0, ours.Length).All(Agrees);
    }

    [GeneratedRegex(@"(-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)")]
    private static partial Regex Number();
}
