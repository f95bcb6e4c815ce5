using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rain;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Intake;

/// <summary>Sorts a folder of files, as they were received, into the inputs of a site. It changes nothing.</summary>
internal sealed class IntakeSorter
{
    private static readonly string[] SidecarEndings =
    [
        ".dbf",
        ".shx",
        ".prj",
        ".cpg",
        ".qpj",
        ".sbn",
        ".sbx",
        ".qix",
        ".shp.xml",
        ".tfw",
        ".tifw",
        ".jgw",
        ".pgw",
        ".wld",
        ".aux.xml",
        ".msk",
        ".ovr",
        ".qml",
        ".sld",
    ];

    private static readonly string[] WorldFiles = [".jgw", ".pgw", ".wld"];

    private readonly InputFiles files;
    private readonly InputNames inputs;

    public IntakeSorter(InputFiles files, IEnumerable<IMethodReader> methods)
    {
        this.files = files;
        inputs = methods.Aggregate(InputNames.Shared, (known, method) => known.And(method.OwnInputs));
    }

    /// <summary>The roles that a received file may be given.</summary>
    public IReadOnlyList<string> Roles =>
        [.. inputs.Tables, .. inputs.Rasters, "maps", "photos", "figures", "text", "chapters", "appendices"];

    public bool IsRole(string name) => Roles.Contains(name) || inputs.IsInFolder(name);

    public IReadOnlyList<ReceivedFile> Sort()
    {
        var paths = files.Under("").SelectMany(Unzipped).ToList();
        var sidecars = paths.Where(IsSidecar).ToLookup(StemOf, StringComparer.OrdinalIgnoreCase);
        ReceivedFile Received(string path)
        {
            List<string> beside = [.. sidecars[path].Union(sidecars[Path.ChangeExtension(path, null)])];
            return new ReceivedFile(path, TakesSidecars(path) ? beside : [], PartsOf(path, beside));
        }

        List<ReceivedFile> received = [.. paths.Where(path => !IsSidecar(path)).Select(Received)];
        var orphans = paths.Where(IsSidecar).Except(received.SelectMany(file => file.Sidecars));
        var unattached = orphans.Select(path => new ReceivedFile(
            path,
            [],
            [new(null, "belongs beside a file that is not here")]
        ));
        return [.. new RepeatedFiles(files).LeftOutOf(received), .. unattached];
    }

    private static string? EndingOf(string path) =>
        SidecarEndings.LastOrDefault(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    public static bool IsSidecar(string path) => EndingOf(path) is not null;

    /// <summary>Whether a sidecar belongs beside a file.</summary>
    public static bool IsBeside(string sidecar, string path) =>
        IsSidecar(sidecar)
        && TakesSidecars(path)
        && ((string[])[path, Path.ChangeExtension(path, null)]).Contains(
            StemOf(sidecar),
            StringComparer.OrdinalIgnoreCase
        );

    private static string StemOf(string sidecar) => sidecar[..^(EndingOf(sidecar)?.Length ?? 0)];

    private static bool TakesSidecars(string path) =>
        InputFiles.Extension(path)
            is ".shp"
                or ".gpkg"
                or ".geojson"
                or ".tif"
                or ".tiff"
                or ".asc"
                or ".png"
                or ".jpg"
                or ".jpeg";

    private IEnumerable<string> Unzipped(string path) =>
        InputFiles.Extension(path) == ".zip" ? files.InZip(path).DefaultIfEmpty(path) : [path];

    private IReadOnlyList<ReceivedPart> PartsOf(string path, List<string> sidecars)
    {
        var extension = InputFiles.Extension(path);
        var folder = Path.GetFileName(Path.GetDirectoryName(path))?.ToLowerInvariant();
        var isPlaced = sidecars.Exists(sidecar => WorldFiles.Contains(InputFiles.Extension(sidecar)));
        if (IsMap(path, folder))
            return [new("maps", "its name says so")];
        if (IsRainfall(path))
            return [new("rainfall", "it is a record of rainfall")];
        if (SheetFiles.AllExtensions.Contains(extension))
        {
            var own = $"{folder}/{Path.GetFileNameWithoutExtension(path).ToLowerInvariant()}";
            return inputs.IsInFolder(own)
                ? [new(own, "its name says so")]
                : new SheetRoles(files, inputs.Tables).Of(path);
        }

        ReceivedPart part = extension switch
        {
            ".ags" => new("strata", "it is an AGS file"),
            ".asc" or ".tif" or ".tiff" => OfRaster(path),
            ".png" or ".jpg" or ".jpeg" when isPlaced => new("basemap", "it is a picture with a world file"),
            ".png" or ".jpg" or ".jpeg" when folder is "photos" or "figures" => new(folder, "its folder says so"),
            ".jpg" or ".jpeg" => new("photos", "it is a photograph"),
            ".png" => ReceivedPart.Doubtful("is a picture, and could be one of the photos or the figures"),
            ".md" when folder is "text" or "chapters" => new(folder, "its folder says so"),
            ".md" or ".pdf" when folder == "appendices" => new(folder, "its folder says so"),
            ".zip" => new(null, "is damaged, or holds nothing") { IsDamaged = true },
            ".pdf" => new(null, "is not in a format that is read, but can be bound in as one of the appendices"),
            _ => new(null, "is not in a format that is read"),
        };
        return [part];
    }

    /// <summary>
    /// Whether a file is a published map, told by its name alone, since it may cover a whole country.
    /// </summary>
    private static bool IsMap(string path, string? folder)
    {
        var isLayer = InputFiles.Extension(path) is ".shp" or ".gpkg" or ".geojson" or ".tif" or ".tiff" or ".asc";
        var name = Path.GetFileNameWithoutExtension(path);
        return isLayer && folder != "factors" && RoleNames.IsOfMap(name) && !RoleNames.Mentions(name, "probe", "depth");
    }

    private bool IsRainfall(string path)
    {
        var extension = InputFiles.Extension(path);
        if (
            SheetFiles.TableExtensions.Contains(extension)
            && RoleNames.Mentions(Path.GetFileNameWithoutExtension(path), "rain", "rainfall")
        )
        {
            return true;
        }

        return extension is ".csv" or ".txt" && PublishedRain.Of(files.ReadText(path) ?? "") is not null;
    }

    private ReceivedPart OfRaster(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        var raster = new TileOpener(RasterMeasure.Terrain, files, new FindingList()).ReadHeader(path);
        var grid = raster?.Crs?.Known is { } crs && CoordinateSystems.IsTrueToScale(crs) ? crs : null;
        if (inputs.Rasters.FirstOrDefault(input => RoleNames.Mentions(name, input)) is { } named)
            return new ReceivedPart(named, "its name says so") { Grid = grid };
        if (RoleNames.IsOfOtherGrid(name))
            return ReceivedPart.Doubtful("is a grid, but its name says that it does not hold elevations");
        if (RoleNames.IsOfPicture(name) || raster?.UnreadBands >= 2)
            return new ReceivedPart("basemap", "it is a map or a photograph") { Grid = grid };
        if (RoleNames.IsOfTerrain(path))
            return new ReceivedPart("terrain", "its name says so") { Grid = grid };

        return raster is null
            ? ReceivedPart.Doubtful("could not be read as a grid") with
            {
                IsDamaged = InputFiles.Extension(path) == ".asc",
            }
            : new ReceivedPart("terrain", "it is a grid of one band, taken as elevations") { Grid = grid };
    }
}
