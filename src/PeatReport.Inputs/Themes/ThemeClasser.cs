using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Styles;

namespace PeatReport.Inputs.Themes;

/// <summary>Gives a map its classes: by the attribute in site.yaml, else by its style, else by the likeliest attribute.</summary>
/// <param name="blank">The map, with no classes yet.</param>
internal sealed class ThemeClasser(
    ThematicMap blank,
    MapSettings? settings,
    StyleFile? styleFile,
    Place place,
    FindingList findings
)
{
    private readonly MapStyle? style = styleFile?.Read();

    public ThematicMap OfFeatures(IReadOnlyList<ThemeFeature> features)
    {
        if (features.Count == 0)
            return blank;

        var columns = ClassAttribute.ColumnsOf(features);
        var stated = StatedAttribute(columns);
        var followed = Followed(columns, stated);
        var attribute = stated
            ?? (
                followed is null ? Guessed(features)
                : followed.Uses is [var first, ..] ? first
                : null
            );

        // With no attribute, each layer of the file is a class.
        var isOneLayer = features.All(feature => feature.Layer == features[0].Layer);
        string LabelOf(ThemeFeature feature) =>
            attribute is not null ? feature.ValueOf(attribute) ?? MapClass.Unnamed
            : isOneLayer ? blank.Title
            : feature.Layer;

        var classing = Classed(
            followed,
            [.. features.Select(feature => (Attributes)feature.ValueOf)],
            [.. features.Select(LabelOf)]
        );
        return blank with
        {
            Classes = classing.Classes,
            Features = [.. features.Select((feature, i) => new MapFeature(feature.Geometry, classing.ClassOf[i]))],
        };
    }

    /// <param name="palette">The file's own colours, which a style outranks.</param>
    /// <param name="table">The raster's attributes, by the cell's value.</param>
    public ThematicMap OfCells(Grid? cells, IReadOnlyList<Colour> palette, Dictionary<float, AttributeRow> table)
    {
        List<float> values = [.. cells?.Values.Where(value => !float.IsNaN(value)).Distinct() ?? []];
        if (cells is null || values.Count == 0)
            return blank;

        List<AttributeRow> rows = [.. table.Values];
        var stated = rows.Count > 0 ? StatedAttribute(ClassAttribute.ColumnsOf(rows)) : null;
        var followed = Followed([MapStyle.CellValue], stated);
        var attribute = stated ?? (followed is null && rows.Count > 0 ? Guessed(rows) : null);
        string LabelOf(float value) =>
            (attribute is null ? null : table.GetValueOrDefault(value)?.ValueOf(attribute)) ?? $"{value}";

        var classing = Classed(
            followed,
            values.ConvertAll(value => (Attributes)(_ => $"{value}")),
            values.ConvertAll(LabelOf)
        );
        MapClass Coloured(MapClass plain, int index)
        {
            var code = values[Array.IndexOf(classing.ClassOf, index)];
            var isInPalette = float.IsInteger(code) && code >= 0 && code < palette.Count;
            return plain.Colour is null && isInPalette ? plain with { Colour = palette[(int)code] } : plain;
        }

        var classOf = values.Index().ToDictionary(value => value.Item, value => (float)classing.ClassOf[value.Index]);
        var indexes = Array.ConvertAll(cells.Values, value => float.IsNaN(value) ? value : classOf[value]);
        return blank with { Classes = [.. classing.Classes.Select(Coloured)], Cells = new Grid(cells.Frame, indexes) };
    }

    private Classing Classed(MapStyle? followed, List<Attributes> features, List<string> labels)
    {
        var classing = followed is null ? Classing.ByLabel(labels) : Classing.ByStyle(followed, features, labels);
        var unstyled = labels
            .Where((_, i) => followed is not null && followed.RuleFor(features[i]) is null)
            .Distinct()
            .ToList();
        if (unstyled.Count > 0)
            styleFile?.NoteUnstyled(unstyled.Count, unstyled[0]);

        if (classing.Classes.Count > ThematicMap.MaxInLegend)
        {
            var message =
                $"has {classing.Classes.Count} classes near the site, and a legend can list only the {ThematicMap.MaxInLegend} largest";
            findings.Warning(
                FindingCodes.TooManyClasses,
                place,
                message,
                $"set {ThemeReader.Folder}.{blank.Name}.attribute in site.yaml to a broader one"
            );
        }

        return classing;
    }

    private string? StatedAttribute(List<string> columns)
    {
        if (settings?.Attribute is not { IsEmpty: false } field)
            return null;

        if (!columns.Contains(field.Raw, StringComparer.OrdinalIgnoreCase))
            field.Reject("missing-column", $"is not in {place.File}", Spelling.Hint(field.Raw, columns));
        return field.Raw;
    }

    private MapStyle? Followed(List<string> columns, string? stated)
    {
        if (style is null)
            return null;

        var missing = style.Uses.Except(columns, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        var isOverruled = stated is not null && !style.Uses.Contains(stated, StringComparer.OrdinalIgnoreCase);
        if (missing is not null)
            styleFile?.NoteNotFollowed($"it classes by {missing}, which is not an attribute of the map");
        else if (isOverruled)
            styleFile?.NoteNotFollowed($"site.yaml classes the map by {stated}, and the style does not");

        return missing is null && !isOverruled ? style : null;
    }

    private string? Guessed(IReadOnlyList<AttributeRow> rows)
    {
        var attribute = ClassAttribute.Among(rows, blank.Title);
        var others = ClassAttribute.ColumnsOf(rows).Where(column => column != attribute);
        if (others.Any(column => rows.Any(row => row.ValueOf(column) is not null)))
        {
            findings.Note(
                FindingCodes.AssumedAttribute,
                place,
                attribute is null
                    ? "has no attribute that looks like a class, so none was used"
                    : $"was classed by its attribute \"{attribute}\"",
                $"to choose another, set {ThemeReader.Folder}.{blank.Name}.attribute in site.yaml"
            );
        }

        return attribute;
    }
}
