using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Starting;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Values;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Workbench.Receiving;

/// <summary>
/// Sorts dropped files as <c>init --from</c> does, with the user's corrections, and makes a site of them.
/// </summary>
internal sealed class UploadIntake
{
    /// <summary>
    /// Stand-in design values, so that the files can be tried before the real ones are known. They are never written.
    /// </summary>
    private static readonly DesignParameters PlaceholderParameters = new(8, 4, 25);

    private readonly FindingList findings = new();
    private readonly IntakeForm form;
    private readonly InputFiles files;
    private readonly IntakeSorter receiver;
    private readonly List<ReceivedFile> sorted;
    private readonly CoordinateSystem? grid;

    public UploadIntake(Uploads uploads, IntakeForm form)
    {
        if (!RiskMethods.Names.Contains(form.Method))
            throw new RefusalException($"\"{form.Method}\" is not a risk method.");

        this.form = form;
        files = new InputFiles(uploads, findings);
        receiver = new IntakeSorter(files, RiskMethods.Readers);
        sorted = [.. receiver.Sort().Select(Corrected)];
        grid = GridNamed(form.Grid) ?? NewSites.StatedGrid(sorted);
    }

    public IntakeReview Review(DateOnly today)
    {
        var blockers = Blockers().ToList();
        if (blockers.Count == 0)
            findings.AddAll(NewSites.Try(SiteWith("New site", PlaceholderParameters, today)));

        var missing = NewSites.MissingFrom(sorted).Select(each => $"No {each.Role}: {each.Effect}.");
        return new IntakeReview(
            [.. sorted.SelectMany(file => file.Parts, Reviewed)],
            receiver.Roles,
            grid?.Name,
            blockers,
            [.. missing],
            [.. findings.Sorted().Select(ListedFinding.Of)]
        );
    }

    /// <summary>Makes the site, and returns its folder, which is new. With errors, nothing is written.</summary>
    public string Create(NewSiteForm details, DateOnly today)
    {
        List<string> faults = [.. Blockers()];
        if (string.IsNullOrWhiteSpace(details.Name))
            faults.Add("Give the site a name.");
        if (!Path.IsPathFullyQualified(details.Parent))
            faults.Add("Give the whole path of the folder to make it in.");
        if (faults.Count > 0)
            throw new RefusalException("The site was not made.") { Details = faults };

        var name = details.Name.ReplaceLineEndings(" ").Trim();
        var parameters = new DesignParameters(
            details.UndrainedStrengthKpa,
            details.CohesionKpa,
            details.FrictionAngleDeg
        );
        var site = SiteWith(name, parameters, today);

        // A file that could not be read, and so is left out, does not stop the rest.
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

    private static CoordinateSystem? GridNamed(string code) =>
        code.Length == 0
            ? null
            : CoordinateSystems.Read(new Field("grid", code, default, new FindingList()))
                ?? throw new RefusalException($"\"{code}\" is not a grid that is known.");

    private NewSite SiteWith(string name, DesignParameters parameters, DateOnly date) =>
        new(sorted, files.Open, new SiteChoices(name, form.Method, grid!, parameters, date));

    private IEnumerable<string> Blockers()
    {
        if (!sorted.Any(file => file.Used.Any(part => part.Role == "probes")))
            yield return "No file is taken for the probes. Add one, or choose that role for one.";
        if (grid is null)
            yield return "The files do not agree on a grid, or state none. Choose the site's grid.";
    }

    private ReceivedFile Corrected(ReceivedFile file) =>
        file with
        {
            Parts = [.. file.Parts.Select(part => Corrected(file, part))],
        };

    private ReceivedPart Corrected(ReceivedFile file, ReceivedPart guessed)
    {
        var part = guessed;
        if (form.Roles.TryGetValue(NewSites.NameOf(file, part), out var role))
        {
            if (role.Length > 0 && !receiver.Roles.Contains(role) && role != guessed.Role)
                throw new RefusalException($"\"{role}\" is not a role.");

            part = part with { Role = role.Length == 0 ? null : role, Why = "you said so", IsInDoubt = false };
        }

        if (!form.Readings.TryGetValue($"{file.Path}|{part.Role}", out var reading))
            return part;

        var unit = reading.DepthUnit is "m" or "cm" or "mm" ? reading.DepthUnit : null;
        return part with { Correction = new Correction(reading.Columns, unit, GridNamed(reading.Grid)) };
    }

    private ReviewedPart Reviewed(ReceivedFile file, ReceivedPart part)
    {
        var preview = PartPreview.Of(files, file.Path, part, grid);
        var isPlaced = part.Role is not (null or "observations" or "controls" or "moves" or "rainfall");
        var hasSettings = InputNames.Shared.Tables.Concat(InputNames.Shared.Rasters).Contains(part.Role);
        return new ReviewedPart(NewSites.NameOf(file, part), file.Path, part.Role, part.Why)
        {
            Headers = preview.Headers,
            FirstRows = preview.FirstRows,
            RowCount = preview.RowCount,
            Columns = hasSettings ? preview.Columns : [],
            Outline = part.Role is null ? Outline.None : Outline.Of(preview.Shapes),
            TakesDepthUnit = NewSites.RolesWithDepths.Contains(part.Role) && preview.Headers.Count > 0,
            TakesGrid = isPlaced && hasSettings,
        };
    }
}
