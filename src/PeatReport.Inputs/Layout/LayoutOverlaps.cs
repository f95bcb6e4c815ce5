using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Layout;

/// <summary>Finds two versions of a layout that were both read, though their elements have other names.</summary>
internal static class LayoutOverlaps
{
    /// <summary>Turbines stand hundreds of metres apart, so two that are nearer than this are one, micro-sited.</summary>
    private const double SameTurbineMetres = 50;

    /// <summary>
    /// Shapes nearer than this are one. It is less than the distance from a track's edge to its centre line.
    /// </summary>
    private const double SameShapeMetres = 1;

    /// <summary>Gives one error for each pair of files, or of layers, that put elements at one place.</summary>
    public static void Report(IReadOnlyList<List<Element>> byFile, FindingList findings)
    {
        var all = byFile
            .SelectMany((elements, file) => elements.Select(element => (File: file, Element: element)))
            .ToList();
        var repeats =
            from index in Enumerable.Range(0, all.Count)
            let later = all[index]
            from earlier in all.Take(index)
            where AreOne(earlier.Element, later.Element, isOneFile: earlier.File == later.File)
            group (Earlier: earlier.Element, Later: later.Element) by (
                earlier.Element.Source.File,
                later.Element.Source.File
            );
        foreach (var pairs in repeats)
        {
            var (earlier, later) = pairs.First();
            var others = pairs.Count() > 1 ? $"; so are {pairs.Count() - 1} more" : "";
            findings.Error(
                "layouts-overlap",
                later.Source,
                $"\"{later.Id}\" is at the same place as \"{earlier.Id}\" at {earlier.Source}{others}",
                "keep one version of the layout, or choose its file or layer under inputs.layout in site.yaml"
            );
        }
    }

    /// <param name="isOneFile">
    /// Whether both are in one file. A drawing often has one thing on several layers, such as two cables in a trench.
    /// </param>
    private static bool AreOne(Element one, Element other, bool isOneFile)
    {
        if (one.Kind != other.Kind || one.Kind == ElementKind.Other || one.Source.File == other.Source.File)
            return false;

        // A repeated id has an error of its own.
        if (one.Id.Equals(other.Id, StringComparison.OrdinalIgnoreCase))
            return false;

        return (one.Geometry, other.Geometry) switch
        {
            (Point first, Point second) when one.Kind == ElementKind.Turbine => first.IsWithinDistance(
                second,
                SameTurbineMetres
            ),
            ({ } first, { } second) => !isOneFile && HaveOneShape(first, second),
            _ => false,
        };
    }

    private static bool HaveOneShape(Geometry one, Geometry other) =>
        one.EnvelopeInternal.Centre.Distance(other.EnvelopeInternal.Centre) <= SameShapeMetres
        && DiscreteHausdorffDistance.Distance(one, other) <= SameShapeMetres;
}
