using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Binding;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Content;

/// <summary>Reads the engineer's own chapters and appendices, in the order of their names.</summary>
internal sealed partial class OwnParts(InputFiles files, ContentFolders content, FindingList findings)
{
    public OwnDocument AddTo(OwnDocument document) =>
        document with
        {
            Chapters = Read("chapters", ".md"),
            Appendices = Read("appendices", ".md", ".pdf"),
        };

    private List<OwnPart> Read(string folder, params string[] extensions)
    {
        var paths = content.Readable(files.Under(folder), extensions).Order(NaturalOrder.Instance);
        return
        [
            .. paths
                .Select(path => InputFiles.Extension(path) == ".pdf" ? ReadPdf(path) : ReadText(path))
                .OfType<OwnPart>(),
        ];
    }

    private OwnPart? ReadPdf(string path)
    {
        var pdf = files.ReadBytes(path) is { } bytes ? PdfPages.Read(path, bytes, findings) : null;
        return pdf is null ? null : new OwnPart(path, FileTitle.Of(path), LabelFor(FileTitle.Of(path))) { Pdf = pdf };
    }

    private OwnPart? ReadText(string path)
    {
        if (files.ReadText(path)?.ReplaceLineEndings("\n") is not { } text)
            return null;

        // The first line of dashes is kept, as a blank, so that messages give the right line.
        var front = FrontMatter().Match(text);
        var keys = front.Success ? YamlFile.Parse($"\n{front.Groups["keys"].Value}", path, findings) : null;
        keys ??= new YamlMap(null, new Place(path), findings);

        var title = keys["title"].Text ?? FileTitle.Of(path);
        var part = new OwnPart(path, title, LabelFor(keys["label"].Text ?? title))
        {
            Text = new SourceText(path, WithoutTitle(Blanked(text, front), title)),
            After = (keys["after"].Text ?? keys["follows"].Text) is { } chapter
                ? (chapter, keys.PlaceOf(keys.Has("after") ? "after" : "follows"))
                : null,
        };
        keys.RejectUnknownKeys();
        return part;
    }

    /// <summary>
    /// A text without a first heading that only repeats the title, which would make a section of the same name.
    /// </summary>
    private static string WithoutTitle(string text, string title)
    {
        var first = FirstHeading().Match(text);
        return Spelling.Fold(first.Groups["title"].Value) == Spelling.Fold(title) ? Blanked(text, first) : text;
    }

    private static string Blanked(string text, Match start) =>
        new string('\n', start.ValueSpan.Count('\n')) + text[start.Length..];

    public static string LabelFor(string title) =>
        NotInLabels().Replace(title.ToLowerInvariant(), "-").Trim('-') is { Length: > 0 } label ? label : "untitled";

    [GeneratedRegex(@"\A---[ \t]*\n(?<keys>\s*[\w#].*?\n)(---|\.\.\.)[ \t]*(\n|\z)", RegexOptions.Singleline)]
    private static partial Regex FrontMatter();

    [GeneratedRegex(@"\A\s*#+ (?<title>[^\n{]*)(?=\n|\z)")]
    private static partial Regex FirstHeading();

    [GeneratedRegex(@"[^\p{L}0-9]+")]
    private static partial Regex NotInLabels();
}
