using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>One entry under <c>inputs</c> in site.yaml: what cannot be told from a file itself.</summary>
internal sealed record InputSettings(Place Place)
{
    private static readonly string[] Names = ["probes", "layout", "observations", "controls", "vanes"];

    public static InputSettings None { get; } = new(new Place(SiteYaml.FileName));

    /// <summary>The file or folder that this entry is about; null for every file of the input.</summary>
    public string? File { get; init; }

    /// <summary>The file's own header for each of our columns.</summary>
    public IReadOnlyDictionary<string, Field> Columns { get; init; } = new Dictionary<string, Field>();

    public Unit? DepthUnit { get; init; }

    public Encoding? Encoding { get; init; }

    public DecimalMark? Decimal { get; init; }

    public static ILookup<string, InputSettings> ReadAll(YamlMap yaml) =>
        Names.SelectMany(name => yaml.Maps(name).Select(entry => (Name: name, Settings: Read(entry)))).ToLookup(entry => entry.Name, entry => entry.Settings);

    private static InputSettings Read(YamlMap yaml)
    {
        var columns = yaml.Map("columns");
        return new InputSettings(yaml.PlaceOf("file"))
        {
            File = yaml["file"].Text,
            Columns = columns.Keys.ToDictionary(key => key, key => columns[key].Required()),
            DepthUnit = yaml["depth_unit"].OneOf([.. Unit.Lengths.Select(unit => unit.Symbol)]) is { } symbol ? Unit.Named(symbol) : null,
            Encoding = ReadEncoding(yaml["encoding"]),
            Decimal = yaml["decimal"].Choice<DecimalMark>(),
        };
    }

    private static Encoding? ReadEncoding(Field field)
    {
        var encoding = field.Text is { } name ? TextDecoder.Named(name) : null;
        if (encoding is null && !field.IsEmpty)
            field.Reject("unknown-choice", "is not an encoding", "for example: utf-8, windows-1252 or windows-1250");
        return encoding;
    }
}
