using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Styles;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Themes;

/// <summary>Reads each layer or classed raster in maps/, or each folder or zip of them there, as one map.</summary>
internal sealed class ThemeReader(Site site, InputFiles files, InputLocator locator, FindingList findings)
{
    public const string Folder = "maps";

    /// <summary>The margin read around the plans' window, for restricted areas that widen a plan.</summary>
    private const double MarginMetres = 100;

    private static readonly string[] RasterExtensions = [".tif", ".tiff", ".asc"];
    private static readonly string[] Extensions =
    [
        ".shp",
        ".gpkg",
        ".geojson",
        ".json",
        ".kml",
        ".kmz",
        ".dxf",
        ".gpx",
        ".csv",
        .. RasterExtensions,
    ];

    public IReadOnlyList<ThematicMap> ReadAll(IReadOnlyList<MapSettings> settings)
    {
        var names = Names();
        bool Fits(MapSettings entry, string name) =>
            Spelling.Fold(entry.Name) == Spelling.Fold(name)
            || Spelling.Fold(entry.Name) == Spelling.Fold(FileTitle.OfName(name));

        foreach (var stray in settings.Where(entry => !names.Exists(name => Fits(entry, name))))
        {
            findings.Error(
                "missing-file",
                stray.Place,
                $"there is no map \"{stray.Name}\" in {Folder}/",
                Spelling.Hint(stray.Name, names)
            );
        }

        if (site.Probes.Count == 0)
            return [];

        var ground = site.PlanWindow(MarginMetres);
        return
        [
            .. names
                .Select(name => Read(name, settings.FirstOrDefault(entry => Fits(entry, name)), ground))
                .OfType<ThematicMap>(),
        ];
    }

    private List<string> Names()
    {
        static string NameOf(string path) =>
            path.Split('/') is [_, var folder, _, ..] ? folder : Path.GetFileNameWithoutExtension(path);

        // Every zip is measured before any map is unpacked, so that too many are refused at once.
        new ZippedInputs(files, Extensions, findings).Unzipped(files.Under(Folder));

        var data = files
            .Under(Folder)
            .Where(path => Extensions.Contains(InputFiles.Extension(path)) || ZipContents.IsZip(path));
        return [.. data.Select(NameOf).Distinct(StringComparer.OrdinalIgnoreCase).Order(NaturalOrder.Instance)];
    }

    private ThematicMap? Read(string name, MapSettings? settings, Envelope ground)
    {
        var input = $"{Folder}/{name}";
        var errorsBefore = findings.ErrorCount;
        var found = WithoutCodeLists(locator.Find(input, Extensions), input);
        if (found.Count == 0)
            return null;

        var place = new Place(found[0].Path);
        var stems = found.Select(file => Path.ChangeExtension(file.Path, null)).Concat([found[0].Path, input]);
        var blank = new ThematicMap(name, settings?.Title ?? FileTitle.OfName(name), []) { Credit = settings?.Credit };
        var style = StyleFile.Beside(stems, files, findings);
        ThemeClasser ClasserWith(StyleFile? ownStyle) => new(blank, settings, style ?? ownStyle, place, findings);

        var map = IsRaster(found[0].Path)
            ? ReadRaster(input, found, ground, ClasserWith(null))
            : ReadLayers(input, found, ground, ClasserWith);
        if (map is null || findings.ErrorCount > errorsBefore)
            return null;

        if (map.Classes.Count == 0)
        {
            findings.Warning(
                FindingCodes.MapMissesSite,
                place,
                "has nothing on the ground that the plans show",
                $"if it should, check the file, or set inputs.{input}.crs in site.yaml"
            );
        }

        if (map.Credit is null)
        {
            findings.Note(
                FindingCodes.MapWithoutCredit,
                place,
                "has no credit, which most publishers require",
                $"set {Folder}.{name}.credit in site.yaml"
            );
        }

        return map;
    }

    /// <summary>
    /// A map's files, less the extras of a download: tables of its codes, and a raster beside the same map as a layer.
    /// </summary>
    private List<(string Path, InputSettings Settings)> WithoutCodeLists(
        IReadOnlyList<(string Path, InputSettings Settings)> found,
        string input
    )
    {
        static int Rank(string path) =>
            InputFiles.Extension(path) == ".csv" ? 2
            : IsRaster(path) ? 1
            : 0;

        var best = found.Min(file => (int?)Rank(file.Path));
        foreach (var (path, _) in found.Where(file => Rank(file.Path) != best))
            files.Ledger.Of(path, input).LeaveOut(1, "beside a map of another kind");
        return [.. found.Where(file => Rank(file.Path) == best)];
    }

    private static bool IsRaster(string path) => RasterExtensions.Contains(InputFiles.Extension(path));

    private ThematicMap ReadLayers(
        string input,
        List<(string Path, InputSettings Settings)> found,
        Envelope ground,
        Func<StyleFile?, ThemeClasser> classerWith
    )
    {
        var layers = new ThemeLayers(ground, site.Project.Crs, files, findings);
        List<ThemeFeature> features = [.. found.SelectMany(file => layers.Read(input, file.Path, file.Settings))];
        return classerWith(layers.OwnStyle).OfFeatures(features);
    }

    private ThematicMap? ReadRaster(
        string input,
        List<(string Path, InputSettings Settings)> found,
        Envelope ground,
        ThemeClasser classer
    )
    {
        var raster = new ThemeRaster(ground, site.Project.Crs, files, findings);
        found.ForEach(file => raster.Open(input, file.Path, file.Settings));
        if (!raster.HasTiles)
            return null;

        // Each tile's table may list only the values that are in that tile.
        var attributes = new RasterAttributes(files, findings);
        var rows = found.SelectMany(file => attributes.Read(file.Path, file.Settings));
        return classer.OfCells(raster.Read(), raster.Palette, rows.DistinctBy(row => row.Key).ToDictionary());
    }
}
