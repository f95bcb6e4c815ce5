using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>
/// Finds elements that lie far from every probe and every other element, as a mistyped coordinate leaves them.
/// </summary>
internal static class StrayElements
{
    private const double StrayMetres = 1000;

    /// <param name="strayProbes">
    /// What the check for stray probes found. Null where there are too few probes to tell.
    /// </param>
    public static IEnumerable<CheckFinding>? AddedTo(IEnumerable<CheckFinding>? strayProbes, Site site)
    {
        List<CheckFinding> strays =
        [
            .. site.Elements.Select(element => FindingAt(element, site)).OfType<CheckFinding>(),
        ];
        return strays.Count == 0 ? strayProbes : [.. strayProbes ?? [], .. strays];
    }

    private static CheckFinding? FindingAt(Element element, Site site)
    {
        var otherElements = site.Elements.Where(other => !ReferenceEquals(other, element));
        var others = otherElements
            .Select(other => other.Geometry)
            .OfType<Geometry>()
            .Concat(site.Probes.Select(probe => probe.Position.ToPoint()));
        bool IsAmongThem(Geometry shape) => others.Any(other => other.IsWithin(shape, StrayMetres));

        if (element.Geometry is not { } geometry || IsAmongThem(geometry))
            return null;

        var kilometres = others.Min(geometry.Distance) / 1000;
        var swapped = new Point(geometry.Centroid.Y, geometry.Centroid.X);
        var remedy = IsAmongThem(swapped) ? ", but would be among them if its easting and northing were swapped" : "";
        var message = $"\"{element.Id}\" is {kilometres:0.0} km from any probe or other element{remedy}";
        return new CheckFinding(element.Id, element.Source, message);
    }
}
