using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Layout;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Templates;

namespace PeatReport.Inputs;

/// <summary>A site folder as read. <paramref name="Site"/> is null if the folder has errors; its templates can still be checked.</summary>
/// <param name="Inputs">Every file read from the site folder, its own templates included.</param>
internal sealed record SiteFolder(Site? Site, ReportSources Sources, IReadOnlyList<FileDigest> Inputs, IReadOnlyList<FileDigest> BuiltInTemplates);

internal static class SiteReader
{
    /// <summary>Null where there is no site.yaml that this program can read.</summary>
    public static SiteFolder? Read(IFileSource source, FindingList findings, IFileSource? frozenTemplates = null)
    {
        var files = new InputFiles(source, findings);
        if (SiteYaml.Read(files, findings) is not { } settings)
            return null;

        var templates = new TemplateFolder(files, frozenTemplates is null ? null : new InputFiles(frozenTemplates, findings), findings);
        var locator = new InputLocator(files, settings.Inputs, findings);
        var tables = new TableReader(files, locator, findings);
        var site = ReadTablesAndLayers(settings, new ScaleFiles(templates, findings), tables, findings);
        site = site with { Terrain = new TerrainReader(files, locator, findings).Read(site) };

        var content = new ContentFolders(files, tables, findings);
        var sources = HouseStyle.Read(templates) with
        {
            Texts = content.ReadTexts(),
            Photos = content.ReadImages("photos"),
            Figures = content.ReadImages("figures"),
            BaseMaps = new BaseMapReader(files, locator, findings).Read(site),
        };

        locator.WarnOfStrayData();
        return new SiteFolder(findings.HasErrors ? null : site, sources, files.Digests, templates.BuiltInDigests);
    }

    /// <summary>A folder's templates, theme and labels alone.</summary>
    public static ReportSources ReadStyle(IFileSource source, FindingList findings) => HouseStyle.Read(new TemplateFolder(new InputFiles(source, findings), null, findings));

    private static Site ReadTablesAndLayers(SiteSettings settings, ScaleFiles scales, TableReader tables, FindingList findings)
    {
        var extents = new FileExtents(findings);
        var placer = new RowPlacer(settings.Project.Crs, extents, findings);
        var layers = new MapLayers(tables, placer, findings);
        var method = scales.ReadRegister();
        var (elements, names) = new LayoutTable(placer, findings).Read(tables);
        var site = new Site(settings.Project, settings.Parameters, method, ProbeTable.Read(tables, placer, settings.Parameters, names, findings))
        {
            GroundRules = settings.GroundRules,
            GridSettings = settings.Grid,
            Classes = scales.ReadClasses(),
            Elements = JudgementTables.Attach(elements, tables, names, method, findings),
            Vanes = VaneTable.Read(tables, placer),
            Watercourses = layers.ReadWatercourses(),
            Boundary = layers.ReadBoundary(),
            DrawnRestrictions = layers.ReadRestrictions(),
        };
        extents.ReportMisses();
        return site;
    }
}
