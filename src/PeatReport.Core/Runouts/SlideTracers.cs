using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Runouts;

/// <summary>Traces slides before controls and after. A barrier that is yet to be built is a control.</summary>
internal sealed record SlideTracers(SlideTracer BeforeControls, SlideTracer AfterControls)
{
    public static SlideTracers Of(Site site, Grid elevation, double lengthMetres, double lookAheadMetres)
    {
        SlideTracer Tracer(bool afterControls) => new(site, elevation, lengthMetres, lookAheadMetres, afterControls);

        var before = Tracer(afterControls: false);
        return new SlideTracers(
            before,
            site.Barriers.All(barrier => barrier.IsExisting) ? before : Tracer(afterControls: true)
        );
    }

    /// <summary>The slide before controls and after. They are the same slide where no barrier is proposed.</summary>
    public (Slide Before, Slide After) From(Geometry source, LineString? drawn = null)
    {
        var before = BeforeControls.From(source, drawn);
        return (before, ReferenceEquals(BeforeControls, AfterControls) ? before : AfterControls.From(source, drawn));
    }
}
