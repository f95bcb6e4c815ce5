using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>
/// An invented site with the size and shape of a real job: tracks with CAD's vertices, a long cable, a county's streams
/// and maps, and photographs straight from a camera.
/// </summary>
internal sealed record LargeFarm
{
    private const double SideMetres = 7400;
    private const double InsetMetres = 700;
    private const double CountyMetres = 40_000;
    private const double CellMetres = 5;
    private const uint Seed = 21;

    private readonly Noise chance = new(Seed + 5);

    public int Turbines { get; init; } = 40;
    public int Probes { get; init; } = 15_000;
    public int Streams { get; init; } = 2000;
    public int Receptors { get; init; } = 500;
    public int Polygons { get; init; } = 2000;
    public int Photographs { get; init; } = 100;
    public double VertexMetres { get; init; } = 1;
    public double CableMetres { get; init; } = 30_000;
    public bool HasTerrainUnderCable { get; init; }
    public double CohesionKpa { get; init; } = 4;
    public string Method { get; init; } = "register";

    /// <summary>The farm itself, with ten times as much of each thing in turn, revised, and under the other methods.</summary>
    public static IReadOnlyList<(string Name, LargeFarm Farm)> Variants
    {
        get
        {
            var farm = new LargeFarm();
            var small = farm with { Turbines = 3, Probes = 1000, Photographs = 0, HasTerrainUnderCable = true };
            return
            [
                ("usual", farm),
                ("watercourses", farm with { Streams = 10 * farm.Streams }),
                ("photographs", farm with { Photographs = 10 * farm.Photographs }),
                ("vertices", farm with { VertexMetres = farm.VertexMetres / 10 }),
                ("polygons", farm with { Polygons = 10 * farm.Polygons }),
                ("short-cable", small with { CableMetres = farm.CableMetres / 10 }),
                ("long-cable", small),
                ("revised", farm with { CohesionKpa = 5 }),
                ("weighted", farm with { Method = "weighted" }),
                ("susceptibility", farm with { Method = "susceptibility" }),
            ];
        }
    }

    public static LargeFarm Variant(string name) => Variants.Single(variant => variant.Name == name).Farm;

    public IEnumerable<SiteFile> Files()
    {
        var hill = new Upland(SideMetres, SideMetres, Seed) { IsPatchy = true };
        var works = Layout(hill);
        foreach (var turbine in works.Where(element => element.Kind == "turbine").Where((_, i) => i % 8 == 2))
            hill.Pockets.Add((turbine.Geometry.Coordinate, Radius: 35));
        var boundary = WindFarm.Box(
            SideMetres / 2,
            SideMetres / 2,
            SideMetres - InsetMetres,
            SideMetres - 2 * InsetMetres
        );
        var positions = ProbingPlan.Positions(works.FindAll(element => element.Kind != "cable"), boundary, Probes, 10);
        SiteFile[] files =
        [
            SiteFile.Text("site.yaml", Settings),
            Terrain(hill),
            new SyntheticSurvey(hill, positions, Seed + 2).Probes(),
            SiteFile.Layer(
                "layout",
                works.Select(element => new Feature(
                    $"\"id\": \"{element.Id}\", \"kind\": \"{element.Kind}\"",
                    AsDrawnInCad(element)
                )),
                decimals: 3
            ),
            SiteFile.Layer("boundary", [new Feature("", boundary)]),
            SiteFile.Layer("watercourses", Watercourses(hill), decimals: 2),
            SiteFile.Layer("receptors", Enumerable.Range(0, Receptors).Select(Receptor)),
            SiteFile.Layer("maps/Soils", Soils(), decimals: 2),
        ];
        return files.Concat(Method == "susceptibility" ? [] : [Observations(works, hill)]).Concat(Photos(works));
    }

    private string Settings =>
        $$"""
            format: 1
            name: Synthetic Large Farm
            country: scotland
            crs: EPSG:27700
            method: {{Method}}
            revisions:
              - { id: A, date: 2026-03-02, description: Draft }
            parameters: { undrained_strength_kpa: 6, cohesion_kpa: {{CohesionKpa}}, friction_angle_deg: 25 }

            """;

    /// <summary>How far the cable runs east, and also south.</summary>
    private double CableReachMetres => CableMetres / Math.Sqrt(2);

