using PeatReport.Core.Formatting;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;

namespace PeatReport.Publishing.Composing;

/// <summary>All that the composer needs to write one document.</summary>
/// <param name="Template">The name of the template that it starts from.</param>
internal sealed record DocumentSource(
    string Template,
    ITemplateVariables Variables,
    FigureCatalogue Figures,
    Labels Labels
)
{
    /// <summary>The variables that only this kind of document has.</summary>
    public ITemplateVariables? OwnVariables { get; init; }

    public required string Title { get; init; }

    public required DateOnly Date { get; init; }

    /// <summary>Its headers and footer. The composer adds the words that every document shares.</summary>
    public required PageFurniture Furniture { get; init; }

    /// <summary>About how many rows its tables have. A longer document is allowed more steps.</summary>
    public int RowCount { get; init; }

    /// <summary>Blocks that are already built, for the template to place.</summary>
    public IReadOnlyList<Block> Inserted { get; init; } = [];

    public bool ChaptersStartPages { get; init; }
}
