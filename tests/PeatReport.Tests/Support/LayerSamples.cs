using System.Text;
using static PeatReport.Tests.Support.TestDrawing;
using static PeatReport.Tests.Support.TestGeoPackage;

namespace PeatReport.Tests.Support;

/// <summary>Sound synthetic layers that use every part of their readers, for the mutation tests to damage.</summary>
internal static class LayerSamples
{
    public const string Gpx = """
        <?xml version="1.0"?>
        <gpx xmlns="http://www.topografix.com/GPX/1/1">
        <wpt lat="53.0505" lon="-7.999"><name>G1</name><cmt>depth 1.2 m</cmt></wpt>
        <wpt lat="53.0507" lon="-7.998"><name>G2</name><desc>80 cm, wet</desc></wpt>
        <trk><trkseg><trkpt lat="53.05" lon="-8"/><trkpt lat="53.051" lon="-8"/></trkseg></trk>
        </gpx>
        """;

    private const string Kml = """
        <kml><Folder xsi:a="b"><name>A &amp; B</name>
        <Placemark><description><![CDATA[<table><tr><td>Name</td><td>Burn</td></tr></table>]]></description>
        <gx:Track><gx:coord>-8 53.05 9</gx:coord><gx:coord>-8 53.051 9</gx:coord></gx:Track></Placemark>
        </Folder></kml>
        """;

    private const string EsriJson = """
        { "spatialReference": { "wkid": 2157 }, "features": [{ "attributes": { "name": "Pool" },
          "geometry": { "rings": [[[600000, 700000], [600000, 700050], [600050, 700050], [600000, 700000]]] } }] }
        """;

    private static readonly byte[][] Shapes =
    [
        TestShapefile.Shape(5, [0, 0, 0, 50, 50, 50, 0, 0], [5, 20, 15, 40, 5, 40, 5, 20]),
        TestShapefile.NullShape,
    ];

    public static string Drawing { get; } =
        new TestDrawing()
            .Header("9|$INSUNITS|70|6")
            .Layer("Track old", "70|1|62|7")
            .Block("Blade|10|0|20|0", "LINE|10|0|20|0|11|40|21|0")
            .Block("WTG", "CIRCLE|10|0|20|0|40|12", "INSERT|2|Blade|10|0|20|0|50|30|70|2|44|1")
            .With(
                $"INSERT|8|WTG|2|WTG|{At(100, 50)}|41|1.1|42|1.1|210|0|220|0|230|1",
                "ATTRIB|2|NO|1|T2",
                "SEQEND",
                $"HATCH|8|Compound|91|1|92|1|93|2|72|1|{At(10, 60)}|{At(50, 60, 11)}|"
                    + $"72|2|{At(30, 60)}|40|20|50|0|51|180|73|1|75|0",
                $"LWPOLYLINE|8|Compound|{Corners(120, 0, 30, 20)}|{At(120, 1)}",
                $"SPLINE|8|Track|71|2|40|0|40|0|40|0|40|1|40|1|40|1|{At(0, 0)}|{At(50, 0)}|{At(90, 40)}",
                $"SPLINE|8|Cable|{At(0, 5, 11)}|{At(40, 16, 11)}|{At(80, 5, 11)}",
                $"ELLIPSE|8|Borrow pit|{At(170, 80)}|11|20|21|0|40|0.5|41|0|42|6.283185",
                $@"MTEXT|8|Notes|{At(170, 80)}|1|{{\C1;BP%%0491}}",
                Line("Track old", 0, 0, 9, 9)
            );

    /// <summary>The file of this name, and any that it needs beside it.</summary>
    public static Dictionary<string, byte[]> FilesFor(string name)
    {
        if (Path.GetExtension(name) is not (".shp" or ".shx" or ".dbf"))
            return new() { [name] = Single(name) };

        return new()
        {
            ["watercourses.shp"] = TestShapefile.Shapes(Shapes),
            ["watercourses.shx"] = TestShapefile.Index(Shapes, 0, 1),
            ["watercourses.dbf"] = TestShapefile.Table(2, " M¢in", " Gone"),
        };
    }

    private static byte[] Single(string name) =>
        Path.GetExtension(name) switch
        {
            ".dxf" => Encoding.UTF8.GetBytes(Drawing),
            ".gpx" => Encoding.UTF8.GetBytes(Gpx),
            ".kml" => Encoding.UTF8.GetBytes(Kml),
            ".json" => Encoding.UTF8.GetBytes(EsriJson),
            ".kmz" => LayerSite.Zip("doc.kml", Kml),
            ".zip" => LayerSite.Zip(("a/b.zip", LayerSite.Zip("c.csv", "wkt\nPOINT (600000 700000)"))),
            _ => GeoPackageWith(Curves),
        };

    public static byte[] Curves =>
        Nested(12, Nested(10, Nested(9, Wkb(8, -50, 0, 0, 50, 50, 0), Wkb(2, 50, 0, -50, 0))));

    public static byte[] GeoPackageWith(byte[] wkb) =>
        TestGeoPackage.Of($"CREATE TABLE water AS SELECT {Blob(wkb)} AS geom;", "water");
}
