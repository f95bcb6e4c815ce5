using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>One length of a route, and the view that shows it.</summary>
internal sealed record Strip(string Route, double FromMetres, double ToMetres, Viewport View);

/// <summary>A sheet of maps that follow the routes beyond the plans of the farm.</summary>
internal sealed record StripSheet(IReadOnlyList<Strip> Strips)
{
    private const double Scale = 10_000;
    private const double StepMetres = 50;

    public static IReadOnlyList<StripSheet> AllOf(FigureContext context)
    {
        var (desk, paper) = (context.Assessment.Desk, context.Theme.PlanPaper);
        var frames = paper == Paper.A3 ? PlanSheet.Frames(paper, 2, 2) : PlanSheet.Frames(paper, 2, 1);
        var lengths = desk
            .Groups.SelectMany(group => group.Members)
            .Where(element =>
                element is { IsRoute: true, Geometry: ILineal }
                && !desk.Farm.Extent.Contains(element.Geometry.EnvelopeInternal)
            )
            .SelectMany(route => LengthsBeyond(desk.Farm.Extent, route, frames[0]));
        return
        [
            .. lengths
                .Chunk(frames.Count)
                .Select(onSheet => new StripSheet([
                    .. onSheet.Zip(frames, (length, frame) =>
                        new Strip(length.Route, length.From, length.To, Viewport.Around(length.Extent, frame, Scale))
                    ),
                ])),
        ];
    }

    /// <summary>Cuts what lies beyond the farm into the longest lengths that each fit a frame.</summary>
    private static List<Length> LengthsBeyond(Envelope farm, Element route, SKRect frame)
    {
        var line = new MeasuredLine(route.Geometry!);
        List<Length> lengths = [];
        for (var from = 0.0; from < line.Length; from += StepMetres)
        {
            var to = Math.Min(from + StepMetres, line.Length);
            var step = new Envelope(line.PointAt(from), line.PointAt(to));
            if (farm.Contains(step))
                continue;

            if (
                lengths is [.., var last]
                && last.To == from
                && Viewport.Fits(last.Extent.ExpandedBy(step), frame, Scale)
            )
            {
                lengths[^1] = last with { To = to, Extent = last.Extent.ExpandedBy(step) };
            }
            else
            {
                lengths.Add(new Length(route.Id, from, to, step));
            }
        }

        return lengths;
    }

    private sealed record Length(string Route, double From, double To, Envelope Extent);
}
