using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Projections;

/// <summary>
/// A system in well-known text, told by its parameters: ESRI and others name one system differently, and often give no
/// code.
/// </summary>
internal sealed partial class WellKnownText(string text)
{
    /// <summary>
    /// The names that show a datum to be WGS 84 or as good. The last is followed by its ellipsoid's axis, since a bare
    /// "WGS84" is in every TOWGS84 too.
    /// </summary>
    private static readonly string[] WorldDatumMarks = ["wgs1984", "grs1980", "grs80", "wgs84637"];

    private static readonly string[] WebMercatorMarks = ["pseudomercator", "webmercator", "mercatorauxiliarysphere"];

    private readonly string folded = Spelling.Fold(text);

    /// <summary>The system in words. Null for a local grid, which says nothing of where it lies.</summary>
    public string? Description
    {
        get
        {
            if (
                folded.StartsWith("localcs", StringComparison.Ordinal)
                || folded.StartsWith("engcrs", StringComparison.Ordinal)
            )
            {
                return null;
            }

            return Name().Match(text) is { Success: true } name ? name.Groups[1].Value : "a system that has no name";
        }
    }

    public bool IsOnWorldDatum => Array.Exists(WorldDatumMarks, folded.Contains);

    public CoordinateSystem? Known()
    {
        var isProjected = folded.Contains("projcs") || folded.Contains("projcrs");
        if (!isProjected)
            return IsOnWorldDatum ? CoordinateSystems.Wgs84 : null;
        if (Array.Exists(WebMercatorMarks, folded.Contains))
            return CoordinateSystems.PseudoMercator;
        if (!folded.Contains("transversemercator") && !folded.Contains("lambertazimuthalequalarea"))
            return null;

        return CoordinateSystems.ByProjection(
            Parameter("falseeasting"),
            Parameter("falsenorthing"),
            Parameter("centralmeridian", "longitudeofnaturalorigin")
        );
    }

    private double Parameter(params string[] names) =>
        Parameters()
            .Matches(text)
            .Where(match => names.Contains(Spelling.Fold(match.Groups["name"].Value)))
            .Select(match => double.Parse(match.Groups["value"].Value))
            .FirstOrDefault(double.NaN);

    [GeneratedRegex(
        """PARAMETER\[\s*"(?<name>[^"]*)"\s*,\s*(?<value>-?[0-9]+\.?[0-9]*(?:[eE][+-]?[0-9]+)?)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Parameters();

    [GeneratedRegex("\"([^\"]+)\"")]
    private static partial Regex Name();
}
