using System.Globalization;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Intake;

/// <summary>Tells two versions of one table or layer from two that only share a name, by where their rows lie.</summary>
internal static class FileVersions
{
    /// <summary>A number this large is taken for a coordinate.</summary>
    private const double MinCoordinate = 10_000;

    /// <summary>Whether half the rows of the smaller are in the other. A file that has no rows to read goes by its name alone.</summary>
    public static bool AreAlike(InputFiles first, string firstPath, InputFiles second, string secondPath)
    {
        var (one, other) = (RowsOf(first, firstPath), RowsOf(second, secondPath));
        if (one.Count == 0 || other.Count == 0)
            return true;

        // Positions in degrees cannot be compared with those on a grid.
        var (here, there) = (PlacesOf(one), PlacesOf(other));
        if (here.Count == 0 != (there.Count == 0))
            return one.Count == other.Count;

        (here, there) = here.Count > 0 ? (here, there) : (LeadsOf(one), LeadsOf(other));
        return 2 * here.Count(there.Contains) >= Math.Min(here.Count, there.Count);
    }

    /// <summary>Whether a later file of the same name is a new version of an earlier one.</summary>
    public static bool Replaces(InputFiles later, string path, InputFiles earlier, string earlierPath) =>
        InputFiles.Extension(path) switch
        {
            // Every camera counts from 1.
            ".jpg" or ".jpeg" or ".png" => later.ReadBytes(path).AsSpan().SequenceEqual(earlier.ReadBytes(earlierPath)),
            var extension when SheetFiles.AllExtensions.Contains(extension) => AreAlike(
                later,
                path,
                earlier,
                earlierPath
            ),

            // Tiles of terrain often have one name, in a folder each.
            _ => path == earlierPath || !path.Contains('/'),
        };

    private static List<SheetRow> RowsOf(InputFiles files, string path)
    {
        var matcher = new HeaderMatcher(SheetRoles.AnyTable, InputSettings.None);
        var isTable = SheetFiles.AllExtensions.Contains(InputFiles.Extension(path));
        var sheets = isTable ? new SheetFiles(files, new FindingList()).Open(path, InputSettings.None, matcher) : null;
        return [.. (sheets ?? []).SelectMany(sheet => sheet.Rows.Skip(1))];
    }

    private static HashSet<string> LeadsOf(List<SheetRow> rows) =>
        [.. rows.Select(row => string.Join('|', row.Cells.Take(2)))];

    /// <summary>Each row's coordinates to the metre, in either order.</summary>
    private static HashSet<string> PlacesOf(List<SheetRow> rows)
    {
        static IEnumerable<double> NumbersOf(SheetRow row) =>
            row.Geometry?.Coordinate is { } at
                ? [at.X, at.Y]
                : row.Cells.Select(cell =>
                    double.TryParse(cell.Replace(',', '.'), CultureInfo.InvariantCulture, out var number) ? number : 0
                );

        var places = rows.Select(row =>
            string.Join(' ', NumbersOf(row).Where(number => number >= MinCoordinate).Take(2).Select(Math.Floor).Order())
        );
        return [.. places.Where(place => place.Length > 0)];
    }
}
