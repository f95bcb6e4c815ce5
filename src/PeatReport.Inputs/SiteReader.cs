using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layout;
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
    public static SiteFolder? Read(IFileSource source, FindingList findings)
    {
        var files = new InputFiles(source, findings);
        if (SiteYaml.Read(files, findings) is not { } settings)
            return null;

        var templates = new TemplateFolder(files, findings);
        var scales = new ScaleFiles(templates, findings);
        var tables = new TableReader(files, new InputLocator(files, settings.Inputs, findings), findings);
        var content = new ContentFolders(files, tables, findings);

        var method = scales.ReadRegister();
        var (elements, names) = LayoutTable.Read(tables, findings);
        var site = new Site(settings.Project, settings.Parameters, method, ProbeTable.Read(tables, settings.Parameters, names, findings))
        {
            GroundRules = settings.GroundRules,
            DepthClassLimitsMetres = scales.ReadDepthClassLimits(),
            Elements = JudgementTables.Attach(elements, tables, names, method, findings),
            Vanes = VaneTable.Read(tables),
        };

        var sources = new ReportSources(
            templates.ReadTemplates(),
            content.ReadTexts(),
            content.ReadImages("photos"),
            content.ReadImages("figures"),
            HouseStyle.ReadTheme(templates),
            HouseStyle.ReadLabels(templates),
            HouseStyle.ReadPublications(templates));

        return new SiteFolder(findings.HasErrors ? null : site, sources, files.Digests, templates.BuiltInDigests);
    }
}
