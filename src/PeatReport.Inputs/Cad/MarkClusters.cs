using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Clusters all that is drawn for one turbine, mast or probe into one mark: its centre, foundation, rotor and blades.
/// </summary>
internal static class MarkClusters
{
    /// <summary>Marks nearer than this belong to one tower. A rotor is drawn a little off its tower's centre.</summary>
    private const double SameTowerMetres = 5;

    private const double SameProbeMetres = 0.05;

    /// <summary>
    /// The range of a foundation's diameter. A smaller outline is a marker or the tower, and a larger circle is the
    /// rotor or a stand-off.
    /// </summary>
    private const double MinFoundationMetres = 9.9;

    private const double MaxFoundationMetres = 40.1;

    /// <summary>
    /// The largest outline that can be a tower's platform. A larger one, such as a search area, does not belong to what
    /// it surrounds.
    /// </summary>
    private const double MaxPlatformMetres = 150;

    /// <summary>The longest line that can be a blade or a cross-hair.</summary>
    private const double MaxLineMetres = 300;

    /// <summary>
    /// Limits of <see cref="Roundness"/>. A blade is below the first, and an octagon below the second.
    /// </summary>
    private const double MinCompactRoundness = 0.3;

    private const double MinCircleRoundness = 0.98;

    public static List<DrawingMark> Merge(IEnumerable<DrawingMark> marks, LayerUse use, Omissions omissions)
    {
        var sameMetres = use == LayerUse.Towers ? SameTowerMetres : SameProbeMetres;
        List<DrawingMark> bestFirst = [.. marks.OrderBy(Rank).ThenByDescending(mark => mark.Geometry.Area)];
        var neighbours = new MarkIndex(bestFirst);
        var clusters = new Cluster?[bestFirst.Count];
        foreach (var (i, mark) in bestFirst.Index())
        {
            var near = neighbours.EarlierWithin(i, sameMetres).Select(other => clusters[other]).OfType<Cluster>();
            if (near.FirstOrDefault(cluster => cluster.Accepts(mark, use, sameMetres)) is { } owner)
            {
                owner.Add(mark);
                omissions.Add(mark.Layer, "drawn at the same position as another");
            }
            else
            {
                clusters[i] = new Cluster(mark);
            }
        }

        return [.. clusters.OfType<Cluster>().Select(cluster => cluster.ToMark(use))];
    }

    /// <summary>Whether a mark is a point or a compact outline, and not a line or a blade.</summary>
    public static bool HasCentre(DrawingMark mark) =>
        mark.Geometry is Point || Roundness(mark.Geometry) > MinCompactRoundness;

    public static bool IsFootprint(DrawingMark mark)
    {
        var acrossMetres = 2 * Math.Sqrt(mark.Geometry.Area / Math.PI);
        var isRotor = IsRound(mark) && acrossMetres > MaxFoundationMetres;
        return HasCentre(mark) && acrossMetres >= MinFoundationMetres && !isRotor;
    }

    private static bool IsRound(DrawingMark mark) =>
        mark.Geometry is IPolygonal
        && (mark.Form == DrawingMarkForm.Round || Roundness(mark.Geometry) > MinCircleRoundness);

    /// <summary>The isoperimetric quotient: 1 for a circle, and 0 for a line.</summary>
    private static double Roundness(Geometry geometry) => 4 * Math.PI * geometry.Area / Math.Pow(geometry.Length, 2);

    /// <summary>A sort key that puts first the mark which best stands for a cluster.</summary>
    private static int Rank(DrawingMark mark) =>
        mark switch
        {
            _ when IsFootprint(mark) => 0,
            { Geometry: Point } => 1,
            _ when HasCentre(mark) => 2,
            _ => 3,
        };

    private sealed class Cluster(DrawingMark first)
    {
        private Coordinate centre = first.Geometry is Point ? first.Geometry.Coordinate : first.Extent.Centre;
        private Envelope drawn = first.Extent;
        private bool hasOwnCentre;
        private bool isAlone = true;

        public DrawingMark Lead { get; private set; } = first;

        public bool Accepts(DrawingMark mark, LayerUse use, double sameMetres)
        {
            var hasOtherData = !mark.Attributes.IsEmpty && !Lead.Attributes.IsEmpty && !SameValues(mark, Lead);
            if (!Lead.CouldBeSameAs(mark) || (use == LayerUse.Points && hasOtherData))
                return false;
            if (!HasCentre(mark))
                return mark.Extent.MaxExtent <= MaxLineMetres && Touches(mark, sameMetres);

            // A tower need not stand in the middle of its platform, but only one stands on it.
            var isPlatform = IsFootprint(Lead) && Lead.Extent.MaxExtent <= MaxPlatformMetres && !hasOwnCentre;
            return centre.Distance(mark.Extent.Centre) <= sameMetres || (isPlatform && StandsOnLead(mark));
        }

        public void Add(DrawingMark mark)
        {
            // Lines alone mark the point at which they meet.
            if (!HasCentre(Lead) && isAlone)
                centre = DistanceOp.NearestPoints(Lead.Geometry, mark.Geometry)[0];

            // A smaller outline or a point is the tower. One of the same size is only the platform's hatch.
            var isTower = HasCentre(mark) && mark.Geometry.Area < 0.9 * Lead.Geometry.Area;
            if (isTower && IsFootprint(Lead) && !hasOwnCentre)
            {
                centre = mark.Extent.Centre;
                hasOwnCentre = true;
            }

            drawn = drawn.ExpandedBy(mark.Extent);
            isAlone = false;
            Lead = Lead.WithDetailsFrom(mark) with { Order = Math.Min(Lead.Order, mark.Order) };
        }

        public DrawingMark ToMark(LayerUse use)
        {
            var isOutline = use == LayerUse.Towers && IsFootprint(Lead);
            var isOwnShape = isAlone && !IsRound(Lead) && (use == LayerUse.Towers || !HasCentre(Lead));
            var isLongLine = !HasCentre(Lead) && drawn.MaxExtent > MaxLineMetres;
            return isOutline || isOwnShape || isLongLine
                ? Lead
                : Lead with
                {
                    Geometry = new Point(centre),
                    Form = DrawingMarkForm.Point,
                };
        }

        private bool Touches(DrawingMark mark, double sameMetres) =>
            drawn.MaxExtent <= MaxLineMetres && Lead.Geometry.IsWithinDistance(mark.Geometry, sameMetres);

        private bool StandsOnLead(DrawingMark mark) =>
            (!IsFootprint(mark) || Lead.Extent.Covers(mark.Extent))
            && Lead.Geometry.Distance(new Point(mark.Extent.Centre)) == 0;

        private static bool SameValues(DrawingMark one, DrawingMark other) =>
            one.Attributes.Values.SequenceEqual(other.Attributes.Values);
    }
}
