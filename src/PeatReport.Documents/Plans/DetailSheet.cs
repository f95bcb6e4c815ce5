using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Landform;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>A close view of a turbine, or of something else that is rated Medium or High.</summary>
/// <param name="Subjects">The elements, or sections of routes, that it is there to show.</param>
internal sealed record Detail(IReadOnlyList<ElementResult> Subjects, Envelope Extent)
{
    public string Name => Subjects[0].Element.Id;
}

/// <summary>A sheet of details, with as many on it as fit.</summary>
internal sealed record DetailSheet(IReadOnlyList<(Detail Detail, Viewport View)> Details)
{
    private const double Scale = 2500;

    /// <summary>The ground that is shown around a footprint, and the length of runout below what is Medium or High.</summary>
    private const double SurroundMetres = 25;

    private const double RunoutMetres = 150;

    /// <summary>The ways to divide a sheet, into the smallest frames first.</summary>
    private static readonly (int Columns, int Rows)[] Divisions = [(3, 2), (2, 1), (1, 1)];

    public static IReadOnlyList<DetailSheet> AllOf(FigureContext context)
    {
        var divisions = Divisions
            .Select(each => PlanSheet.Frames(context.Theme.PlanPaper, each.Columns, each.Rows))
            .ToList();
        var byDivision = DetailsOf(context.Assessment, divisions[0][0])
            .GroupBy(detail =>
                divisions.Find(frames => Viewport.Fits(detail.Extent, frames[0], Scale)) ?? divisions[^1]
            );
        return
        [
            .. from alike in byDivision
            orderby alike.Key.Count descending
            from onSheet in alike.Chunk(alike.Key.Count)
            select new DetailSheet([
                .. onSheet.Zip(alike.Key, (detail, frame) => (detail, Viewport.Around(detail.Extent, frame, Scale))),
            ]),
        ];
    }

    private static bool IsSerious(ElementResult result) => result.Rating >= RiskRating.Medium;

    private static List<Detail> DetailsOf(Assessment assessment, SKRect smallest)
    {
        var rules = assessment.Site.GroundRules;
        var results = assessment
            .Elements.Where(result => result.Element.Geometry is not null)
            .ToDictionary(result => result.Element.Id);
        Envelope ExtentOf(ElementResult piece)
        {
            var extent = piece.Element.Geometry!.EnvelopeInternal.Copy();
            extent.ExpandBy(rules.MarginMetres(piece.Element) + SurroundMetres);
            var runout =
                IsSerious(piece) && !piece.Element.IsRoute
                    ? piece.Setting.Slide?.Path.CutAt(RunoutMetres, PathEnd.FullLength).Line
                    : null;
            return runout is null ? extent : extent.ExpandedBy(runout.EnvelopeInternal);
        }

        Detail DetailOf(List<ElementResult> subjects) =>
            new(subjects, subjects.Select(ExtentOf).Aggregate((all, each) => all.ExpandedBy(each)));

        List<Detail> details = [];
        List<ElementResult> others = [];
        foreach (var group in assessment.Desk.Groups)
        {
            var members = group
                .Members.Select(member => results.GetValueOrDefault(member.Id))
                .OfType<ElementResult>()
                .ToList();
            var atTurbine = members is [{ Element.Kind: ElementKind.Turbine }, ..]
                ? members.FindAll(member => !member.Element.IsRoute)
                : [];
            if (atTurbine.Count > 0)
                details.Add(DetailOf(atTurbine));
            others.AddRange(
                members
                    .Except(atTurbine)
                    .SelectMany(member => member.Sections.Select(section => section.Result).DefaultIfEmpty(member))
            );
        }

        // Neighbouring pieces share a detail for as long as it needs no larger a frame.
        foreach (var piece in others.Where(IsSerious))
        {
            var extent = ExtentOf(piece);
            var shared = details.FindIndex(detail =>
                detail.Extent.Contains(extent) || Viewport.Fits(detail.Extent.ExpandedBy(extent), smallest, Scale)
            );
            if (shared < 0)
            {
                details.Add(DetailOf([piece]));
            }
            else
            {
                details[shared] = new Detail(
                    [.. details[shared].Subjects, piece],
                    details[shared].Extent.ExpandedBy(extent)
                );
            }
        }

        return details;
    }
}
