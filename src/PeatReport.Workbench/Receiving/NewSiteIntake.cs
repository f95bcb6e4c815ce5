using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Starting;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Intake;

namespace PeatReport.Workbench.Receiving;

/// <summary>Makes a site of dropped files.</summary>
internal sealed class NewSiteIntake(SortedUploads sorted, DateOnly today)
{
    /// <summary>Stand-in design values, so that the files can be tried before the real ones are known. They are never written.</summary>
    private static readonly DesignParameters PlaceholderParameters = new(8, 4, 25);

    private readonly CoordinateSystem? grid = SortedUploads.GridNamed(sorted.Form.Grid)
        ?? NewSites.StatedGrid(sorted.Received);

    public IntakeReview Review()
    {
        var canTry = grid is not null && sorted.Roles.Contains("probes");
        var findings = canTry ? NewSites.Try(SiteWith("New site", PlaceholderParameters)).Sorted() : [];
        var missing = NewSites.MissingFrom(sorted.Received).Select(each => $"No {each.Role}: {each.Effect}.");
        return sorted.Review(grid, [.. Blockers()], findings) with { Missing = [.. missing] };
    }

    /// <summary>Makes the site, and returns its folder, which is new. With errors, nothing is written.</summary>
    public string Create(NewSiteForm details)
    {
        List<string> faults = [.. Blockers()];
        if (string.IsNullOrWhiteSpace(details.Name))
            faults.Add("Give the site a name.");

        if (!Path.IsPathFullyQualified(details.Parent))
            faults.Add("Give the whole path of the folder to make it in.");

        if (faults.Count > 0)
            throw new RefusalException("The site was not made.") { Details = faults };

        var name = details.Name.ReplaceLineEndings(" ").Trim();
        var site = SiteWith(
            name,
            new DesignParameters(details.UndrainedStrengthKpa, details.CohesionKpa, details.FrictionAngleDeg)
        );
        if (NewSites.Try(site) is { HasErrors: true } trial)
        {
            throw RefusalException.Because(
                "The site was not made. Your files are still here, to correct or replace.",
                trial
            );
        }

        var folder = FolderNames.NewIn(details.Parent, name);
        NewSites.Write(site, site.Paths, folder);
        return folder;
    }

    private NewSite SiteWith(string name, DesignParameters parameters) =>
        RiskMethods.Names.Contains(sorted.Form.Method)
            ? new(
                sorted.Received,
                sorted.Files.Open,
                new SiteChoices(name, sorted.Form.Method, grid!, parameters, today)
            )
            : throw new RefusalException($"\"{sorted.Form.Method}\" is not a risk method.");

    private IEnumerable<string> Blockers()
    {
        foreach (var unreadable in sorted.Unreadable)
            yield return unreadable;

        if (!sorted.Roles.Contains("probes"))
            yield return "No file is taken for the probes. Add one, or choose that role for one.";

        if (grid is null)
            yield return "The files do not agree on a grid, or state none. Choose the site's grid.";
    }
}
