using PeatReport.Core.Diagnostics;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Building;

/// <summary>
/// Findings that name what the report does not use: a stray file, or a hidden sheet or layer. Those names may be
/// private, so they are for the terminal and the workbench, and outputs give only a count.
/// </summary>
internal static class PrivateFindings
{
    /// <summary>The site folder itself.</summary>
    private static readonly Place Site = new(".");

    private static readonly Dictionary<string, string> Subjects = new()
    {
        [FindingCodes.UnreadFile.Name] = "files that were not read",
        [FindingCodes.HiddenSheet.Name] = "hidden sheets that were left out",
        [FindingCodes.HiddenLayer.Name] = "hidden layers that were left out",
    };

    /// <summary>The findings as outputs give them, worst first.</summary>
    public static IReadOnlyList<Finding> Counted(IEnumerable<Finding> findings)
    {
        var byPrivacy = findings.ToLookup(finding => Subjects.ContainsKey(finding.Code));
        var counts =
            from finding in byPrivacy[true]
            let place = finding.Code == FindingCodes.UnreadFile.Name ? Site : new Place(finding.Place.File)
            group finding by (finding.Severity, finding.Code, Place: place) into alike
            let message = $"{Subjects[alike.Key.Code]}: {alike.Count()}"
            select alike.First() with
            {
                Place = alike.Key.Place,
                Message = message,
                Hint = "peatreport check names them",
            };

        return Sorted(byPrivacy[false].Concat(counts));
    }

    /// <summary>Files that were not read are not frozen, so a rebuild takes their counts from the issued results.</summary>
    public static IReadOnlyList<Finding> AsIssued(IEnumerable<Finding> rebuilt, IEnumerable<FindingEntry> issued)
    {
        var counts =
            from entry in issued
            where entry.Code == FindingCodes.UnreadFile.Name
            let severity = entry.Severity == Severity.Warning.Key() ? Severity.Warning : Severity.Note
            select Finding.Of(severity, FindingCodes.UnreadFile, new Place(entry.File), entry.Message, entry.Hint);
        return Sorted(Counted(rebuilt).Where(finding => finding.Code != FindingCodes.UnreadFile.Name).Concat(counts));
    }

    private static IReadOnlyList<Finding> Sorted(IEnumerable<Finding> findings)
    {
        var list = new FindingList();
        foreach (var finding in findings)
            list.Add(finding);
        return list.Sorted();
    }
}
