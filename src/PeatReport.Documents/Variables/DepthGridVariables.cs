using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>Depth between the probes, on a site with no terrain.</summary>
internal sealed class DepthGridVariables(DepthGrid grid, Site site, Labels labels)
{
    private readonly double[] squareMetres = grid.AreasByDepth(site.Classes.DepthMetres);

    public double CellM => grid.Frame.CellSize;

    public string Interpolation => site.GridSettings.Interpolation.Key();

    public double SurveyedHa => squareMetres.Sum() / GridVariables.SquareMetresInHectare;

    public IReadOnlyList<AreaClassVariables> DepthClasses
    {
        get
        {
            var names = Band.FromLimits(site.Classes.DepthMetres)
                .Select(labels.NameOf)
                .Prepend(labels["class_no_peat"]);
            return GridVariables.Shares([.. names.Zip(squareMetres)]);
        }
    }

    public DepthErrorVariables Error => DepthErrorVariables.Of(grid.Error);
}
