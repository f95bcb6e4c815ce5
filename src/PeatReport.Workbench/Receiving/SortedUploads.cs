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

/// <summary>Dropped files, sorted as <c>init --from</c> does, with the user's corrections.</summary>
internal sealed class SortedUploads
{
    private readonly IntakeSorter sorter;

    public SortedUploads(Uploads uploads, IntakeForm form)
    {
        (Uploads, Form) = (uploads, form);
        Files = new InputFiles(uploads, new FindingList());
        sorter = new IntakeSorter(Files, RiskMethods.Readers);
        Received =
        [
            .. sorter
                .Sort()
                .Select(file =>
                    file with
                    {
                        Parts = [.. file.Parts.Select(part => Corrected(NewSites.NameOf(file, part), part))],
                    }
                ),
        ];
    }

    public Uploads Uploads { get; }

    public IntakeForm Form { get; }

    public InputFiles Files { get; }

    public IReadOnlyList<ReceivedFile> Received { get; }

    public IReadOnlySet<string> Roles => Received.SelectMany(file => file.Used, (_, part) => part.Role!).ToHashSet();

    /// <summary>A sentence for each file that cannot be read, and that the user has not chosen to do without.</summary>
    public IEnumerable<string> Unreadable =>
        Received.SelectMany(
            file => file.Parts.Where(part => part.IsDamaged),
            (file, _) => $"{file.Path} cannot be read. Add a sound copy, or remove it."
        );

    public static CoordinateSystem? GridNamed(string code) =>
        code.Length == 0
            ? null
            : CoordinateSystems.Read(new Field("grid", code, default, new FindingList()))
                ?? throw new RefusalException($"\"{code}\" is not a grid that is known.");

    public IntakeReview Review(CoordinateSystem? grid, IReadOnlyList<string> blockers, IEnumerable<Finding> findings) =>
        new(
            [.. Received.SelectMany(file => file.Parts, (file, part) => Reviewed(file, part, grid))],
            sorter.Roles,
            grid?.Name,
            blockers,
            [],
            [
                .. findings.Select(finding =>
                    ListedFinding.Of(finding) with
                    {
                        Remedy = null,
                        Hint = Remedies.ForLists(finding.Hint),
                    }
                ),
            ]
        );

    private ReceivedPart Corrected(string name, ReceivedPart guessed)
    {
        var part = guessed;
        if (Form.Roles.TryGetValue(name, out var role))
        {
            if (role.Length > 0 && !sorter.Roles.Contains(role) && role != guessed.Role)
                throw new RefusalException($"\"{role}\" is not a role.");

            part = part with
            {
                Role = role.Length == 0 ? null : role,
                Why = "you said so",
                IsInDoubt = false,
                IsDamaged = false,
            };
        }

        if (!Form.Readings.TryGetValue($"{name}|{part.Role}", out var reading))
            return part;

        static string? Said(string text) => text.Length > 0 ? text : null;
        return part with
        {
            Correction = new(reading.Columns, Said(reading.DepthUnit), GridNamed(reading.Grid))
            {
                SlopeUnit = Said(reading.SlopeUnit),
                Kinds = reading.Kinds,
            },
        };
    }

    private ReviewedPart Reviewed(ReceivedFile file, ReceivedPart part, CoordinateSystem? grid)
    {
        var preview = PartPreview.Of(Files, file.Path, part, grid);
        var isPlaced = part.Role is not (null or "observations" or "controls" or "moves" or "rainfall" or "laboratory");
        var hasSettings = InputNames.Shared.Tables.Concat(InputNames.Shared.Rasters).Contains(part.Role);
        return new ReviewedPart(NewSites.NameOf(file, part), file.Path, part.Role, part.Why)
        {
            Headers = preview.Headers,
            FirstRows = preview.FirstRows,
            RowCount = preview.RowCount,
            Columns = hasSettings ? preview.Columns : [],
            Kinds = part.Role == "layout" ? preview.Kinds : [],
            Outline = part.Role is null ? Outline.None : Outline.Of(preview.Shapes),
            IsDamaged = part.IsDamaged,
            IsInDoubt = part.IsInDoubt,
            TakesDepthUnit = NewSites.RolesWithDepths.Contains(part.Role) && preview.Headers.Count > 0,
            TakesGrid = isPlaced && hasSettings,
        };
    }
}
