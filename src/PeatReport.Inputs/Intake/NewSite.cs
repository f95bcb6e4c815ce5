using System.Text;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Settings;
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
    private readonly Func<string, Stream> openReceived;
    private readonly SiteChoices choices;

    public NewSite(IReadOnlyList<ReceivedFile> received, Func<string, Stream> openReceived, SiteChoices choices)
    {
        this.openReceived = openReceived;
        this.choices = choices;
        Files = new PlacedFiles(new PlacedFiles(received, _ => false).All.Select(WithUnits), _ => false);
    }

    public PlacedFiles Files { get; }

    public IEnumerable<string> Paths => Files.Origins.Keys.Append(SiteYaml.FileName);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(Paths, folder);

    public Stream Open(string path) =>
        path == SiteYaml.FileName
            ? new MemoryStream(Encoding.UTF8.GetBytes(Settings()))
            : openReceived(Files.Origins[path]);

    private string Settings()
    {
        var text = $$"""
            # yaml-language-server: $schema=site.schema.json
            format: {{SiteYaml.Format}}
            name: {{YamlValues.Scalar(choices.Name)}}
            method: {{choices.Method}}
            crs: {{choices.Grid}}    # {{choices.Grid.Name}}

            # The last revision is the current one, and its date is the report's date.
            revisions:
              - { id: A, date: {{choices.Date:yyyy-MM-dd}}, description: Draft }

            parameters:
              undrained_strength_kpa: {{choices.Parameters.UndrainedStrengthKpa}}
              cohesion_kpa: {{choices.Parameters.CohesionKpa}}
              friction_angle_deg: {{choices.Parameters.FrictionAngleDegrees}}

            """.ReplaceLineEndings("\n");
        var values = YamlValues.Read(text);
        Files.AddTo(values);
        return YamlEditor.With(text, values)
            ?? throw new IOException("the names of some sheets or columns cannot be written in site.yaml");
    }

    /// <summary>Gives a unit only to the sheet that was in doubt, since it would outrank another sheet's own header.</summary>
    private ReceivedFile WithUnits((string Path, ReceivedFile File) place)
    {
        string? UnitOf(ReceivedPart part) =>
            choices
                .DepthUnits.FirstOrDefault(stated =>
                    stated.Role == part.Role
                    && (stated.Table == place.Path || stated.Table == $"{place.Path}[{part.Sheet}]")
                )
                ?.Unit;

        return place.File with
        {
            Parts =
            [
                .. place.File.Parts.Select(part =>
                    part with
                    {
                        Correction = part.Correction with { DepthUnit = part.Correction.DepthUnit ?? UnitOf(part) },
                    }
                ),
            ],
        };
    }
}
