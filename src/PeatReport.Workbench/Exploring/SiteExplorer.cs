using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Watching;
using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Results.Layers;

namespace PeatReport.Workbench.Exploring;

/// <summary>One calculation of a site, and the questions that can be put to it.</summary>
internal sealed class SiteExplorer
{
    private readonly Lazy<SiteMap> map;

    public SiteExplorer(Analysis analysis, IFileSource source)
    {
        Calculation = analysis.Calculation;
        var style = analysis.Folder.Sources;
        var context = new FigureContext(Assessment, style.Theme, new Labels(style.Labels));
        Values = new ValueWriter(Assessment, context.Theme, context.Labels);
        WhatIf = new WhatIf(Values, source);
        map = new(() => SiteMap.Of(context, Values, WhatIf.Groups));
    }

    /// <summary>
    /// Identifies this calculation. A page gives it back with each edit, to say what it was looking at.
    /// </summary>
    public string Stamp { get; } = Guid.NewGuid().ToString("N");

    public Calculation Calculation { get; }

    public Assessment Assessment => Calculation.Assessment;

    public ValueWriter Values { get; }

    public WhatIf WhatIf { get; }

    public SiteMap Map => map.Value;

    /// <summary>A layer's picture as a PNG. Null where there is no such layer, or it has no picture.</summary>
    public byte[]? PictureOf(string layer) => Map.Layers.FirstOrDefault(each => each.Id == layer)?.Raster?.Bytes;

    /// <param name="steps">The changes that are being tried.</param>
    public InfoSheet SheetOf(string id, IReadOnlyList<LayoutStep> steps)
    {
        var assessment = steps.Count == 0 ? Assessment : WhatIf.Assess(steps);
        var result = assessment.Elements.FirstOrDefault(each => each.Element.Id == id)
            ?? throw new RefusalException($"{id} is not in the layout.");
        return new ElementSheet(Values.For(assessment), result, Calculation.MethodReport).ToSheet();
    }
}
