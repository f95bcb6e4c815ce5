using PeatReport.Core.Checks;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Desk;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

internal static class SiteYaml
{
    public const int Format = 1;
    public const string FileName = "site.yaml";

    /// <summary>Reads site.yaml. Null only where nothing else in the folder can be understood without it.</summary>
    /// <param name="methods">The risk methods, of which the first is the default.</param>
    public static SiteSettings? Read(
        InputFiles files,
        IReadOnlyList<IMethodReader> methods,
        TemplateFolder templates,
        FindingList findings
    )
    {
        if ((files.Find(FileName) ?? files.Find("site.yml")) is not { } path)
        {
            ReportMissing(files, findings);
            return null;
        }

        if (YamlFile.Parse(files.ReadText(path), path, findings) is not { } yaml)
            return null;

        // The other files are read by these settings, so without them their errors would only bury the cause.
        var settings = ReadKeys(yaml, methods, templates, findings);
        return settings is null || yaml.HasUnknownSection ? null : settings;
    }

    private static SiteSettings? ReadKeys(
        YamlMap yaml,
        IReadOnlyList<IMethodReader> methods,
        TemplateFolder templates,
        FindingList findings
    )
    {
        if (yaml["format"].Whole(1, int.MaxValue) is > Format and var format)
        {
            findings.Error(
                "later-format",
                yaml.PlaceOf("format"),
                $"format {format} is later than this program reads (format {Format})",
                "install a newer PeatReport"
            );
            return null;
        }

        var design = ParameterKeys.ReadDesign(yaml.Map("parameters"));
        var project = ProjectKeys.Read(yaml, findings);
        var chosen = yaml["method"].OneOf([.. methods.Select(method => method.Name)]) ?? methods[0].Name;
        List<IMethodSetup> setups = [.. methods.Select(method => method.Open(yaml, templates, findings))];
        var inputs = methods.Aggregate(InputNames.Shared, (known, method) => known.And(method.OwnInputs));
        var settings = new SiteSettings(project, design, yaml.PlaceOf("parameters"))
        {
            StatesCountry = yaml.Has("country"),
            Methods = setups,
            Chosen = setups.First(setup => setup.Method.Name == chosen),
            MethodPlace = yaml.PlaceOf("method"),
            Accepted = [.. yaml.Maps("accepted").Select(ReadAcceptance)],
            ParameterSets = ParameterKeys.ReadSets(yaml.Maps("parameter_sets"), design),
            FloatingLoad = LoadKeys.Read(yaml.Map("floating_track")),
            Sections = new SectionKeys(yaml, design, findings),
            Surveys = new SurveyKeys(yaml.Maps("surveys")),
            Management = ManagementKeys.Read(yaml),
            Earthworks = RuleKeys.ReadEarthworks(yaml.Map("earthworks")),
            GroundRules = RuleKeys.ReadGroundRules(yaml.Map("elements")),
            Grid = RuleKeys.ReadGrid(yaml.Map("grid")),
            Desk = DeskSettings.Read(yaml, findings),
            Document = DocumentKeys.Read(yaml),
            Inputs = InputSettings.ReadAll(yaml.Map("inputs"), inputs),
        };
        yaml.RejectUnknownKeys();
        return settings;
    }

    /// <summary>
    /// Reports that site.yaml is missing. It may be misnamed: Notepad adds .txt to a name, and Windows then hides it.
    /// </summary>
    private static void ReportMissing(InputFiles files, FindingList findings)
    {
        var misnamed = files.Find($"{FileName}.txt") ?? files.Find("site.yml.txt") ?? files.Find("site.txt");
        var hint = misnamed is null
            ? "peatreport init writes one to start from"
            : $"rename {misnamed} to {FileName}; in Windows, show file name extensions first";
        findings.Error("missing-file", new Place(FileName), "is missing, so this is not a site folder", hint);
    }

    private static Acceptance ReadAcceptance(YamlMap yaml) =>
        new(
            yaml.Required("code").OneOf(Checker.AcceptableCodes) ?? "",
            [.. yaml.List("subject").Select(subject => subject.Required().Raw)],
            yaml.Required("reason", "say why, since the report prints it").Raw,
            yaml.Place
        );
}
