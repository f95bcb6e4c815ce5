using PeatReport.Core.Formatting;
using PeatReport.Core.Verdicts;
using PeatReport.Exports.Excel;
using PeatReport.Exports.Gis;

namespace PeatReport.Exports.Methods;

/// <summary>What one risk method adds to a site's workbook and gis folder.</summary>
internal interface IMethodExport
{
    /// <summary>
    /// Its risk tables, as formulas on the scores and on the governing factors in the Elements sheet.
    /// </summary>
    IReadOnlyList<Worksheet> Sheets(IReadOnlyList<ElementResult> elements);

    IEnumerable<GisLayer> Layers() => [];

    IEnumerable<GisRaster> Rasters(Labels labels) => [];
}
