using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Locating;

/// <summary>The files that GIS programs keep beside a layer or a raster, and which are no data of their own.</summary>
internal sealed partial class SidecarNames(IEnumerable<string> paths)
{
    private readonly HashSet<string> stems = new(
        paths.Where(path => !Ending().IsMatch(path)).Select(WithoutExtension),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Whether a path has a sidecar's ending, and its main file is among the paths.</summary>
    public bool Holds(string path)
    {
        var ending = Ending().Match(path);
        var main = path[..ending.Index];
        return ending.Success && (stems.Contains(main) || stems.Contains(WithoutExtension(main)));
    }

    private static string WithoutExtension(string path) => Path.ChangeExtension(path, null);

    [GeneratedRegex(
        @"(\.(shx|dbf|prj|qpj|cpg|sbn|sbx|qix|fix|idx|atx|qmd|qml|sld|lyrx?|csvt|tfw|tifw|jgw|pgw|wld|ovr|msk|rrd|aux"
            + @"|aux\.xml|(shp|tiff?|asc|csv)\.xml|vat\.(dbf|cpg)|msk\.ovr|dwl2?)|(?<=\.gpkg)-(wal|shm|journal))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Ending();
}
