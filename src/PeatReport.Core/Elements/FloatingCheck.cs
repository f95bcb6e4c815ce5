using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>The undrained case under the fill and traffic of a floating element, at the place on its ground where that is worst.</summary>
/// <param name="Unloaded">The four usual cases at that place.</param>
internal sealed record FloatingCheck(double LoadKpa, double Fos, StabilityClass Class, double DepthMetres, double SlopeDegrees, FactorsOfSafety Unloaded)
{
    /// <summary>Null unless the element floats and some of its ground has a factor of safety.</summary>
    public static FloatingCheck? Of(Site site, Element element, Ground? ground)
    {
        if (site.FloatingLoadOn(element) is not { } load || ground is null)
            return null;

        var atProbes = ground.Probes.Where(result => result.Fos is not null).Select(result => At(result.Probe.DepthMetres, result.SlopeDegrees.GetValueOrDefault(), result.Probe.Parameters, load));
        var inCells = ground.Grid is { } grid ? ground.Cells.Where(cell => grid.FosAt(cell) is not null).Select(cell => At(grid.DepthMetres.Values[cell], grid.SlopeDegrees.Values[cell], site.Parameters, load)) : [];
        return atProbes.Concat(inCells).MinBy(check => (-(int)check.Class, check.Fos, check.DepthMetres));
    }

    public static FloatingCheck At(double depthMetres, double slopeDegrees, DesignParameters peat, double loadKpa)
    {
        var slope = new InfiniteSlope(depthMetres, Angle.FromDegrees(slopeDegrees));
        var fos = slope.Undrained(peat, loadKpa);
        return new FloatingCheck(loadKpa, fos, StabilityClasses.Of(fos, peat.RequiredFos), depthMetres, slopeDegrees, slope.Factors(peat));
    }
}
