using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>
/// The small files beside a raster that say how to read it. Each is hashed like any input, and a fault in one is
/// reported under its own name.
/// </summary>
internal sealed class Sidecars
{
    private readonly string path;
    private readonly InputFiles files;
    private readonly FindingList findings;

    public Sidecars(string path, InputFiles files, FindingList findings)
    {
        this.path = path;
        this.files = files;
        this.findings = findings;
        Aux = Parse(files.Find($"{path}.aux.xml"), AuxXml.Parse) ?? AuxXml.None;
        ProjectionText = Parse(WithExtension(".prj"), text => text);
    }

    public AuxXml Aux { get; }

    /// <summary>The text of the .prj file, if there is one.</summary>
    public string? ProjectionText { get; }

    /// <summary>Whether a file to place the raster was there, but could not be used.</summary>
    public bool HasFaultyPlacement { get; private set; }

    /// <summary>Reads the placement from a world file, or else from MapInfo's .tab.</summary>
    public AffineTransformation? ReadPlacement()
    {
        var extension = InputFiles.Extension(path);
        var worldFile = WithExtension($".{extension[1]}{extension[^1]}w", $"{extension}w", ".wld");
        var tabFile = WithExtension(".tab");
        var placement = worldFile is null
            ? Parse(tabFile, PlacementFiles.ParseTab)
            : Parse(worldFile, PlacementFiles.ParseWorldFile);
        HasFaultyPlacement = placement is null && (worldFile ?? tabFile) is not null;
        return placement;
    }

    /// <summary>Reads the .msk file, if there is one.</summary>
    public IReadOnlyList<BandOpener> ReadMasks(GridFrame frame)
    {
        if (files.Find($"{path}.msk") is not { } found || files.ReadBytes(found) is not { } bytes)
            return [];
        var mask = InputFault.Catch(found, "a mask", findings, () => new MaskFile(found, bytes, frame));
        return mask is null ? [] : [_ => mask.Open()];
    }

    private string? WithExtension(params string[] extensions) =>
        extensions
            .Select(extension => files.Find(Path.ChangeExtension(path, extension)))
            .FirstOrDefault(found => found is not null);

    private T? Parse<T>(string? sidecar, Func<string, T> parse)
        where T : class =>
        sidecar is not null && files.ReadText(sidecar) is { } text
            ? InputFault.Catch(sidecar, "a raster's sidecar", findings, () => parse(text))
            : null;
}
