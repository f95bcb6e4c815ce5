using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

internal sealed class ProjectVariables(Site site, string method, Theme theme, Labels labels, string version)
{
    public string Name => site.Project.Name;

    public string? Client => site.Project.Client;

    public string? Location => site.Project.Location;

    public string? Notice => site.Project.Notice;

    /// <summary>Whether the layout is still the invented one that init wrote.</summary>
    public bool HasExampleLayout => site.Project.HasExampleLayout;

    public string Country => site.Project.Country.Key();

    public string Method => method;

    /// <summary>What a report by this method is called.</summary>
    public string Title => labels[$"title_{Method}"];

    public string Crs => site.Project.Crs.ToString();

    public string CrsName => site.Project.Crs.Name;

    public string? Firm => theme.Firm;

    public string ProgramVersion => version;

    public RevisionVariables Revision => Revisions[^1];

    public IReadOnlyList<RevisionVariables> Revisions { get; } =
    [
        .. site.Project.Revisions.Select(entry => new RevisionVariables(
            entry.Id,
            Numbers.Date(entry.Date),
            entry.Description,
            entry.Prepared,
            entry.Checked,
            entry.Approved
        )),
    ];
}

internal sealed record RevisionVariables(
    string Id,
    string Date,
    string? Description,
    string? Prepared,
    string? Checked,
    string? Approved
);
