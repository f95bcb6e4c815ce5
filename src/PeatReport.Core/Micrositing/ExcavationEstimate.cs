using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Trials;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// The peat under some footprints, wherever they are moved to. They are sampled once, as a build would.
/// </summary>
internal sealed class ExcavationEstimate
{
    private readonly IDepthInterpolation depths;
    private readonly List<(Position[] Points, double[] Areas)> patches = [];

    public ExcavationEstimate(IEnumerable<PlacedElement> structures, IDepthInterpolation depths)
    {
        this.depths = depths;
        List<Geometry> counted = [];
        foreach (var (_, footprint) in structures.Where(works => works.Element.IsDug))
        {
            AreaSamples.Visit(VolumeFinder.Subtract(footprint, counted), (points, areas) =>
                patches.Add(([.. points], [.. areas]))
            );
            counted.Add(footprint);
        }
    }

    /// <summary>Ground with no depth adds nothing. No position on it is ever chosen.</summary>
    public double CubicMetresAt(Offset offset)
    {
        var volume = 0.0;
        foreach (var (points, areas) in patches)
        {
            var found = depths.At(Array.ConvertAll(points, offset.From));
            for (var i = 0; i < found.Length; i++)
                volume += double.IsNaN(found[i]) ? 0 : areas[i] * found[i];
        }

        return volume;
    }
}
