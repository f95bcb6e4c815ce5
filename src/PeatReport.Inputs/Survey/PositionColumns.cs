using PeatReport.Core.Sites;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Survey;

/// <summary>Where a row is.</summary>
internal static class PositionColumns
{
    public static Column Easting { get; } = new("easting", ColumnKind.Value, "eastings", "east", "e", "x") { Units = [Unit.Metres] };

    public static Column Northing { get; } = new("northing", ColumnKind.Value, "northings", "north", "n", "y") { Units = [Unit.Metres] };

    /// <summary>Null where both cells are empty, which is an error only if <paramref name="required"/>.</summary>
    public static Position? Read(Row row, bool required)
    {
        if (!required && row[Easting].IsEmpty && row[Northing].IsEmpty)
            return null;
        return (row[Easting].Required().Number(NumberRange.Coordinate), row[Northing].Required().Number(NumberRange.Coordinate)) is ({ } easting, { } northing)
            ? new Position(easting, northing)
            : null;
    }
}
