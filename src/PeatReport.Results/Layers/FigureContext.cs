using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;

namespace PeatReport.Results.Layers;

/// <summary>A site's results, with the colours and words that show them.</summary>
internal sealed record FigureContext(Assessment Assessment, Theme Theme, Labels Labels)
{
    public GridLayers Grids => new(this);

    public MapStyles Styles => new(this);
}
