using PeatReport.Application.Methods;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Methods;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Entries;
using PeatReport.Results.Layers;

namespace PeatReport.Tests.Application.Methods;

/// <summary>A toy method that rates an element by its deepest peat. It is every part that a real one needs.</summary>
/// <param name="MediumMetres">From its own section of site.yaml.</param>
internal sealed record DepthMethod(double MediumMetres) : IRiskMethod, IRiskStudy
{
    public const string Key = "depth";

    /// <summary>Its line in the list of methods.</summary>
    public static RiskMethod Listed { get; } =
        RiskMethod.Of<DepthMethod>(new Reader(), _ => new Recorder(), study => new Writer(study), _ => new Export());

    /// <summary>Its folder of templates.</summary>
    public static (string Path, string Text)[] Templates { get; } =
    [
        ("templates/depth/labels.yaml", "title_depth: Peat Depth Rating"),
        ("templates/depth/phrases.scriban", Phrases),
        ("templates/depth/guide.scriban", "{{ include \"parts/guide-table\" }}"),
        ("templates/depth/observations.scriban", ""),
        ("templates/depth/findings.scriban", ""),
        ("templates/depth/drawings.scriban", ""),
        ("templates/depth/cautions.scriban", ""),
        ("templates/depth/sheets.scriban", ""),
        ("templates/depth/scoring.scriban", ""),
        ("templates/depth/risk.scriban", RiskChapter),
    ];

    private const string Phrases = """
        {{~ method_has_own_runout = false ~}}
        {{~ method_section_basis = "by its deepest peat" ~}}
        """;

    private const string RiskChapter = """
        # Risk {#risk}

        Peat over {{ depth.medium_m }} m deep is Medium.
        {{~ for element in elements ~}}
        {{ element.id }} has {{ element.depth.deepest_m }} m, and is {{ element.overall_rating }}.
        {{~ end ~}}

        ::: figure depth-map
        Depth again
        :::

        {{ include "parts/floors" }}
        """;

    public string Name => Key;

    public IReadOnlyList<RiskFactor> Factors => [];

    public IRiskStudy Study(
        Site site,
        SiteGrids? grids,
        IReadOnlyList<ElementSetting> settings,
        FindingList findings
    ) => this;

    public ElementRisk Rate(ElementSetting setting, FindingList findings)
    {
        var deepest = setting.Ground?.DepthMetres.Max ?? 0;
        return new DepthRisk(deepest, deepest > MediumMetres ? RiskRating.Medium : RiskRating.Low);
    }

    private sealed record DepthRisk(double DeepestMetres, RiskRating Rating) : ElementRisk(Rating, Rating)
    {
        public override double? Score => DeepestMetres;
    }

    private sealed class Recorder : IMethodRecorder
    {
        public ElementEntry AddTo(ElementEntry entry, ElementRisk risk) =>
            entry with
            {
                Score = new(risk.Score, risk.Score),
            };
    }

    private sealed class Reader : IMethodReader
    {
        public string Name => Key;

        public IMethodSetup Open(YamlMap siteYaml, TemplateFolder templates, FindingList findings) =>
            new PlainSetup(new DepthMethod(siteYaml.Map(Key)["medium_m"].Number(new NumberRange(0, 10)) ?? 2));
    }

    private sealed record SiteValues(double MediumM) : IPluginValues;

    private sealed record ElementValues(double? DeepestM) : IPluginValues;

    private sealed class Writer(DepthMethod method) : IMethodReport
    {
        public IPluginValues OfElement(ElementRisk risk, Labels labels) => new ElementValues(risk.Score);

        public IPluginValues OfSite(Assessment assessment, IReadOnlyList<ElementVariables> elements, Labels labels) =>
            new SiteValues(method.MediumMetres);

        public IEnumerable<(string Name, Func<Drawing> Draw)> Figures(
            FigureContext context,
            PlanBase map,
            SurveyPlans survey
        ) => [("depth-map", survey.Depth)];
    }

    private sealed class Export : IMethodExport
    {
        public IReadOnlyList<Worksheet> Sheets(IReadOnlyList<ElementResult> elements)
        {
            var sheet = new Worksheet("Deepest", ("element", 22), ("depth_m", 8));
            foreach (var result in elements)
                sheet.Add(result.Element.Id, result.Risk.Score);
            return [sheet];
        }
    }
}
