using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Desk;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;

namespace PeatReport.Inputs.Settings;

/// <summary>
/// What site.yaml says. Where it has errors these hold stand-ins, so that the tables can still be checked.
/// </summary>
internal sealed record SiteSettings(Project Project, DesignParameters Parameters, Place ParametersPlace)
{
    public required bool StatesCountry { get; init; }

    /// <summary>Every method, each with its scales and settings.</summary>
    public required IReadOnlyList<IMethodSetup> Methods { get; init; }

    /// <summary>The method that the site uses.</summary>
    public required IMethodSetup Chosen { get; init; }

    public required Place MethodPlace { get; init; }

    public required IReadOnlyList<Acceptance> Accepted { get; init; }

    public required IReadOnlyList<ParameterSet> ParameterSets { get; init; }

    public required FloatingLoad FloatingLoad { get; init; }

    public required SectionKeys Sections { get; init; }

    public required SurveyKeys Surveys { get; init; }

    public required ManagementSettings? Management { get; init; }

    public required EarthworkSettings Earthworks { get; init; }

    public required GroundRules GroundRules { get; init; }

    public required GridSettings Grid { get; init; }

    public required DeskSettings Desk { get; init; }

    /// <summary>The document's settings, with no chapters or appendices yet.</summary>
    public required OwnDocument Document { get; init; }

    public required ILookup<string, InputSettings> Inputs { get; init; }
}
