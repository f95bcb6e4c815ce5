using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Settings;
using PeatReport.Inputs.Templates;

namespace PeatReport.Inputs;

/// <summary>Where a site looks for its inputs, whether or not anything is there yet.</summary>
/// <param name="Names">
/// The names looked for at the top of the site: each is a folder, or a file with any extension.
/// </param>
/// <param name="Configured">The files and folders that site.yaml points to.</param>
internal sealed record InputPaths(IReadOnlyList<string> Names, IReadOnlyList<string> Configured)
{
    private static readonly string[] Folders =
    [
        "text",
        "photos",
        "figures",
        "chapters",
        "appendices",
        "templates",
        "ags",
    ];

    /// <summary>Finds a site's input paths by reading only site.yaml.</summary>
    public static InputPaths Of(IFileSource site, IReadOnlyList<IMethodReader> methods)
    {
        var unreported = new FindingList();
        var files = new InputFiles(site, unreported);
        var settings = SiteYaml.Read(files, methods, new TemplateFolder(files, null, unreported), unreported);
        var configured = settings?.Inputs.SelectMany(input => input, (_, entry) => entry.File).OfType<string>() ?? [];

        var known = methods.Aggregate(InputNames.Shared, (names, method) => names.And(method.OwnInputs));
        return new InputPaths(
            [.. known.Tables, .. known.Rasters, .. known.Folders, .. Folders],
            [.. configured.Select(path => string.Join('/', OutsidePaths.Parts(path)))]
        );
    }
}
