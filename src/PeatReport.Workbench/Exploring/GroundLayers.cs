using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;

namespace PeatReport.Workbench.Exploring;

/// <summary>The layers that colour the ground, in the classes and colours of the report's plans.</summary>
internal sealed class GroundLayers(FigureContext context)
{
    private Assessment Assessment => context.Assessment;

    private Labels Labels => context.Labels;

    /// <summary>Every layer of the ground. The first is shown to begin with.</summary>
    public IEnumerable<MapLayer> All()
    {
        foreach (var layer in context.Grids.All())
            yield return Of(layer);

        foreach (var (index, theme) in Assessment.Site.Desk.Maps.Index())
            yield return Theme($"map-{index}", theme);
    }

    private MapLayer Of(GridLayer layer)
    {
        var isOfTerrain = layer.Key == GridLayers.SlopeKey;
        var cells = Cells(
            layer.Key,
            layer.Name,
            layer.Cells,
            layer.Classes,
            layer.ClassOf,
            isOfTerrain ? "No terrain, or outside the site" : null
        );
        return isOfTerrain ? cells : cells with { Note = Labels["note_interpolated"] };
    }

    private MapLayer Theme(string id, ThematicMap theme)
    {
        // A picture has 256 colours, so any classes past a legend's length share the last.
        var listed = theme.Classes.Take(ThematicMap.MaxInLegend).ToList();
        var classes = listed.Select(Labels.NameOf).Zip(ThemePalette.For(listed, theme.CoversGround)).ToList();
        if (theme.Classes.Count > listed.Count)
            classes.Add(("Other classes", StandardColours.Rule));

        int Listed(int index) => Math.Min(index, listed.Count);
        var note = theme.Credit is { } credit
            ? Labels.Fill("note_credit", ("credit", credit))
            : Labels["note_no_credit"];
        const string unmapped = "Not mapped";
        if (theme.Cells is { Values: var values } grid)
        {
            int ClassOf(int cell) => float.IsNaN(values[cell]) ? CellLayer.Clear : Listed((int)values[cell]);
            return Cells(id, theme.Title, new EveryCell(grid.Frame), classes, ClassOf, unmapped) with { Note = note };
        }

        var shapes = theme.Features.ToLookup(feature => Listed(feature.Class), feature => feature.Geometry);
        var keys = classes.Select((each, index) => MapKey.Of(each.First, each.Second, [.. shapes[index]]));
        return new MapLayer(id, theme.Title, [.. keys, MapKey.Unknown(unmapped)]) { IsGround = true, Note = note };
    }

    private MapLayer Cells(
        string id,
        string title,
        ISiteCells cells,
        IReadOnlyList<(string Name, Colour Colour)> classes,
        Func<int, int> classOf,
        string? unknown = null
    )
    {
        var keys = classes.Select(each => MapKey.Area(each.Name, each.Colour));
        var layer = new MapLayer(id, title, [.. keys, MapKey.Unknown(unknown ?? Labels["legend_off_site"])]);
        return layer.With(new CellLayer(title, cells, classes, classOf, opacity: 1).Picture) with { IsGround = true };
    }
}
