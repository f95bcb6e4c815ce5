using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Sheets;

/// <summary>Counts a table or a layer as it is read, and stops the reading at the first limit that it passes.</summary>
internal sealed class TableSize
{
    private const string Hint = "keep only the part that covers the site";

    private long rows;
    private long cells;
    private long vertices;

    public static void Require(long count, long max, string what, int? line = null)
    {
        if (count > max)
            throw new InputFault($"has more than {max:N0} {what}", line, Hint) { Code = InputFault.TooLarge };
    }

    public void AddRow(int columns, int? line)
    {
        Require(++rows, Limits.Rows, "rows or features", line);
        Require(columns, Limits.Columns, "columns", line);
        Require(cells += columns, Limits.TableCells, "cells", line);
    }

    public void AddVertices(Geometry? geometry, int? line)
    {
        RequireShallow(geometry, Limits.Nesting, line);
        Require(vertices += geometry?.NumPoints ?? 0, Limits.Vertices, "vertices", line);
    }

    private static void RequireShallow(Geometry? geometry, int levelsLeft, int? line)
    {
        Require(Limits.Nesting - levelsLeft, Limits.Nesting, "levels of collections", line);
        foreach (var part in (geometry as GeometryCollection)?.Geometries ?? [])
            RequireShallow(part, levelsLeft - 1, line);
    }
}
