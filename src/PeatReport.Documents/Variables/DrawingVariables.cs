using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Variables;

/// <summary>What is on each detail sheet and strip sheet, for their captions.</summary>
internal sealed class DrawingVariables(FigureContext context, WorksNames names)
{
    public IReadOnlyList<string> Details { get; } =
    [.. DetailSheet.AllOf(context).Select(sheet => names.Of(sheet.Details.Select(each => each.Detail.Name)))];

    public IReadOnlyList<string> Strips { get; } =
    [.. StripSheet.AllOf(context).Select(sheet => names.Of(sheet.Strips.Select(strip => strip.Route)))];
}
