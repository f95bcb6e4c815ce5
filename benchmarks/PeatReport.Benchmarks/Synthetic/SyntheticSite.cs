using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>Writes a whole invented site folder. The same settings give the same data.</summary>
internal sealed record SyntheticSite
{
    private const uint Seed = 7;
    private const double MoistureCellMetres = 20;
    private const double DeskCellMetres = 25;

    private static readonly SyntheticSite Small = new()
    {
        WidthMetres = 2700,
        HeightMetres = 2000,
        Turbines = 5,
        Probes = 900,
        HasEarthworks = true,
    };

    /// <summary>By their folders in sites/.</summary>
    public static IReadOnlyDictionary<string, SyntheticSite> Samples { get; } =
        new Dictionary<string, SyntheticSite>
        {
            ["synthetic"] = new()
            {
                WidthMetres = 3600,
                HeightMetres = 2700,
                Turbines = 8,
                Probes = 2000,
                IsDeveloped = true,
            },
            ["synthetic-weighted"] = Small with { Method = "weighted" },
            ["synthetic-susceptibility"] = Small with { Method = "susceptibility" },
        };

    /// <summary>25 km² of 5 m terrain.</summary>
    public static SyntheticSite Large { get; } =
        new()
        {
            WidthMetres = 5000,
            HeightMetres = 5000,
            Turbines = 20,
            Probes = 4200,
            CellMetres = 5,
            InsetMetres = 100,
            StructureSpacingMetres = 20,
            HasDeskStudy = false,
        };

    public required double WidthMetres { get; init; }

    public required double HeightMetres { get; init; }

    public required int Turbines { get; init; }

    public required int Probes { get; init; }

    public double CellMetres { get; init; } = 10;

    /// <summary>From the edge of the terrain to the site boundary.</summary>
    public double InsetMetres { get; init; } = 230;

    /// <summary>Between the probes at a turbine.</summary>
    public double StructureSpacingMetres { get; init; } = 10;

    public string Method { get; init; } = "register";

    /// <summary>With maps, records, photographs and the firm's own pages.</summary>
    public bool HasDeskStudy { get; init; } = true;

    /// <summary>With trial pits, sections, floating tracks and other sets of parameters.</summary>
    public bool HasEarthworks { get; init; }

    /// <summary>With the shape of a real job: winding tracks, crossings, a cable, patchy peat, phases and tests.</summary>
    public bool IsDeveloped { get; init; }

    public void WriteTo(string folder) => SiteFile.WriteAll(Files(), folder);

    public IEnumerable<SiteFile> Files()
    {
        var hill = new Upland(WidthMetres, HeightMetres, Seed) { IsPatchy = IsDeveloped };
        var works = WindFarm.On(hill, WidthMetres, HeightMetres, Turbines);
        works = IsDeveloped ? WindFarm.Developed(works, hill) : works;
        hill.Pockets.Add((works.Single(element => element.Id == "T5").Geometry.Coordinate, Radius: 35));
        hill.Pockets.Add((new(0.31 * WidthMetres, 0.74 * HeightMetres), Radius: 130));
        hill.Pockets.Add((new(0.72 * WidthMetres, 0.25 * HeightMetres), Radius: 150));

        var (boundary, surveyed) = Outlines();
        var positions = ProbingPlan.Positions(works, surveyed, Probes, StructureSpacingMetres);
        var survey = new SyntheticSurvey(hill, positions, Seed + 2);
        var burns = hill.Burns.Select(
            (burn, i) => new Feature($"\"name\": \"Synthetic burn {i + 1}\"", new LineString(burn))
        );

        // To 1/32 m, which is finer than a real model's accuracy and packs well.
        double Elevation(double x, double y) => Math.Round(32 * hill.ElevationAt(x, y)) / 32;
        return
        [
            SiteFile.Raster("terrain.tif", FrameOf(CellMetres), Elevation),
            survey.Probes(),
            survey.Vanes(),
            SiteFile.Layer("layout", works.Select(FeatureOf)),
            SiteFile.Layer("watercourses", burns),
            SiteFile.Layer("boundary", [new Feature("", boundary)]),
            .. HasEarthworks || IsDeveloped
                ? [survey.Strata(works), survey.Laboratory(works)]
                : Array.Empty<SiteFile>(),
            .. MethodFiles(hill, works),
            .. SyntheticRecords.Fixed(this).Select(file => SiteFile.Text(file.Path, file.Text)),
            .. HasDeskStudy ? new SyntheticDesk(hill, works, FrameOf(DeskCellMetres)).Files : [],
        ];
    }

