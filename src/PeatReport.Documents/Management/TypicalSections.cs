using PeatReport.Core.Assessments;
using PeatReport.Core.Management;
using PeatReport.Core.Sites;
using PeatReport.Core.Volumes;

namespace PeatReport.Documents.Management;

/// <summary>A body of one material in a section, with its corners in metres: across, and up from the original ground.</summary>
internal sealed record SectionBody(string Material, params (double X, double Y)[] Corners);

/// <summary>A length that is written on a section.</summary>
internal sealed record SectionDimension(
    string Label,
    double Metres,
    (double X, double Y) From,
    (double X, double Y) To
);

internal sealed record TypicalSection(
    string Key,
    IReadOnlyList<SectionBody> Bodies,
    IReadOnlyList<SectionDimension> Dimensions
);

/// <summary>Sections through the works at the site's own mean dimensions. The ground is drawn level.</summary>
internal sealed class TypicalSections(Assessment assessment, PeatManagement plan)
{
    private const double StoneMetres = 0.5;
    private const double SubsoilMetres = 0.7;
    private const double SurroundMetres = 2;

    /// <summary>The length of a store or pit that is drawn, from its edge.</summary>
    private const double ShownMetres = 12;

    private Site Site => assessment.Site;

    public static IEnumerable<TypicalSection> Of(Assessment assessment, PeatManagement plan)
    {
        var sections = new TypicalSections(assessment, plan);
        return (
            (TypicalSection?[])
                [sections.Track(isFounded: true), sections.Track(isFounded: false), sections.Store(), sections.Pit()]
        ).OfType<TypicalSection>();
    }

    private static SectionBody[] Ground(
        double from,
        double to,
        double peatMetres,
        double subsoilMetres = SubsoilMetres
    ) =>
        [
            new(
                "subsoil",
                (from, -peatMetres),
                (to, -peatMetres),
                (to, -peatMetres - subsoilMetres),
                (from, -peatMetres - subsoilMetres)
            ),
            new("peat", (from, 0), (to, 0), (to, -peatMetres), (from, -peatMetres)),
        ];

    private static SectionDimension Across(string label, double from, double to, double y) =>
        new(label, to - from, (from, y), (to, y));

    private static SectionDimension Up(string label, double x, double from, double to) =>
        new(label, to - from, (x, from), (x, to));

    private TypicalSection? Track(bool isFounded)
    {
        var routes = assessment
            .Desk.Routes.Where(route =>
                route.Route.Element is { Kind: ElementKind.Track } track && track.IsDug == isFounded
            )
            .ToList();
        if (
            routes.SelectMany(route => route.Stations).Average(station => station.DepthMetres) is not (> 0 and var peat)
        )
        {
            return null;
        }

        var half = Site.GroundRules.MarginMetres(routes.MaxBy(route => route.LengthMetres)!.Route.Element);
        var top = isFounded ? StoneMetres : Site.FloatingLoad.FillDepthMetres;
        var lip = half + (isFounded ? Site.Earthworks.CutSlope * peat : 0);
        var size = Site.Management?.Verges;
        var edge = Math.Max(lip, half + (size?.WidthMetres ?? top)) + SurroundMetres;
        SectionBody stone = isFounded
            ? new(
                "stone",
                (-half, -peat),
                (half, -peat),
                (lip, 0),
                (half, 0),
                (half, top),
                (-half, top),
                (-half, 0),
                (-lip, 0)
            )
            : new("stone", (-half, 0), (half, 0), (half, top), (-half, top));
        List<SectionBody> bodies = [.. Ground(-edge, edge, peat), stone];
        List<SectionDimension> dimensions =
        [
            Across("track", -half, half, Math.Max(top, 1.5 * (size?.DepthMetres ?? 0)) + 0.4),
            Up("peat", -edge + 0.3, -peat, 0),
        ];
        if (size is var (width, depth))
        {
            // It thins away from the track, and has the mean depth that was given.
            bodies.AddRange(
                ((int[])[-1, 1]).Select(side => new SectionBody(
                    "placed",
                    (side * half, 0),
                    (side * half, 1.5 * depth),
                    (side * (half + width), 0.5 * depth),
                    (side * (half + width), 0)
                ))
            );
            dimensions.Add(Across("verge", half, half + width, dimensions[0].From.Y));
            dimensions.Add(Up("verge_depth", -half - width / 2, 0, depth));
        }

        return new(isFounded ? "founded" : "floating", bodies, dimensions);
    }

    private TypicalSection? Store()
    {
        if (Largest(isPit: false) is not var (store, peat))
            return null;

        var (height, side) = (store.DepthMetres, Site.Earthworks.SideSlope * store.DepthMetres);
        var end = side + ShownMetres;
        return new(
            "store",
            [.. Ground(-2 * SurroundMetres, end, peat), new("placed", (0, 0), (side, height), (end, height), (end, 0))],
            [
                Up("placed", side + 2, 0, height),
                Across("side", 0, side, height + 0.4),
                Up("peat", -2 * SurroundMetres + 0.3, -peat, 0),
            ]
        );
    }

    private TypicalSection? Pit()
    {
        if (Largest(isPit: true) is not var (store, peat))
            return null;

        var (floor, lip) = (-peat - store.DepthMetres, -Site.Earthworks.CutSlope * peat);
        var from = lip - 2 * SurroundMetres;
        return new(
            "pit",
            [
                new(
                    "subsoil",
                    (from, -peat),
                    (0, -peat),
                    (0, floor),
                    (ShownMetres, floor),
                    (ShownMetres, floor - SubsoilMetres),
                    (from, floor - SubsoilMetres)
                ),
                new("peat", (from, 0), (lip, 0), (0, -peat), (from, -peat)),
                new("placed", (0, -peat), (ShownMetres, -peat), (ShownMetres, floor), (0, floor)),
            ],
            [Up("placed", 3, floor, -peat), Up("peat", from + 0.3, -peat, 0)]
        );
    }

    /// <summary>The store or pit that takes the most, with the mean depth of the peat there.</summary>
    private (Store Store, double PeatMetres)? Largest(bool isPit)
    {
        var used = plan.Balance.Places.Where(place =>
            place is { Kind: ReuseKind.Store, Capacity: > 0 } && (place.Element.Kind == ElementKind.BorrowPit) == isPit
        );
        if (used.MaxBy(place => place.Capacity)?.Element.Id is not { } id)
            return null;

        var ground = assessment.Elements.First(result => result.Element.Id == id).Ground;
        return (assessment.Volumes.Stores.First(store => store.Element.Id == id), ground?.DepthMetres.Mean ?? 0);
    }
}
