using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

internal sealed class StrengthVariables(Assessment assessment, Summary strength, PlaceDescriber placeDescriber)
{
    public RangeVariables Kpa { get; } = RangeVariables.Of(strength);

    public int LocationCount => assessment.Site.Vanes.DistinctBy(vane => vane.Position).Count();

    public RangeVariables? DepthM =>
        RangeVariables.OrNull(Summary.Of(assessment.Site.Vanes.Select(vane => vane.DepthMetres)));

    public IReadOnlyList<VaneVariables> Readings { get; } =
    [.. assessment.Site.Vanes.Select(vane => new VaneVariables(vane, assessment.Site.Parameters))];

    public VaneVariables Weakest =>
        Readings
            .OrderBy(vane => vane.StrengthKpa)
            .ThenBy(vane => vane.Id, StringComparer.Ordinal)
            .ThenBy(vane => vane.DepthM)
            .First();

    public string WeakestPlace => placeDescriber.Of(new Point(Weakest.Easting, Weakest.Northing));

    public IReadOnlyList<VaneVariables> BelowDesign =>
        [.. Readings.Where(vane => vane.IsBelowDesign).OrderBy(vane => vane.Id, NaturalOrder.Instance)];
}

internal sealed class VaneVariables(VaneReading vane, DesignParameters design) : INamed
{
    public string Id => vane.Id;

    public double Easting => vane.Position.Easting;

    public double Northing => vane.Position.Northing;

    public double DepthM => vane.DepthMetres;

    public double StrengthKpa => vane.StrengthKpa;

    public bool IsBelowDesign => vane.IsWeakerThan(design);
}
