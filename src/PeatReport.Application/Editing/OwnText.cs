using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;

namespace PeatReport.Application.Editing;

/// <summary>A piece of the engineer's own prose, with its place in a document.</summary>
/// <param name="Anchor">The label of the heading that it falls under.</param>
internal sealed record OwnText(string Path, string Title, string Document, string Anchor, bool IsRequired = false)
{
    private const string Report = "report";
    private const string Survey = "survey-report";
    private const string Plan = "management-plan";

    private static readonly OwnText[] Asked =
    [
        Of("development", "The development", Report, "development") with
        {
            IsRequired = true,
        },
        Of("desk-study", "Desk study", Report, "desk-study") with
        {
            IsRequired = true,
        },
        Of("walkover", "Walkover", Report, "fieldwork") with
        {
            IsRequired = true,
        },
        Of("summary", "Summary", Report, "summary"),
        Of("topography", "Topography", Report, "desk-study"),
        Of("geology", "Geology and soils", Report, "desk-study"),
        Of("hydrology", "Hydrology", Report, "desk-study"),
        Of("land-use", "Land use", Report, "desk-study"),
        Of("geomorphology", "Geomorphology", Report, "desk-study"),
        Of("ground-investigation", "Ground investigation", Report, "fieldwork"),
        Of("risk", "Risk", Report, "risk"),
        Of("construction", "Proposed construction", Report, "mitigation"),
        Of("conclusions", "Conclusions", Report, "conclusions"),
        Of("survey-design", "Design of the survey", Survey, "survey-design"),
        Of("management-summary", "Summary of the plan", Plan, "management-summary"),
        Of("management-policy", "Policy", Plan, "management-policy"),
        Of("avoidance", "Avoidance", Plan, "avoidance"),
        Of("reuse", "Reuse and storage", Plan, "reuse"),
        Of("handling", "Handling", Plan, "handling"),
        Of("management-conclusions", "Conclusions of the plan", Plan, "management-conclusions"),
    ];

    /// <summary>What its file holds. Empty where there is none.</summary>
    public string Text { get; private init; } = "";

    /// <summary>The texts that the built-in templates ask for, and then any others that the site has.</summary>
    public static IReadOnlyList<OwnText> AllOf(IFileSource site)
    {
        var files = new InputFiles(site, new FindingList());
        var held = ((string[])["text", "chapters", "appendices"])
            .SelectMany(files.Under)
            .Where(path => InputFiles.Extension(path) == ".md")
            .ToList();
        OwnText AsHeld(OwnText text) =>
            text with
            {
                Path = held.Find(path => Spelling.Fold(path) == Spelling.Fold(text.Path)) ?? text.Path,
            };

        var asked = Asked.Select(AsHeld).ToList();
        var others = held.Except(asked.Select(text => text.Path))
            .Order(NaturalOrder.Instance)
            .Select(path => new OwnText(path, FileTitle.Of(path), Report, OwnParts.LabelFor(FileTitle.Of(path))));
        return
        [
            .. asked
                .Concat(others)
                .Select(text =>
                    text with
                    {
                        Text = held.Contains(text.Path)
                            ? files.ReadText(text.Path)?.ReplaceLineEndings("\n") ?? ""
                            : "",
                    }
                ),
        ];
    }

    private static OwnText Of(string name, string title, string document, string anchor) =>
        new($"text/{name}.md", title, document, anchor);
}

/// <summary>New words for one of the texts, or for a new chapter. With none, its file is removed.</summary>
/// <param name="Before">What it said when the edit began.</param>
internal sealed record TextEdit(string Path, string Before, string After)
{
    public void Save(FolderEditor folder)
    {
        var known = OwnText
            .AllOf(folder.Disk)
            .FirstOrDefault(text => text.Path.Equals(Path, StringComparison.OrdinalIgnoreCase));
        var isNewPart =
            Path.Split('/') is ["chapters" or "appendices", [.., '.', 'm', 'd'] and [not '.', ..] name]
            && FolderNames.IsPlain(name);
        if (known is null && !isNewPart)
            throw new RefusalException($"\"{Path}\" cannot be the name of a text.");

        var file = folder.ReadText(known?.Path ?? Path);
        if (file.Body.ReplaceLineEndings("\n").TrimEnd() != Before.TrimEnd())
        {
            throw new RefusalException(
                "That text has since been changed elsewhere, so nothing was saved. Copy your words, and discard them to see what it now says."
            )
            {
                IsConflict = true,
            };
        }

        var words = $"{After.TrimEnd()}\n".ReplaceLineEndings(file.LineEnd);
        folder.Save(
            string.IsNullOrWhiteSpace(After) ? new FileEdit(file.Path, null) : FileEdit.Of(file.WithBody(words))
        );
    }
}
