using System.Text;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Intake;

/// <summary>What the user must say of a new site, since no file can.</summary>
/// <param name="Parameters">The undrained strength, cohesion and friction angle.</param>
internal sealed record SiteChoices(
    string Name,
    string Method,
    CoordinateSystem Grid,
    DesignParameters Parameters,
    DateOnly Date
)
{
    /// <summary>The units that the user gave for received files whose depths have none.</summary>
    public IReadOnlyList<StatedUnit> DepthUnits { get; init; } = [];
}

/// <param name="Table">
/// The table as findings name it: its file, or file[sheet] where the role reads several sheets.
/// </param>
internal sealed record StatedUnit(string Role, string Table, string Unit);

/// <summary>A site folder that is not yet written: received files in their places, and the settings that they need.</summary>
internal sealed class NewSite : IFileSource
{
    /// <summary>The folder for a file with several sheets or layers, which may serve several inputs.</summary>
    private const string SharedFolder = "data";

    private readonly Func<string, Stream> openReceived;
    private readonly SiteChoices choices;

    /// <summary>The received path of each file, by its path in the site.</summary>
    private readonly Dictionary<string, string> origins = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Path, ReceivedFile File)> placed = [];

    public NewSite(IEnumerable<ReceivedFile> received, Func<string, Stream> openReceived, SiteChoices choices)
    {
        this.openReceived = openReceived;
        this.choices = choices;
        foreach (var file in received.Where(file => file.Used.Any()))
            Place(file);
    }

    public IEnumerable<string> Paths => origins.Keys.Append(SiteYaml.FileName);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(Paths, folder);

    public Stream Open(string path) =>
        path == SiteYaml.FileName ? new MemoryStream(Encoding.UTF8.GetBytes(Settings())) : openReceived(origins[path]);

    private void Place(ReceivedFile file)
    {
        var isMap = file.Used.All(part => part.Role == "maps");
        var folder = isMap || file.Parts.Count == 1 ? file.Used.First().Role : SharedFolder;
        List<string> together = [file.Path, .. file.Sidecars];
        string PathOf(string received, int copy) =>
            $"{folder}/{(copy == 1 ? "" : $"{copy} ")}{Path.GetFileName(received)}";

        var copy = 1;
        while (together.Exists(received => origins.ContainsKey(PathOf(received, copy))))
            copy++;

        together.ForEach(received => origins[PathOf(received, copy)] = received);
        if (!isMap)
            placed.Add((PathOf(file.Path, copy), file));
    }

    private string Settings() =>
        $$"""
            # yaml-language-server: $schema=site.schema.json
            format: {{SiteYaml.Format}}
            name: {{YamlFile.Quote(choices.Name)}}
            method: {{choices.Method}}
            crs: {{choices.Grid}}    # {{choices.Grid.Name}}

            # The last revision is the current one, and its date is the report's date.
            revisions:
              - { id: A, date: {{choices.Date:yyyy-MM-dd}}, description: Draft }

            parameters:
              undrained_strength_kpa: {{choices.Parameters.UndrainedStrengthKpa}}
              cohesion_kpa: {{choices.Parameters.CohesionKpa}}
              friction_angle_deg: {{choices.Parameters.FrictionAngleDegrees}}
            {{Inputs()}}
            """.ReplaceLineEndings("\n");

    private string Inputs()
    {
        var entries =
            from place in placed
            from parts in place.File.Used.GroupBy(part => (part.Role, Unit: DepthUnitOf(place.Path, part)))
            let keys = KeysOf(place.Path, [.. parts], parts.Key.Unit)
            where keys.Count > 0
            group $"    - {{ file: {YamlFile.Quote(place.Path)}, {string.Join(", ", keys)} }}\n" by parts.Key.Role;
        var lines = string.Concat(entries.Select(input => $"  {input.Key}:\n{string.Concat(input)}"));
        return lines.Length == 0 ? "" : $"\ninputs:\n{lines}";
    }

    /// <summary>
    /// The depth unit to write in site.yaml, only for the sheet that was in doubt: the setting would outrank another
    /// sheet's own header.
    /// </summary>
    private string? DepthUnitOf(string path, ReceivedPart part) =>
        part.Correction.DepthUnit
        ?? choices
            .DepthUnits.Where(stated => stated.Role == part.Role)
            .FirstOrDefault(stated => stated.Table == path || stated.Table == $"{path}[{part.Sheet}]")
            ?.Unit;

    /// <summary>
    /// The keys of a file's entry under <c>inputs</c>. None for a file that can be read as it stands.
    /// </summary>
    private static List<string> KeysOf(string path, List<ReceivedPart> parts, string? depthUnit)
    {
        List<string> keys = [];
        List<string> sheets = [.. parts.Select(part => part.Sheet).OfType<string>()];
        if (sheets.Count > 0)
        {
            var key = SheetFiles.TableExtensions.Contains(InputFiles.Extension(path)) ? "sheet" : "layer";
            keys.Add($"{key}: {YamlFile.Quote(sheets)}");
        }

        if (depthUnit is not null)
            keys.Add($"depth_unit: {depthUnit}");

        var (columns, _, grid) = parts[0].Correction;
        if (grid is not null)
            keys.Add($"crs: '{grid}'");
        if (columns.Count > 0)
        {
            var named = columns.Select(column => $"{YamlFile.Quote(column.Key)}: {YamlFile.Quote(column.Value)}");
            keys.Add($"columns: {{ {string.Join(", ", named)} }}");
        }

        return keys;
    }
}
