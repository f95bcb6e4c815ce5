using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Core.Matching;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Results.Changes;
using PeatReport.Results.Comparing;
using PeatReport.Results.Entries;

namespace PeatReport.Application.History;

/// <summary>Compares two sets of results by what they mean.</summary>
internal static class Comparison
{
    public static ChangeSet Of(ResultsFile before, Manifest madeBefore, ResultsFile after, Manifest madeAfter)
    {
        var elements = ElementComparison.Of(before, after, madeAfter.IdChangesSince(madeBefore));
        var changes = new ChangeSet(before, after)
        {
            Elements = elements,
            Areas = [],
            Settings = SettingComparison.Of(before, after),
            Probes = ProbeComparison.Of(before, after),
            Quantities = [],

            // Two versions need not have the same keys.
            OtherResults = madeBefore.Version == madeAfter.Version ? OtherResults(before, after) : [],
            Files = Files(madeBefore, madeAfter),
            Losses = ElementComparison.LossesIn(before, after, elements),
            Programs = (madeBefore.Version, madeAfter.Version),
        };

        // These name elements, so need to know which have been renamed.
        return changes with
        {
            Areas = AreaComparison.Of(changes),
            Quantities = QuantityComparison.Of(changes),
        };
    }

    public static IReadOnlyList<FileChange> Files(Manifest before, Manifest after)
    {
        static List<FileDigest> OwnInputs(Manifest manifest) =>
            [.. manifest.Inputs.Where(file => !IssuedFolder.IsEarlierRevision(file))];

        var changes = new Pairing<FileDigest>(OwnInputs(before), OwnInputs(after))
            .By(file => file.Path)
            .Pairs.Where(pair => pair.Before != pair.After)
            .Select(pair => new FileChange(Pair.ChangeOf(pair), Pair.Latest(pair).Path));
        return [.. changes.OrderBy(change => change.Path, NaturalOrder.Instance)];
    }

    private static IReadOnlyList<string> OtherResults(ResultsFile before, ResultsFile after)
    {
        // What has a comparison of its own is left out, and so is what only describes the files.
        ResultsFile Rest(ResultsFile results) =>
            results with
            {
                Verdict = before.Verdict,
                Site = before.Site,
                Parameters = before.Parameters,
                Rules = before.Rules,
                RestrictedAreas = [],
                Probes = [],
                Elements = [],
                Findings = [],
                Checks = null,
                FilesRead = null,
            };

        return EntryComparer.DifferingKeys(Rest(before), Rest(after), ResultsContext.Default.ResultsFile);
    }
}
