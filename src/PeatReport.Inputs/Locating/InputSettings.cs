using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Locating;

/// <summary>One entry under <c>inputs</c> in site.yaml: what cannot be told from a file itself.</summary>
internal sealed record InputSettings(Place Place)
{
    private const string Ignore = "ignore";

    private static readonly Dictionary<string, Unit> LengthUnits = Unit.Lengths.ToDictionary(unit => unit.Symbol);

    private static readonly Dictionary<string, Unit> SlopeUnits = new()
    {
        ["deg"] = Unit.Degrees,
        ["percent"] = Unit.Percent,
        ["m_per_m"] = Unit.Gradient,
        ["one_in_n"] = Unit.OneIn,
    };

    public static InputSettings None { get; } = new(new Place("site.yaml"));

    /// <summary>The file or folder that this entry is about; null for every other file of the input.</summary>
    public string? File { get; init; }

    public CoordinateSystem? Crs { get; init; }

    /// <summary>The worksheets or layers to read.</summary>
    public IReadOnlyList<Field> Sheets { get; init; } = [];

    /// <summary>Where several entries share a file, the sheets of them all. Otherwise empty.</summary>
    public IReadOnlySet<string> AllSheets { get; init; } = new HashSet<string>();

    /// <summary>The file's own header for each of our columns.</summary>
    public IReadOnlyDictionary<string, Field> Columns { get; init; } = new Dictionary<string, Field>();

    public Unit? DepthUnit { get; init; }

    public Unit? SlopeUnit { get; init; }

    /// <summary>The unit of a DXF file's coordinates.</summary>
    public Unit? DrawingUnit { get; init; }

    public Encoding? Encoding { get; init; }

    public DecimalMark? Decimal { get; init; }

    public bool SwapAxes { get; init; }

    /// <summary>The kind of every element in a layout file that does not say.</summary>
    public ElementKind? Kind { get; init; }

    /// <summary>The kind that each layer or type of a layout file stands for; null for one to ignore.</summary>
    public IReadOnlyDictionary<string, ElementKind?> Kinds { get; init; } = new Dictionary<string, ElementKind?>();

    /// <summary>Whether a layer or type of a layout file is set to ignore.</summary>
    public bool Ignores(string name) => Kinds.TryGetValue(name, out var kind) && kind is null;

    public static ILookup<string, InputSettings> ReadAll(YamlMap yaml, InputNames known)
    {
        List<string> names = [.. known.Tables, .. known.Rasters, .. yaml.Keys.Where(known.IsInFolder)];
        var entries =
            from name in names
            from entry in yaml.Maps(name)
            select (Name: name, Settings: Read(name, entry, isRaster: known.Rasters.Contains(name)));
        return entries.ToLookup(entry => entry.Name, entry => entry.Settings);
    }

    private static InputSettings Read(string input, YamlMap yaml, bool isRaster)
    {
        var settings = new InputSettings(yaml.PlaceOf("file"))
        {
            File = yaml["file"].Text,
            Crs = CoordinateSystems.Read(yaml["crs"]),
        };
        if (isRaster)
            return settings;

        var columns = yaml.Map("columns");
        settings = settings with
        {
            Sheets = [.. yaml.List("sheet"), .. yaml.List("layer")],
            Columns = columns.Keys.ToDictionary(key => key, key => columns[key].Required()),
            DepthUnit = ReadUnit(yaml["depth_unit"], LengthUnits),
            SlopeUnit = ReadUnit(yaml["slope_unit"], SlopeUnits),
            DrawingUnit = ReadUnit(yaml["drawing_unit"], LengthUnits),
            Encoding = ReadEncoding(yaml["encoding"]),
            Decimal = yaml["decimal"].Choice<DecimalMark>(),
            SwapAxes = yaml["swap_axes"].YesOrNo() ?? false,
        };
        if (input != "layout")
            return settings;
        return settings with { Kind = yaml["kind"].Choice<ElementKind>(), Kinds = ReadKinds(yaml.Map("kinds")) };
    }

    private static Unit? ReadUnit(Field field, Dictionary<string, Unit> choices) =>
        field.OneOf(choices.Keys) is { } name ? choices[name] : null;

    private static Dictionary<string, ElementKind?> ReadKinds(YamlMap yaml)
    {
        ElementKind? KindOf(string key) => yaml[key].Raw == Ignore ? null : yaml[key].Required().Choice<ElementKind>();

        var keys = yaml.Keys.Distinct(StringComparer.OrdinalIgnoreCase);
        return keys.ToDictionary(key => key, KindOf, StringComparer.OrdinalIgnoreCase);
    }

    private static Encoding? ReadEncoding(Field field)
    {
        var encoding = field.Text is { } name ? TextDecoder.Named(name) : null;
        if (encoding is null && !field.IsEmpty)
            field.Reject("unknown-choice", "is not an encoding", "for example: utf-8, windows-1252 or windows-1250");
        return encoding;
    }
}
