using PeatReport.Core.Risk;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>Plans of one risk factor across the site, coloured by its score.</summary>
internal sealed class ScorePlans(FigureContext context, PlanBase map, SiteGrids grids)
{
    /// <param name="scoreOf">Gives a cell's score: null where nothing is known, and negative with no peat.</param>
    public Drawing Of(
        RiskFactor factor,
        string unknownLabel,
        Func<int, int?> scoreOf,
        bool showsNoPeat,
        IEnumerable<PlanLayer> over
    )
    {
        var labels = context.Labels;
        List<(string, Colour)> classes = showsNoPeat ? [(labels["class_no_peat"], MapStyles.NoPeat)] : [];

        // A score that nothing takes has no class of its own.
        var classOfScore = new int[Ramps.ScoreCount];
        Array.Fill(classOfScore, classes.Count - 1);
        foreach (var (score, name, colour) in Ramps.Scores(factor, labels))
        {
            classOfScore[score] = classes.Count;
            classes.Add((name, colour));
        }

        int ClassOf(int cell) =>
            scoreOf(cell) switch
            {
                null => CellLayer.Clear,
                < 0 => 0,
                { } score => classOfScore[score],
            };

        var title = labels.Fill("legend_score", ("factor", factor.Title));
        var cells = new CellLayer(title, grids, classes, ClassOf, map.CellOpacity);
        var unknown = new UnsurveyedLayer(title, labels[unknownLabel], context, grids, cell =>
            scoreOf(cell) is not null
        );
        return map.Draw([cells, unknown], over, notes: []);
    }

    /// <summary>A plan of a factor that is measured at the centre of each cell.</summary>
    public Drawing Measured(RiskFactor factor, Func<Position, double?> valueAt)
    {
        var frame = grids.Stability.Frame;
        int? ScoreOf(int cell) => valueAt(frame.CentreOf(cell)) is { } value ? factor.Steps.ScoreOf(value) : null;
        return Of(factor, "legend_no_data", ScoreOf, showsNoPeat: false, over: []);
    }
}
