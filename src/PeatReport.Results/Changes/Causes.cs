using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>A kind of change to the inputs that can alter an element's result.</summary>
internal enum Cause
{
    Move,
    Survey,
    Parameters,
    Observations,
    OtherData,
}

/// <summary>What was changed in the inputs, and which of those changes can have reached an element.</summary>
internal sealed class Causes(ChangeSet changes)
{
    /// <summary>The files of these roles hold no data, or data that is compared item by item.</summary>
    private static readonly string[] ToldElsewhere =
    [
        "settings",
        "layout",
        "probes",
        "observations",
        "text",
        "photos",
        "figures",
        "templates",
        "chapters",
        "appendices",
        "style",
        "logo",
        "basemap",
        "sidecar",
        "archive",
    ];

    /// <summary>The files of these roles are described in the report, and alter no rating.</summary>
    private static readonly string[] OnlyDescribed = ["maps", "rainfall"];

    private readonly MultiPoint changedProbes = new([
        .. changes
            .Probes.SelectMany(probe => new[] { probe.Before, probe.After })
            .OfType<ProbeEntry>()
            .Select(probe => new Point(probe.Easting, probe.Northing)),
    ]);

    /// <summary>The roles of the other files of data that differ, such as the terrain.</summary>
    public IReadOnlyList<string> OtherData { get; } = changes.AffectsResults ? ChangedRoles(changes) : [];

    /// <summary>The elements that are in both versions, and whose observations differ.</summary>
    public IEnumerable<ElementChange> Reobserved => changes.Elements.Where(IsReobserved);

    /// <summary>
    /// Every change that can have reached an element. Empty for one that was added or removed, and where the change
    /// cannot be told, as for a new width in the layout.
    /// </summary>
    public List<Cause> Of(ElementChange change)
    {
        if (change.Before is null || change.After is null)
            return [];

        var reachMetres = changes.After.Rules.MaxDistanceM;
        bool IsNearSurvey(ElementEntry element) =>
            element.Shape()?.IsWithinDistance(changedProbes, reachMetres) != false;
        (Cause Cause, bool Applies)[] tests =
        [
            (Cause.Move, change.Movement is not null),
            (Cause.Survey, changes.Probes.Count > 0 && (IsNearSurvey(change.Before) || IsNearSurvey(change.After))),
            (Cause.Parameters, changes.Settings.Count > 0),
            (Cause.Observations, IsReobserved(change)),
            (Cause.OtherData, OtherData.Except(OnlyDescribed).Any()),
        ];
        return [.. tests.Where(test => test.Applies).Select(test => test.Cause)];
    }

    /// <summary>Whether an element's class or rating differs, and more than one change can have done that.</summary>
    public bool AreSeveralAt(ElementChange change) => change.IsRegraded && Of(change).Count > 1;

    private static bool IsReobserved(ElementChange change) =>
        change is { Before: { } before, After: { } after } && before.Observations?.Digest != after.Observations?.Digest;

    private static List<string> ChangedRoles(ChangeSet changes)
    {
        var paths = changes.Files.Select(file => file.Path).ToList();
        bool HasChanged(FileReadEntry file) =>
            paths.Exists(path => file.Path == path || file.Path.StartsWith(path + "/", StringComparison.Ordinal));

        FileReadEntry[] read = [.. changes.Before.FilesRead ?? [], .. changes.After.FilesRead ?? []];
        var roles = read.Where(HasChanged).Select(file => file.Role.Split('/')[0]);
        return [.. roles.Except(ToldElsewhere).Order(StringComparer.Ordinal)];
    }
}
