using System.Text;
using System.Xml.Linq;
using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sources;
using PeatReport.Results.Layers;
using static PeatReport.Tests.Support.Designs;

namespace PeatReport.Tests.Core.Constraints;

public class ConstraintFinderTests
{
    private const string Awkward = "Bog <b> & 50% ^J \\P Ó";

    /// <summary>
    /// Deep peat to the south, a failing bank to the west, and a boundary that reaches past the probes.
    /// </summary>
    private static readonly Hillside Hill = new Hillside
    {
        Depth = (down, across) => down > 0 ? null : (across > 60 ? "2" : "0.9"),
        StrengthKpa = 6,
        Files =
        [
            ("boundary.csv", $"geometry\n{Box(-200, -200, 200, 200)}\n"),
            ("restrictions.csv", $"name,geometry\n{Awkward},{Box(-40, 100, -10, 120)}\n"),
        ],
    }.WithBank(30, -140, -110);

    private static readonly Lazy<Report> Built = new(Hill.Compose);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-125, 20, "safety_buffer")]
    [InlineData(-20, 110, "drawn_restriction")]
    [InlineData(-20, -120, "deep_peat")]
    [InlineData(160, 0, "unsurveyed")]
    [InlineData(180, 0, "watercourse_buffer", "unsurveyed")]
    [InlineData(0, 230, "outside_boundary")]
    public void Each_place_has_the_constraints_that_were_put_there(double east, double north, params string[] kinds)
    {
        var place = new Position(600_000 + east, 700_000 + north).ToPoint();

        var found = Constraints().Where(constraint => constraint.Outline.Intersects(place));

        Assert.Equal(kinds, found.Select(constraint => constraint.Kind.Key()));
    }

    [Fact]
    public void With_no_boundary_the_ground_beyond_the_terrain_is_unsurveyed()
    {
        var assessment = new Hillside().Assess();
        var beyond = new Position(600_300, 700_300).ToPoint();

        var found = Constraints(assessment).Single(constraint => constraint.Outline.Intersects(beyond));

        Assert.Equal(ConstraintKind.Unsurveyed, found.Kind);
    }

    [Fact]
    public void A_style_puts_a_factor_that_is_on_a_limit_in_the_class_above_it()
    {
        var items = XElement.Parse(Text("gis/fos-drained.qml")).Descendants("item").ToList();
        string? ClassOf(double fos) =>
            (string?)
                (
                    items.Find(item => item != items[^1] && fos <= (double)item.Attribute("value")!) ?? items[^1]
                ).Attribute("label");

        Assert.Equal("Unstable, under 1", ClassOf(0.99999));
        Assert.Equal("Marginal, 1 to under 1.3", ClassOf(1));
        Assert.Equal("Acceptable, 1.3 to 2", ClassOf(1.3));
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void GDAL_reads_the_same_ground_and_names_from_all_three_files()
    {
        using var site = new TestSite();
        foreach (var file in Files())
            site.Write(file.Path, file.ToBytes());
        var expected = Constraints();

        var fromPackage = Read(site, "site.gpkg", "constraints");
        var fromCad = Read(site, "constraints.dxf", "entities");
        var fromKml = Enum.GetValues<ConstraintKind>()
            .Intersect(expected.Select(constraint => constraint.Kind))
            .SelectMany(kind => Read(site, "constraints.kml", LookOf(kind).Name, "-t_srs", "EPSG:2157"))
            .ToList();

        Assert.Equal(expected.Count, fromPackage.Count);
        Assert.All(expected.Zip(fromPackage), pair =>
            Assert.InRange(Apart(pair.First.Outline, pair.Second.Shape), 0, 1e-6)
        );
        Assert.Equal(expected.Count, fromKml.Count);
        Assert.All(expected.Zip(fromKml), pair =>
            Assert.InRange(Apart(pair.First.Outline, pair.Second.Shape), 0, 0.02)
        );
        foreach (var alike in expected.GroupBy(constraint => constraint.Kind))
        {
            var drawn = fromCad.Where(feature => feature.Row.Contains($"_{alike.Key.Key().ToUpperInvariant()}"));
            Assert.Equal(alike.Sum(area => area.Outline.Length), drawn.Sum(feature => feature.Shape.Length), 0.1);
        }

        Assert.All([fromPackage, fromKml], features => Assert.Contains(features, each => each.Row.Contains(Awkward)));
        Assert.Contains(fromCad, feature => feature.Row.Contains(Awkward));
    }

    private static double Apart(Geometry first, Geometry second) => DiscreteHausdorffDistance.Distance(first, second);

    private static ConstraintStyle LookOf(ConstraintKind kind) => ConstraintStyle.Of(kind, new(), Built.Value.Labels);

    private static List<(Geometry Shape, string Row)> Read(
        TestSite site,
        string file,
        string layer,
        params string[] more
    )
    {
        string[] asTable =
        [
            "-q",
            "-f",
            "CSV",
            "/vsistdout/",
            site.PathOf($"gis/{file}"),
            layer,
            "-lco",
            "GEOMETRY=AS_WKT",
        ];
        var rows = Programs.Ask("ogr2ogr", [.. asTable, .. more]).Split('\n').Where(row => row.StartsWith('"'));
        return [.. rows.Select(row => (new WKTReader().Read(row.Split('"')[1]), row))];
    }

    private static IReadOnlyList<Constraint> Constraints(LayoutAssessment? assessment = null)
    {
        assessment ??= Built.Value.Assessment;
        return new ConstraintFinder(assessment.Site, assessment.Grids!, assessment.RestrictedAreas).All();
    }

    private static IReadOnlyList<OutputFile> Files() => ReportFiles.Of(Built.Value, OutputFormat.Gis);

    private static string Text(string path) =>
        Encoding.UTF8.GetString(Files().Single(file => file.Path == path).ToBytes());
}
