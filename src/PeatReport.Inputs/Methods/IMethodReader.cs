using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Maps;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Methods;

/// <summary>Reads what only one risk method needs: its scales, its section of site.yaml and its own layers.</summary>
internal interface IMethodReader
{
    /// <summary>The method's name in site.yaml, and its folder under templates.</summary>
    string Name { get; }

    InputNames OwnInputs => new();

    /// <summary>
    /// Reads the method's scales and settings. Every method is opened for every site, so that one folder can hold the
    /// settings of several.
    /// </summary>
    IMethodSetup Open(YamlMap siteYaml, TemplateFolder templates, FindingList findings);
}

/// <summary>A method with its scales and settings, and none of its layers yet.</summary>
internal interface IMethodSetup
{
    IRiskMethod Method { get; }

    /// <summary>
    /// Whether a receptor with no consequence is an error. Otherwise it takes the gravest, with a warning.
    /// </summary>
    bool NeedsConsequences => false;

    /// <summary>
    /// Reads the method's own layers. It is called only for the method that the site uses, once the rest of the site
    /// has been read.
    /// </summary>
    IRiskMethod WithOwnInputs(MethodInputs inputs) => Method;
}

/// <summary>A method that needs nothing but its scales.</summary>
internal sealed record PlainSetup(IRiskMethod Method) : IMethodSetup;

/// <param name="MethodPlace">Where site.yaml chooses the method.</param>
internal sealed record MethodInputs(
    Site Site,
    InputFiles Files,
    InputLocator Locator,
    MapLayers Layers,
    Place MethodPlace
)
{
    /// <summary>Whether the site has a terrain file, even one that could not be read.</summary>
    public bool HasTerrainFile { get; init; }
}
