using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>The columns of a layout. Names of ten letters are as a shapefile cuts them.</summary>
internal static class LayoutColumns
{
    public static Column Id { get; } =
        new(
            "id",
            ColumnKind.Id,
            "element",
            "element id",
            "name",
            "label",
            "ref",
            "turbine",
            "turbine id",
            "turbine no",
            "turbine name"
        );

    public static Column Kind { get; } = new("kind", ColumnKind.Text, "type", "element type", "layer");

    public static Column Watercourse { get; } =
        new(
            "watercourse_m",
            ColumnKind.Value,
            "distance to watercourse",
            "watercourse distance",
            "distance to water",
            "watercours"
        )
        {
            Units = [Unit.Metres],
        };

    public static Column Sensitive { get; } = new("sensitive", ColumnKind.Value);

    public static Column Fixed { get; } = new("fixed", ColumnKind.Value);

    public static Column Temporary { get; } = new("temporary", ColumnKind.Value, "temp, is temporary");

    public static Column Width { get; } = new("width_m", ColumnKind.Value) { Units = Unit.Lengths };

    public static Column Construction { get; } = new("construction", ColumnKind.Value, "constructi");

    public static Column Floating { get; } = new("floating", ColumnKind.Text, "floated, is floating");

    public static Column FoundingDepth { get; } =
        new("founding_depth_m", ColumnKind.Value, "founding_d") { Units = Unit.Lengths };

    public static Column Foundation { get; } = new("foundation", ColumnKind.Text, "foundation type");

    public static Column StorageDepth { get; } =
        new("storage_depth_m", ColumnKind.Value, "storage_de") { Units = Unit.Lengths };

    public static TableSchema Schema { get; } =
        new(
            "layout",
            [Id],
            [
                Kind,
                Watercourse,
                Sensitive,
                Width,
                Construction,
                Floating,
                FoundingDepth,
                Foundation,
                StorageDepth,
                Fixed,
                Temporary,
            ],
            IsPlaced: true
        );
}