    /// <summary>One corner of the site is left unprobed, as a forest or a refused access would leave it.</summary>
    private (Polygon Boundary, Polygon Surveyed) Outlines()
    {
        var (left, right) = (InsetMetres, WidthMetres - InsetMetres);
        var (bottom, top) = (InsetMetres, HeightMetres - InsetMetres);
        Coordinate[] shared =
        [
            new(left, bottom + 400),
            new(left + 700, bottom),
            new(right, bottom),
            new(right, top - 300),
            new(right - 500, top),
        ];
        Polygon Through(Coordinate[] northWest) => new(new LinearRing([.. shared, .. northWest, shared[0]]));
        return (Through([new(left, top)]), Through([new(left + 800, top), new(left, top - 700)]));
    }

    private SiteFile[] MethodFiles(Upland hill, List<Works> works)
    {
        SiteFile Observations(Func<Works, Upland, IEnumerable<string>> observe)
        {
            // Where there is a record of failures, that factor is left to be worked out.
            bool IsObserved(string row) => !(HasDeskStudy && row.StartsWith("previous_", StringComparison.Ordinal));
            var rows = works.SelectMany(
                element => observe(element, hill).Where(IsObserved),
                (element, row) => $"{element.Id},{row}"
            );
            return SiteFile.Table("observations.csv", "element,factor,value,score,residual_score,comment", rows);
        }

        double Moisture(double x, double y) => Math.Round(Math.Min(255, 70 + 32 * hill.DepthAt(x, y)));
        return Method switch
        {
            "register" => [Observations(SyntheticRecords.RegisterObservations)],
            "weighted" =>
            [
                Observations(SyntheticRecords.WeightedObservations),
                SiteFile.Raster("moisture.tif", FrameOf(MoistureCellMetres), Moisture),
            ],
            "susceptibility" => [.. new SyntheticMaps(hill, works, WidthMetres, HeightMetres).Files],
            _ => throw new InvalidOperationException($"no synthetic site uses the method \"{Method}\""),
        };
    }

    private Feature FeatureOf(Works element)
    {
        var construction =
            HasEarthworks ? Construction(element)
            : IsDeveloped && element.Kind == "track"
                ? $", \"construction\": \"{(element.Id == "Spine track" ? "floating" : "founded")}\""
            : "";
        var temporary = HasDeskStudy && element.Kind == "compound" ? ", \"temporary\": true" : "";
        return new Feature(
            $"\"id\": \"{element.Id}\", \"kind\": \"{element.Kind}\"{construction}{temporary}",
            element.Geometry
        );
    }

    private static string Construction(Works element) =>
        element switch
        {
            { Id: "Spine track" or "T5 track" } => ", \"construction\": \"floating\"",
            { Kind: "track" } => ", \"construction\": \"founded\"",
            { Kind: "borrow_pit" } => ", \"storage_depth_m\": 2.5",
            _ => "",
        };

    private GridFrame FrameOf(double cellMetres)
    {
        var columns = (int)(WidthMetres / cellMetres);
        var rows = (int)(HeightMetres / cellMetres);
        return new GridFrame(SiteFile.West, SiteFile.South + HeightMetres, cellMetres, cellMetres, columns, rows);
    }
}
