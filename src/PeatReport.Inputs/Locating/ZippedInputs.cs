using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Locating;

/// <summary>Puts the files that a zip holds in its place, among the files of one input.</summary>
internal sealed partial class ZippedInputs(
    InputFiles files,
    IReadOnlyCollection<string> extensions,
    FindingList findings
)
{
    /// <summary>
    /// The paths with each zip replaced by its files. A zip beside its own unpacked copy is skipped, or everything in
    /// it would count twice.
    /// </summary>
    public List<string> Unzipped(IReadOnlyList<string> paths)
    {
        List<string> found = [];
        foreach (var path in paths)
        {
            if (!ZipContents.IsZip(path))
                found.Add(path);
            else if (UnpackedCopyOf(path, paths) is { } copy)
                WarnOfCopy(path, copy);
            else
                found.AddRange(DataIn(path));
        }

        return found;
    }

    private string? UnpackedCopyOf(string zip, IReadOnlyList<string> paths)
    {
        var stem = Path.ChangeExtension(zip, null);
        return paths.FirstOrDefault(path =>
            extensions.Contains(InputFiles.Extension(path))
            && (
                path.StartsWith($"{stem}/", StringComparison.OrdinalIgnoreCase)
                || string.Equals(Path.ChangeExtension(path, null), stem, StringComparison.OrdinalIgnoreCase)
            )
        );
    }

    private void WarnOfCopy(string zip, string copy) =>
        findings.Warning(
            FindingCodes.UnreadFile,
            new Place(zip),
            $"was not read: {copy} was taken for its unpacked copy",
            "remove one of them; or, to read both, give them different names in the input's folder"
        );

    private List<string> DataIn(string zip)
    {
        var errorsBefore = findings.ErrorCount;
        var isPaperwork = files.InZip(zip).ToLookup(path => ReadMeOrLicence().IsMatch(Path.GetFileName(path)));
        foreach (var path in isPaperwork[true])
            findings.Note(FindingCodes.UnreadFile, new Place(path), "was not read: it is about the data, by its name");
        if (!isPaperwork[false].Any() && findings.ErrorCount == errorsBefore)
            findings.Warning(FindingCodes.EmptyFile, new Place(zip), "holds no data");
        return [.. isPaperwork[false]];
    }

    /// <summary>
    /// Matches the read-me and licence files that come with downloads, and cannot easily be taken out of a zip.
    /// </summary>
    [GeneratedRegex(
        @"(read[ _-]?me|licen[cs]e|metadata|copyright|citation|terms).*\.(txt|md|xml|json|html?|pdf|rtf|docx?)$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex ReadMeOrLicence();
}
