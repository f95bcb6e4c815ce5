using System.Xml;
using System.Xml.Linq;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// The .aux.xml in which GDAL, QGIS and ArcGIS keep what they do not write into a raster. It outranks the raster.
/// </summary>
/// <param name="CrsText">The coordinate system, usually as well-known text.</param>
internal sealed record AuxXml(BandNotes Notes, AffineTransformation? PixelToGround, string? CrsText)
{
    public static AuxXml None { get; } = new(BandNotes.None, null, null);

    public static AuxXml Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return None;

        var root = Load(text);
        return new AuxXml(NotesIn(root), PlacementIn(root), (string?)root.Element("SRS"));
    }

    public static XElement Load(string text)
    {
        text = text.TrimStart();
        try
        {
            // A reader refuses a DTD, and can measure the depth before any tree is built.
            using var reader = XmlReader.Create(new StringReader(text));
            while (reader.Read())
            {
                if (reader.Depth > Limits.Nesting)
                    throw new InputFault($"is nested more than {Limits.Nesting} deep") { Code = InputFault.TooLarge };
            }

            return XElement.Parse(text);
        }
        catch (XmlException error)
        {
            throw new InputFault(
                "is damaged: it is not well-formed XML",
                Math.Max(1, error.LineNumber),
                "copy it again with its raster, or export both again"
            );
        }
    }

    private static BandNotes NotesIn(XElement root)
    {
        var bands = root.Elements("PAMRasterBand").ToList();
        var first = bands.Find(band => IndexOf(band) == 0);
        var alphaBands = bands.Where(band => BandNotes.IsAlpha((string?)band.Element("ColorInterp")));
        return new BandNotes
        {
            NoData = BandNotes.NoDataIn((string?)first?.Element("NoDataValue"), Metadata(root, "NODATA_VALUES")),
            Scale = BandNotes.ScaleIn((string?)first?.Element("Scale")),
            Offset = BandNotes.OffsetIn((string?)first?.Element("Offset")),
            Unit = HeightUnit.Named((string?)first?.Element("UnitType")),
            AlphaBands = [.. alphaBands.Select(IndexOf)],
        };
    }

    private static int IndexOf(XElement band) =>
        int.TryParse((string?)band.Attribute("band"), out var number) ? number - 1 : -1;

    private static string? Metadata(XElement root, string key)
    {
        var items = root.Elements("Metadata").Elements("MDI");
        return (string?)items.FirstOrDefault(item => (string?)item.Attribute("key") == key);
    }

    private static AffineTransformation? PlacementIn(XElement root)
    {
        if ((string?)root.Element("GeoTransform") is not { } text)
            return null;
        if (RasterNumber.ParseAll(text.Split(',')) is not { Length: 6 } terms)
            throw new InputFault("its GeoTransform must hold six numbers");

        // Each coordinate is its origin, its step along a row, and its step down a column.
        return new AffineTransformation(terms[1], terms[2], terms[0], terms[4], terms[5], terms[3]);
    }
}
