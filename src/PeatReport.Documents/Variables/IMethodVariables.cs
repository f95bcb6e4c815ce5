using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Risk;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>Gives a risk method's results to its templates.</summary>
internal interface IMethodVariables
{
    /// <summary>
    /// Whether the method has a sheet for each element, which takes the photographs that are named for it.
    /// </summary>
    bool ShowsPhotosByElement => false;

    IPluginValues OfElement(ElementRisk risk, Labels labels);

    /// <param name="elements">The elements, in the order that sentences name them.</param>
    IPluginValues OfSite(Assessment assessment, IReadOnlyList<ElementVariables> elements, Labels labels);
}
