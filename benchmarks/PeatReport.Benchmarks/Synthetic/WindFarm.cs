using NetTopologySuite.Geometries;

namespace PeatReport.Benchmarks.Synthetic;

internal sealed record Works(string Id, string Kind, Geometry Geometry)
{
    public bool IsRoute => Kind is "track" or "cable";
}

/// <summary>An invented layout: a spine track along the ridge, with turbines on spurs to either side.</summary>
internal static class WindFarm
{
    public static List<Works> On(Upland hill, double width, double height, int turbines)
    {
        double Along(int place) => width * (0.2 + 0.66 * place / (turbines - 1));
        Coordinate OnSpine(double x) => new(x, hill.RidgeAt(x));

        var entrance = OnSpine(0.07 * width);
        Coordinate[] junctions = [.. Enumerable.Range(0, turbines).Select(place => OnSpine(Along(place)))];
        List<Works> works = [new("Spine track", "track", new LineString([entrance, .. junctions]))];
        foreach (var (i, junction) in junctions.Index())
            works.AddRange(Spur(i, junction, height));

        works.Add(new Works("Substation", "substation", Box(entrance.X + 110, entrance.Y + 55, 80, 56)));
        works.Add(new Works("Compound", "compound", Box(entrance.X + 230, entrance.Y - 38, 70, 45)));
        works.Add(new Works("Borrow pit", "borrow_pit", Box(junctions[2].X + 130, junctions[2].Y + 85, 110, 70)));
        return [.. works.OrderBy(PlaceInLayout)];
    }

    /// <summary>The layout as a designer would leave it: tracks that wind, a way in, a cable, a mast and a store.</summary>
    public static List<Works> Developed(List<Works> works, Upland hill)
    {
        Coordinate OnSpine(double x) => new(x, hill.RidgeAt(x));
        var (substation, mast, store) = (From(works, "Substation", -40, 0), OnSpine(2560), OnSpine(1890));
        Coordinate[] access =
        [
            new(1650, 240),
            new(1430, 430),
            new(1150, 520),
            new(850, 650),
            new(610, 930),
            OnSpine(590),
        ];
        Coordinate[] cable = [substation, new(275, 1150), new(270, 860), new(420, 650), new(560, 520), new(690, 400)];
        Works[] added =
        [
            new("Site access", "track", new LineString(access)),
            new("Grid connection", "cable", new LineString(cable)),
            new("Met mast", "met_mast", new Point(mast.X, mast.Y + 45)),
            new("Peat store", "deposition_area", Box(store.X, store.Y + 85, 200, 110)),
        ];
        var all = works
            .Concat(added)
            .Select(element => element.IsRoute ? element with { Geometry = Winding(element.Geometry) } : element);
        return [.. all.OrderBy(PlaceInLayout)];
    }

    /// <summary>Swings a line to each side between its vertices, which stay where they are.</summary>
    public static LineString Winding(Geometry line, double stepMetres = 25)
    {
        const double swingShare = 0.05;
        List<Coordinate> points = [];
        foreach (var (from, to) in line.Coordinates.Zip(line.Coordinates.Skip(1)))
        {
            var (leg, steps) = (new LineSegment(from, to), Math.Ceiling(from.Distance(to) / stepMetres));

            // A cubic that peaks at 1.
            Coordinate At(double share) =>
                leg.PointAlongOffset(share, swingShare * leg.Length * 10.4 * share * (1 - share) * (1 - 2 * share));
            points.AddRange(Enumerable.Range(0, (int)steps).Select(step => At(step / steps)));
        }

        return new LineString([.. points, line.Coordinates[^1]]);
    }

    /// <summary>A turbine with its hardstand and its track.</summary>
    private static Works[] Spur(int index, Coordinate junction, double siteHeight)
    {
        var id = $"T{index + 1}";
        var side = index % 2 == 0 ? 1 : -1;
        var turbine = new Coordinate(junction.X + 60, junction.Y + side * siteHeight * (index % 3 == 1 ? 0.17 : 0.12));
        var bend = new Coordinate(junction.X + 8, (junction.Y + turbine.Y) / 2);
        var end = new Coordinate(turbine.X - 30, turbine.Y - side * 66);
        return
        [
            new(id, "turbine", new Point(turbine)),
            new($"{id} hardstand", "hardstand", Box(turbine.X - 30, turbine.Y - side * 38, 32, 56)),
            new($"{id} track", "track", new LineString([junction, bend, end])),
        ];
    }

    private static int PlaceInLayout(Works element) =>
        element.Kind switch
        {
            "turbine" => 0,
            "hardstand" => 1,
            "track" => 3,
            "cable" => 4,
            _ => 2,
        };

    /// <summary>A place by its offset from the middle of an element.</summary>
    public static Coordinate From(List<Works> works, string id, double east, double north)
    {
        var middle = works.Single(element => element.Id == id).Geometry.Centroid;
        return new Coordinate(middle.X + east, middle.Y + north);
    }

    /// <summary>By its centre.</summary>
    public static Geometry Box(double x, double y, double width, double height) =>
        GeometryFactory.Default.ToGeometry(new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2));
}
