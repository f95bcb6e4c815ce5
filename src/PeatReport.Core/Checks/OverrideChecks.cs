using PeatReport.Core.Diagnostics;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Checks for mistakes in the parameters that probes override.</summary>
internal static class OverrideChecks
{
    private const int ShortestSeries = 4;

    /// <summary>The widest gap within a series, in rows. The rows between may have been cleared or corrected.</summary>
    private const int MaxGapInSeries = 10;

    public static IReadOnlyList<Check> All { get; } =
    [
        new(
            FindingCodes.FillDown,
            CheckGroup.Data,
            FillDowns,
            "a cell may have been dragged down the column: restore the values"
        ),
        new(
            FindingCodes.BoldOverride,
            CheckGroup.Data,
            BoldOverrides,
            "elements are judged without it: give the reason in the probe's comment"
        ),
    ];

    private static IEnumerable<CheckFinding> FillDowns(CheckContext context) =>
        from parameter in ParameterName.All
        from inFile in context.Site.Probes.GroupBy(probe => probe.Source.File)
        from finding in FillDowns(parameter, inFile, context.Site.Parameters)
        select finding;

    /// <summary>
    /// Finds overrides that change by one step for each row, as a spreadsheet's fill-down leaves them.
    /// </summary>
    private static IEnumerable<CheckFinding> FillDowns(
        ParameterName parameter,
        IEnumerable<Probe> probes,
        DesignParameters design
    )
    {
        var rows = probes
            .Select((probe, row) => new Override(probe, row, parameter.Value(probe.Parameters)))
            .Where(entry => entry.Value != parameter.Value(design))
            .ToList();
        var first = 0;
        while (first + 1 < rows.Count)
        {
            var step = Step(rows[first], rows[first + 1]);
            var last = first + 1;
            while (last + 1 < rows.Count && Step(rows[last], rows[last + 1]) == step)
                last++;

            if (step != 0 && last - first + 1 >= ShortestSeries)
                yield return Series(parameter, rows[first], rows[last], step);
            first = last;
        }
    }

    /// <summary>The change for each row; 0 where the two are too far apart to be in one series.</summary>
    private static double Step(Override from, Override to)
    {
        var rows = to.Row - from.Row;
        return rows <= MaxGapInSeries ? Math.Round((to.Value - from.Value) / rows, 9) : 0;
    }

    private static CheckFinding Series(ParameterName parameter, Override first, Override last, double step)
    {
        var run =
            $"runs from {first.Value:0.###} at \"{first.Probe.Id}\" to {last.Value:0.###} at \"{last.Probe.Id}\", "
            + $"changing by {step:0.###} with each row";
        return new CheckFinding(parameter.Key, first.Probe.Source, $"the column {parameter.Key} {run}")
        {
            InWords = $"the {parameter.Words} {run}",
        };
    }

    private static IEnumerable<CheckFinding> BoldOverrides(CheckContext context)
    {
        var unexplained = context.Site.Probes.Where(probe => probe.HasPeat && probe.Comment is null);
        foreach (var probe in unexplained)
        {
            foreach (var parameter in ParameterName.All)
            {
                var value = parameter.Value(probe.Parameters);
                var design = parameter.Value(context.Site.Parameters);
                if (Math.Sign(value - design) != parameter.UnsafeSign)
                    continue;

                var fault = $"which is less cautious than the design value of {design:0.###}, and no comment says why";
                var finding = CheckFindings.At(probe, $"has {parameter.Key} {value:0.###}, {fault}");
                yield return finding with
                {
                    InWords =
                        $"the {parameter.Words} at {CheckFindings.NameOf(probe)} is {parameter.Print(value)}, {fault}",
                };
            }
        }
    }

    private sealed record Override(Probe Probe, int Row, double Value);
}
