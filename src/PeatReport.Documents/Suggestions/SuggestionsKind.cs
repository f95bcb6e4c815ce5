using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Suggestions;

/// <summary>The account of a better layout.</summary>
/// <param name="version">The program's version.</param>
internal sealed class SuggestionsKind(string version) : IDocumentKind<SuggestionSet>
{
    public string Name => "suggestions";

    public DocumentSource SourceFor(SuggestionSet set, ReportSources sources, FindingList findings)
    {
        var labels = new Labels(sources.Labels);
        var context = new FigureContext(SiteFigures.InFixedOrder(set.After), sources.Theme, labels);
        var map = new PlanBase(context, BaseMapLayer.Of(sources.BaseMaps, set.After.Site.Extent, findings));
        var figures = new FigureCatalogue(new PictureLibrary(sources), new SuggestionMaps(set, context, map).All());
        var variables = new SuggestionReportVariables(set, sources.Theme, labels, version);

        var project = set.Before.Site.Project;
        string Filled(string key) => labels.Fill(key, ("name", project.Name), ("revision", project.CurrentRevision.Id));

        return new DocumentSource("suggestions/report", variables, figures, labels)
        {
            Title = Filled("suggestions_title"),
            Date = project.CurrentRevision.Date,
            Furniture = new PageFurniture
            {
                HeaderLeft = project.Name,
                HeaderRight = labels["suggestions_header"],
                FooterLeft = Filled("suggestions_footer"),
            },
            RowCount = set.After.Probes.Count,
        };
    }
}
