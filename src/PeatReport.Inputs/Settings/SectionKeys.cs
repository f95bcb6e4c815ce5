using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The materials and sections of site.yaml.</summary>
internal sealed partial class SectionKeys
{
    private const double Tolerance = 0.01;

    private static readonly NumberRange Coordinate = new(-100_000, 100_000);
    private static readonly NumberRange Face = new(5, 85);

    private readonly List<(SlopeSection Section, Field Element)> sections = [];
    private readonly FindingList findings;

    public SectionKeys(YamlMap site, DesignParameters design, FindingList findings)
    {
        this.findings = findings;
        Materials = MaterialKeys.Read(site.Map("materials"), design);
        HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase);
        foreach (var yaml in site.Maps("sections"))
        {
            var id = yaml.Required("id");
            var element = yaml["element"];
            if (!id.IsEmpty && !ids.Add(id.Raw))
                id.Reject("repeated-section", "is listed twice");
            if (ids.Count == Limits.SlopeSections + 1)
                id.Reject(InputFault.TooLarge, $"is one too many: a site may have {Limits.SlopeSections} sections");

            if (Read(yaml, id.Raw, design) is { } section)
                sections.Add((section, element));
        }
    }

    public IReadOnlyList<SoilMaterial> Materials { get; }

    /// <summary>The sections with their elements' names resolved. One is dropped when its element is removed.</summary>
    public IReadOnlyList<SlopeSection> Resolve(ElementNames names)
    {
        var isRemoved = sections.ToLookup(entry => names.IsRemoved(entry.Element));
        foreach (var (section, element) in isRemoved[true])
        {
            var message = $"the section \"{section.Id}\" was left out, since \"{element.Raw}\" has been removed";
            findings.Note(FindingCodes.RemovedElement, element.Place, message);
        }

        return [.. isRemoved[false].Select(entry => entry.Section with { ElementId = names.Resolve(entry.Element) })];
    }

    private SlopeSection? Read(YamlMap yaml, string id, DesignParameters design)
    {
        var errorsBefore = findings.ErrorCount;
        var section = yaml.Has("berm") ? ReadBerm(yaml.Map("berm"), id, yaml.Place) : ReadLayers(yaml, id);
        var circle = yaml.Map("circle");
        section = section with
        {
            WaterUnitWeight = design.WaterUnitWeightKnM3,
            Surcharges = [.. section.Surcharges, .. yaml.Maps("surcharges").Select(ReadSurcharge)],
            Circle = yaml.Has("circle") ? ReadCircle(circle) : null,
            MinDepth = yaml["min_depth_m"].Number(new NumberRange(0, 100)) ?? section.MinDepth,
        };
        if (findings.ErrorCount == errorsBefore)
            Check(section, yaml);
        return findings.ErrorCount == errorsBefore ? section : null;
    }

    private static Surcharge ReadSurcharge(YamlMap yaml) =>
        new(Number(yaml, "from_m", Coordinate), Number(yaml, "to_m", Coordinate), Number(yaml, "kpa", new(0, 2000)));

    private static Circle ReadCircle(YamlMap yaml) =>
        new(Number(yaml, "x", Coordinate), Number(yaml, "y", Coordinate), Number(yaml, "radius", new(0.1, 100_000)));

    private SlopeSection ReadBerm(YamlMap yaml, string id, Place place)
    {
        var height = Number(yaml, "height_m", new(0.5, 30));
        var freeboard = yaml["freeboard_m"];
        var berm = new Berm(
            height,
            Number(yaml, "crest_m", new(0.5, 50)),
            Number(yaml, "inner_deg", Face),
            Number(yaml, "outer_deg", Face),
            Number(yaml, "peat_m", new(0, 10)),
            Number(yaml, "subsoil_m", new(0, 50)),
            freeboard.Number(new NumberRange(0, Math.Max(0.5, height))) ?? 0,
            yaml["free_draining"].YesOrNo() ?? true
        );
        var crestLoad = yaml["crest_load_kpa"].Number(new NumberRange(0, 500));
        var layers = berm.Layers(
            Material(yaml["retained"], SoilMaterial.RetainedPeat.Key),
            Material(yaml["peat"], MaterialKeys.IntactPeat),
            Material(yaml["fill"], MaterialKeys.Fill),
            Material(yaml["subsoil"], MaterialKeys.Gravel),
            Material(yaml["rock"], MaterialKeys.Rock)
        );
        return new SlopeSection(id, layers, berm.BaseLevel, place)
        {
            Berm = berm,
            Water = berm.Water,
            Surcharges = crestLoad is { } load ? [new Surcharge(berm.Crest.From, berm.Crest.To, load)] : [],
            MinDepth = Math.Min(1, height / 3),
        };
    }

    private SlopeSection ReadLayers(YamlMap yaml, string id)
    {
        SoilLayer ReadLayer(YamlMap layer)
        {
            var material = Material(layer.Required("material"), MaterialKeys.Fill);
            return new SoilLayer(material, Line(layer.Flattened("top").Required()) ?? new([]));
        }

        List<SoilLayer> layers = [.. yaml.Maps("layers").Select(ReadLayer)];
        if (layers.Count == 0)
            findings.Error("missing-key", yaml.Place, "a section needs a berm, or layers");
        return new SlopeSection(id, layers, Number(yaml, "base_m", Coordinate), yaml.Place)
        {
            Water = Line(yaml.Flattened("water")),
        };
    }

    private void Check(SlopeSection section, YamlMap yaml)
    {
        var ground = section.Ground;
        void Refuse(string key, string message, string? hint = null) =>
            findings.Error("bad-section", yaml.PlaceOf(key), message, hint);

        if (section.BaseLevel > ground.Points.Min(point => point.Y))
            Refuse("base_m", "base_m must not be above any of the ground");
        if (section.Water is { } water && (water.Left > ground.Left || water.Right < ground.Right))
        {
            const string hint = "where the ground is dry, draw it below the base";
            Refuse("water", "water must run the whole width of the ground", hint);
        }
        else if (section.Water is { } line && RisesAbove(line, ground))
        {
            const string hint = "draw it no higher than the ground";
            Refuse("water", "water is above the ground, and standing water is not analysed", hint);
        }

        if (section.Surcharges.Any(load => load.From >= load.To || load.From >= ground.Right || load.To <= ground.Left))
            Refuse("surcharges", "a surcharge must run from left to right, and lie on the ground");
        if (section.Circle is { } circle && Slicer.Through(section, circle) is null)
        {
            Refuse(
                "circle",
                "the lower half of the circle must cut the ground twice within the section, and stay above base_m"
            );
        }
    }

    private static bool RisesAbove(Profile water, Profile ground)
    {
        // At a vertical face the ground has two levels, and the higher counts.
        var corners = ground.Points.ToLookup(point => point.X, point => point.Y);
        double GroundAt(double x) => corners[x].Append(ground.At(x)).Max();

        return ground.Points.Concat(water.Points).Any(point => water.At(point.X) > GroundAt(point.X) + Tolerance);
    }

    private SoilMaterial Material(Field field, string usual)
    {
        var key = field.OneOf([.. Materials.Select(material => material.Key)]) ?? usual;
        return Materials.First(material => material.Key == key);
    }

    private static double Number(YamlMap yaml, string key, NumberRange range) =>
        yaml.Required(key).Number(range) ?? range.Max;

    private static Profile? Line(Field field)
    {
        var points = Points(field.Raw);
        List<double> steps = [.. points.Zip(points.Skip(1), (left, right) => right.X - left.X)];
        if (steps.Sum() > 0 && steps.Min() >= 0)
            return new Profile(points);

        const string hint = "for example: [[0, 10], [15, 10], [25, 15]]";
        if (!field.IsEmpty)
            field.Reject("bad-section", "must be two or more points, from left to right", hint);
        return null;
    }

    /// <summary>Parses pairs of coordinates. Empty if the text is anything else.</summary>
    private static (double X, double Y)[] Points(string text)
    {
        var parts = Separators().Split(text).Where(part => part.Length > 0);
        var numbers = parts.Select(part => NumberText.Parse(part, DecimalMark.Point)).ToList();
        var areCoordinates = numbers.TrueForAll(number => number is { } value && Coordinate.Fault(value) is null);
        if (!areCoordinates || numbers.Count % 2 == 1)
            return [];

        var pairs = numbers.OfType<double>().Chunk(2);
        return [.. pairs.Select(pair => (pair[0], pair[1]))];
    }

    [GeneratedRegex(@"[\s,;()]+")]
    private static partial Regex Separators();
}
