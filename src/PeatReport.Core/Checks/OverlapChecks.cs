using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Linemerge;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Checks;

/// <summary>Finds works that stand on one another, or in a watercourse.</summary>
internal static class OverlapChecks
{
    /// <summary>A narrower overlap is only two edges that were drawn to meet.</summary>
    private const double SliverMetres = 2;

    /// <summary>
    /// The size of a structure that is given as a point is a guess, so only this much of it is relied on.
    /// </summary>
    private const double CoreMetres = 25;

    /// <summary>
    /// A route that shares more than this with a watercourse runs along it, and does not just cross it.
    /// </summary>
    private const double CrossingMetres = 50;

    public static IReadOnlyList<Check> All { get; } =
    [
        new(FindingCodes.WorksOverlap, CheckGroup.Judgement, context => Overlaps(context.Site), "move one of them"),
        new(FindingCodes.WorksInWatercourse, CheckGroup.Judgement, context => InWater(context.Site), "move it"),
    ];

    private static List<CheckFinding>? Overlaps(Site site)
    {
        var all = WorksOf(site);
        var groups = StructureGroups.Among(all).ToList();
        var groupOf = groups.SelectMany(group => group, (group, works) => (works.Id, group)).ToDictionary();

        bool Clash(PlacedElement structure, PlacedElement other)
        {
            // Tracks are drawn on to and through what they serve, so only a move can put one where it was not meant.
            if (other.Element.IsRoute)
            {
                return other.Element.Kind == ElementKind.Track
                    && !groupOf[structure.Id]
                        .Any(member =>
                            Alignment.IsBeside(member.Element.Unmoved(), other.Element.Unmoved(), site.GroundRules)
                        );
            }

            bool Serves(PlacedElement part, PlacedElement whole) =>
                (part.Element.Kind, whole.Element.Kind) is (ElementKind.DepositionArea, ElementKind.BorrowPit)
                || (
                    part.Element.Kind == ElementKind.Hardstand
                    && groupOf[part.Id].Key == part.Id
                    && whole.Element.Kind is ElementKind.MetMast or ElementKind.Hardstand
                );
            return groupOf[structure.Id] != groupOf[other.Id] && !Serves(structure, other) && !Serves(other, structure);
        }

        var found =
            from first in all.Index()
            let structure = first.Item
            where !structure.Element.IsRoute
            from other in all.Where((each, i) => i > first.Index || each.Element.IsRoute)
            where structure.Footprint.IsWithin(other.Footprint, 0) && Clash(structure, other)
            let shared = ConstraintChecker.Shared(structure.Footprint, other.Footprint)
            where !shared.Buffer(-SliverMetres / 2).IsEmpty
            select new CheckFinding(
                structure.Id,
                structure.Element.Source,
                $"\"{structure.Id}\" overlaps \"{other.Id}\""
            )
            {
                OtherSubjects = [other.Id],
            };
        return all.Count < 2 ? null : [.. found];
    }

    private static List<CheckFinding>? InWater(Site site)
    {
        var all = WorksOf(site);
        var waters = new ShapeIndex<Watercourse>(site.Watercourses, water => water.Geometry);
        CheckFinding? DoubtOf(PlacedElement works)
        {
            if (waters.Around(works.Footprint, 0).FirstOrDefault(each => IsIn(works, each.Geometry)) is not { } water)
                return null;

            var name = water.Name is null ? "a watercourse" : $"the watercourse \"{water.Name}\"";
            var verb = works.Element.IsRoute ? "runs" : "stands";
            return new CheckFinding(works.Id, works.Element.Source, $"\"{works.Id}\" {verb} in {name}");
        }

        return all.Count == 0 || site.Watercourses.Count == 0 ? null : [.. all.Select(DoubtOf).OfType<CheckFinding>()];
    }

    private static bool IsIn(PlacedElement works, Geometry water)
    {
        var parts = Enumerable.Range(0, water.NumGeometries).Select(water.GetGeometryN);
        bool RunsAlong(Geometry part)
        {
            var shared = ConstraintChecker.Shared(
                part,
                part.Dimension == Dimension.Surface ? works.Geometry : works.Footprint
            );
            var merger = new LineMerger();
            merger.Add(LineStringExtracter.GetLines(shared));
            return merger.GetMergedLineStrings().Any(piece => piece.Length > CrossingMetres);
        }

        return parts.Any(part => works.Footprint.IsWithin(part, 0) && (!works.Element.IsRoute || RunsAlong(part)));
    }

    /// <summary>Works of no known kind are left out: they may be bridges, or areas that take in other works.</summary>
    private static List<PlacedElement> WorksOf(Site site)
    {
        var rules = site.GroundRules;
        Element Core(Element element) =>
            element is { Geometry: IPuntal, WidthMetres: null }
                ? element with
                {
                    WidthMetres = Math.Min(CoreMetres, 2 * rules.MarginMetres(element)),
                }
                : element;

        var known = site.Elements.Where(element => element is { Geometry: not null, Kind: not ElementKind.Other });
        return
        [
            .. known
                .OrderBy(element => element.Kind)
                .ThenBy(element => element.Id, StringComparer.Ordinal)
                .Select(element => new PlacedElement(element, rules.Footprint(Core(element))!)),
        ];
    }
}
