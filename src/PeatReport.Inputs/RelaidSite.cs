using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Templates;

namespace PeatReport.Inputs;

/// <summary>A site with another layout, just as it would be read if that layout were a layer in its folder.</summary>
internal static class RelaidSite
{
    public static Site Of(
        Site site,
        IReadOnlyList<Element> layout,
        IFileSource source,
        IReadOnlyList<IMethodReader> methods
    )
    {
        // The folder has been read once, and has had its findings.
        var discarded = new FindingList();
        var relaid = site with { Elements = [.. layout.Select(element => ElementParts.Filled(element, discarded))] };
        if (site.Terrain is not { } terrain || relaid.Extent.Equals(site.Extent))
            return relaid;

        // How much terrain is read depends on where the works reach.
        var files = new InputFiles(source, discarded);
        var settings = SiteYaml.Read(files, methods, new TemplateFolder(files, null, discarded), discarded)
            ?? throw new IOException($"{SiteYaml.FileName} changed while it was being used");
        var locator = new InputLocator(files, settings.Inputs, discarded);
        var reader = new MosaicReader(
            RasterMeasure.Terrain,
            files,
            locator,
            discarded,
            settings.Grid.TerrainCellMetres
        );
        var mosaic = reader.Read(relaid) ?? throw new IOException($"{terrain.File} changed while it was being used");
        return relaid with { Terrain = terrain with { ElevationMetres = mosaic.Values } };
    }
}
