using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Projections;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>Invented maps, records and walkover notes, and the pages that a firm would add.</summary>
internal sealed class SyntheticDesk(Upland hill, List<Works> works, GridFrame frame)
{
    private const int FirstYear = 2014;
    private const int Years = 10;

    private readonly double width = frame.Extent.Width;
    private readonly double height = frame.Extent.Height;

    public IEnumerable<SiteFile> Files =>
        [
            SiteFile.Layer("maps/Bedrock geology", Bedrock),
            Copied("maps/Bedrock geology.qml", "bedrock.qml"),
            SiteFile.Raster("maps/Landslide susceptibility.tif", frame, (x, y) =>
                Math.Min(4, 1 + Math.Floor(hill.GradientAt(x, y) / 0.05))
            ),
            Copied("maps/Landslide susceptibility.sld", "susceptibility.sld"),
            SiteFile.Layer("maps/Designations", Designations),
            SiteFile.Layer("failures", Failures),
            SiteFile.Layer("features", Walkover),
            SiteFile.Table("rainfall.csv", "date,rain_mm", Rainfall()),
            Photo("photos/01 Flush (synthetic picture).jpg", From("T5", 30, 35)),
            Photo("photos/02 Hags (synthetic picture).jpg", From("T2", 150, 40)),
            Copied("chapters/1 Consultation.md", "consultation.md"),
            Copied("appendices/1 Survey method.md", "survey-method.md"),
            new(
                "appendices/2 Laboratory certificate.pdf",
                PlainPdf.Of([(595, 842), (842, 595)], "Synthetic certificate: no test was made.")
            ),
        ];

    private Feature[] Bedrock
    {
        get
        {
            Geometry Belt(double fromShare, double toShare)
            {
                Coordinate At(double share, double y) => new(share * width + 0.4 * y, y);
                return new Polygon(
                    new LinearRing([
                        At(fromShare, -height),
                        At(toShare, -height),
                        At(toShare, 2 * height),
                        At(fromShare, 2 * height),
                        At(fromShare, -height),
                    ])
                );
            }

            // The limestone lies far off, so that the legend has a class to leave out.
            (string Code, Geometry Shape)[] units =
            [
                ("PS", Belt(-1.5, 0.2)),
                ("SP", Belt(0.2, 0.42)),
                ("GR", Belt(0.42, 0.6)),
                ("PS", Belt(0.6, 2)),
                ("LS", Belt(5, 6)),
            ];
            return Array.ConvertAll(units, unit => new Feature($"\"code\": \"{unit.Code}\"", unit.Shape));
        }
    }

    private Feature[] Designations =>
        [
            new("\"name\": \"Synthetic Bog SAC\"", new Point(0.88 * width, 0.12 * height).Buffer(0.16 * height, 4)),
            new("\"name\": \"Synthetic Moor SSSI\"", new Point(0.1 * width, 0.92 * height).Buffer(0.2 * height, 4)),
        ];

    private Feature[] Failures =>
        [
            Failure("Synthetic slide 1", "2003", "Peat slide", width + 5500, height / 2),
            Failure("Synthetic slide 2", "1950s", "Bog burst", -5000, -3500),
            Failure("Synthetic slide 3", "2020-06-28", "Peat slide", width / 2, height + 16_000),
        ];

    private Feature[] Walkover =>
        [
            Mapped(
                "flush",
                Patch(From("T5", 30, 35), 16),
                "Rises just above the base (synthetic)",
                "01 Flush (synthetic picture).jpg"
            ),
            Mapped(
                "pipe",
                new LineString([From("T5", 0, 28), From("T5", 10, 70), From("T5", 4, 110)]),
                "Heard beneath the surface (synthetic)"
            ),
            Mapped(
                "crack",
                new LineString([
                    new(0.28 * width, 0.79 * height),
                    new(0.31 * width, 0.8 * height),
                    new(0.34 * width, 0.79 * height),
                ]),
                "Up to 0.2 m wide (synthetic)"
            ),
            Mapped("hag", new LineString([From("T2", 110, 0), From("T2", 160, 20), From("T2", 190, 70)])),
            Mapped("gully", new LineString([From("T3", 120, 30), From("T3", 150, 120), From("T3", 160, 220)])),
            Mapped("drain", new LineString([From("T1", -160, 60), From("T1", 120, 75)])),
            Mapped("drain", new LineString([From("T1", -160, 100), From("T1", 120, 115)])),
            Mapped("cutting", WindFarm.Box(From("Compound", 0, -150).X, From("Compound", 0, -150).Y, 140, 70)),
            Mapped("pool", new Point(From("Borrow pit", 180, 90))),
            Mapped("outcrop", new Point(From("T4", 90, -120))),
        ];

    private static SiteFile Copied(string path, string resource) =>
        SiteFile.Text(path, SyntheticRecords.Read(resource));

    private static Feature Failure(string id, string date, string kind, double x, double y) =>
        new($"\"id\": \"{id}\", \"date\": \"{date}\", \"kind\": \"{kind}\", \"source\": \"Invented\"", new Point(x, y));

    private static Feature Mapped(string kind, Geometry shape, string comment = "", string photo = "") =>
        new($"\"kind\": \"{kind}\", \"comment\": \"{comment}\", \"photo\": \"{photo}\"", shape);

    private static Geometry Patch(Coordinate centre, double radius) =>
        new Point(centre).Buffer(radius, quadrantSegments: 3);

    public static SiteFile Photo(string path, Coordinate at, byte[]? jpeg = null)
    {
        var degrees = new Reprojection(CoordinateSystems.BritishNationalGrid, CoordinateSystems.Wgs84).Apply(
            SiteFile.West + at.X,
            SiteFile.South + at.Y
        );
        return new SiteFile(
            path,
            GpsTags.AddTo(jpeg ?? SyntheticRecords.Bytes("picture.jpg"), degrees.Northing, degrees.Easting)
        );
    }

    /// <summary>Wetter in winter, with a dry day in three and now and then a storm.</summary>
    private static IEnumerable<string> Rainfall()
    {
        var weather = new Noise(11);
        for (var day = new DateOnly(FirstYear, 1, 1); day.Year < FirstYear + Years; day = day.AddDays(1))
        {
            var chance = Math.Max(0, (weather.At(day.DayNumber, 0) + weather.Smooth(day.DayNumber, 0, 6) + 0.35) / 2);
            var season = 0.7 + Math.Abs(day.Month - 6) / 8.0;
            yield return $"{day:yyyy-MM-dd},{season * (9 * chance + 32 * chance * chance * chance):0.0}";
        }
    }

    private Coordinate From(string id, double east, double north) => WindFarm.From(works, id, east, north);
}
