using System.Text.RegularExpressions;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>What one source, the file itself or a sidecar, says about reading the first band.</summary>
internal sealed partial record BandNotes
{
    public static BandNotes None { get; } = new();

    public IReadOnlyList<double> NoData { get; init; } = [];

    public double? Scale { get; init; }

    public double? Offset { get; init; }

    public HeightUnit? Unit { get; init; }

    /// <summary>The bands that are transparency, counted from 0.</summary>
    public IReadOnlyList<int> AlphaBands { get; init; } = [];

    public bool IsSignedByte { get; init; }

    /// <summary>Reads the notes in the tags that GDAL adds to a TIFF.</summary>
    public static BandNotes InTags(TiffDirectory tags)
    {
        var items = Items().Matches(tags.Text(TiffTag.GdalMetadata) ?? "").Select(Item.Of).ToList();
        string? OfFirstBand(string name) => items.Find(item => item.Band == 0 && item.Name == name)?.Text;

        var alphaItems = items.Where(item => item.Name == "COLORINTERP" && IsAlpha(item.Text));
        return new BandNotes
        {
            NoData = NoDataIn(tags.Text(TiffTag.GdalNoData), OfFirstBand("NODATA_VALUES")),
            Scale = ScaleIn(OfFirstBand("SCALE")),
            Offset = OffsetIn(OfFirstBand("OFFSET")),
            Unit = HeightUnit.Named(OfFirstBand("UNITTYPE")),
            AlphaBands = [.. tags.AlphaBands(), .. alphaItems.Select(item => item.Band)],
            IsSignedByte = OfFirstBand("PIXELTYPE") == "SIGNEDBYTE",
        };
    }

    public static bool IsAlpha(string? colour) => string.Equals(colour, "Alpha", StringComparison.OrdinalIgnoreCase);

    /// <param name="forEachBand">GDAL's list of one value for each band.</param>
    public static IReadOnlyList<double> NoDataIn(string? forThisBand, string? forEachBand)
    {
        string?[] texts = [forThisBand, forEachBand?.Trim().Split(' ')[0]];
        return [.. texts.Select(text => NumberIn(text, "no-data value", _ => true)).OfType<double>()];
    }

    public static double? ScaleIn(string? text) =>
        NumberIn(text, "scale", scale => double.IsFinite(scale) && scale != 0);

    public static double? OffsetIn(string? text) => NumberIn(text, "offset", double.IsFinite);

    /// <summary>
    /// These notes, with what they leave unsaid taken from a weaker source. The no-data values of both are kept.
    /// </summary>
    public BandNotes Over(BandNotes weaker)
    {
        var scaling = Scale is not null || Offset is not null ? this : weaker;
        return new BandNotes
        {
            NoData = [.. NoData.Union(weaker.NoData)],
            Scale = scaling.Scale,
            Offset = scaling.Offset,
            Unit = Unit ?? weaker.Unit,
            AlphaBands = [.. AlphaBands.Union(weaker.AlphaBands)],
            IsSignedByte = IsSignedByte || weaker.IsSignedByte,
        };
    }

    public CellCoding ToCoding(bool storesFloats)
    {
        Func<double, NoDataValue> matching = storesFloats ? NoDataValue.AmongFloats : NoDataValue.AmongWholeNumbers;
        return new CellCoding([.. NoData.Select(matching)], Scale ?? 1, Offset ?? 0);
    }

    private static double? NumberIn(string? text, string what, Func<double, bool> isUsable)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        return RasterNumber.Parse(text) is { } number && isUsable(number)
            ? number
            : throw new InputFault($"gives \"{text.Trim()}\" as its {what}", hint: "export it again");
    }

    [GeneratedRegex("<Item (?<attributes>[^<>]*)>(?<text>[^<]*)<")]
    private static partial Regex Items();

    [GeneratedRegex("(?<key>name|sample|role)=\"(?<value>[^\"]*)\"")]
    private static partial Regex Attributes();

    /// <param name="Name">The item's name, in capitals.</param>
    private sealed record Item(string Name, int Band, string Text)
    {
        public static Item Of(Match element)
        {
            var attributes = Attributes().Matches(element.Groups["attributes"].Value);
            string? Attribute(string key) =>
                attributes.FirstOrDefault(match => match.Groups["key"].Value == key)?.Groups["value"].Value;

            // Without its role, an item called "scale" is somebody's remark, such as the scale of a map.
            var name = Attribute("name") is "NODATA_VALUES" or "PIXELTYPE" ? Attribute("name") : Attribute("role");
            var band = int.TryParse(Attribute("sample"), out var sample) ? sample : 0;
            return new Item(name?.ToUpperInvariant() ?? "", band, element.Groups["text"].Value);
        }
    }
}