    private List<Works> Layout(Upland hill)
    {
        var works = WindFarm.On(hill, SideMetres, 0.8 * SideMetres, Turbines);
        var start = WindFarm.From(works, "Substation", 0, -28);
        var legs = Enumerable.Range(0, 31).Select(leg => CableReachMetres * leg / 30);
        var cable = new LineString([.. legs.Select(metres => new Coordinate(start.X + metres, start.Y - metres))]);
        return [.. works, new("Grid connection", "cable", cable)];
    }

    private Geometry AsDrawnInCad(Works element) =>
        element.IsRoute
            ? WindFarm.Winding(element.Geometry, element.Kind == "cable" ? 25 : VertexMetres)
            : element.Geometry;

    private SiteFile Observations(List<Works> works, Upland hill)
    {
        IEnumerable<string> Observe(Works element) =>
            Method == "weighted"
                ? SyntheticRecords.WeightedObservations(element, hill)
                : SyntheticRecords.RegisterObservations(element, hill);
        var rows = works.SelectMany(Observe, (element, row) => $"{element.Id},{row}");
        return SiteFile.Table("observations.csv", "element,factor,value,score,residual_score,comment", rows);
    }

    private SiteFile Terrain(Upland hill)
    {
        var side = HasTerrainUnderCable ? Math.Max(SideMetres, CableReachMetres + 0.6 * SideMetres) : SideMetres;
        var cells = (int)(side / CellMetres);
        var frame = new GridFrame(SiteFile.West, SiteFile.South + SideMetres, CellMetres, CellMetres, cells, cells);

        // The hill is mirrored beyond its own square, where its formula would run below the sea.
        double Mirrored(double at) => Math.Abs(Math.IEEERemainder(at, 2 * SideMetres));
        return SiteFile.Raster("terrain.tif", frame, (x, y) =>
            Math.Round(32 * hill.ElevationAt(Mirrored(x), Mirrored(y))) / 32
        );
    }

    private IEnumerable<Feature> Watercourses(Upland hill)
    {
        Coordinate[] Wandering(int stream)
        {
            var (source, heading) = (InCounty(stream), Math.PI * chance.At(stream, 2));
            var course = new LineSegment(
                source,
                new Coordinate(source.X + 1500 * Math.Cos(heading), source.Y + 1500 * Math.Sin(heading))
            );
            return
            [
                .. Enumerable
                    .Range(0, 60)
                    .Select(i => course.PointAlongOffset(i / 59.0, 60 * chance.Smooth(100 * stream, i, 9))),
            ];
        }

        var courses = hill.Burns.Concat(Enumerable.Range(0, Streams).Select(Wandering)).Take(Streams);
        return courses.Select(
            (course, i) => new Feature($"\"name\": \"Synthetic burn {i + 1}\"", new LineString(course))
        );
    }

    private Feature Receptor(int index)
    {
        var at = InCounty(-1 - index);
        var (kind, shape) = (index % 3) switch
        {
            0 => ("dwelling", new Point(at)),
            1 => ("habitat", new Point(at).Buffer(120)),
            _ => ("public road", (Geometry)WindFarm.Winding(new LineString([at, new(at.X + 700, at.Y + 200)]))),
        };
        return new Feature(
            $"\"name\": \"Synthetic {kind} {index + 1}\", \"kind\": \"{kind}\", \"consequence\": 4",
            shape
        );
    }

    /// <summary>Rounded patches over the site and as far again, in eight classes.</summary>
    private IEnumerable<Feature> Soils()
    {
        var across = (int)Math.Ceiling(Math.Sqrt(Polygons));
        var spacing = 2 * SideMetres / across;
        Point Middle(int i) => new(spacing * (i % across) - SideMetres / 2, spacing * (i / across) - SideMetres / 2);
        return Enumerable
            .Range(0, Polygons)
            .Select(i => new Feature(
                $"\"class\": \"Synthetic soil {(int)(4 * chance.At(i, 3) + 5)}\"",
                Middle(i).Buffer(spacing / 2, quadrantSegments: 15)
            ));
    }

    private IEnumerable<SiteFile> Photos(List<Works> works)
    {
        var jpeg = new Lazy<byte[]>(CameraPicture.Jpeg);
        return Enumerable
            .Range(0, Photographs)
            .Select(i =>
                SyntheticDesk.Photo(
                    $"photos/Synthetic picture {i + 1}.jpg",
                    WindFarm.From(works, $"T{i % Turbines + 1}", 20 + i / Turbines, 30),
                    jpeg.Value
                )
            );
    }

    private Coordinate InCounty(int index) =>
        new(
            (SideMetres + CountyMetres * chance.At(index, 0)) / 2,
            (SideMetres + CountyMetres * chance.At(index, 1)) / 2
        );
}
