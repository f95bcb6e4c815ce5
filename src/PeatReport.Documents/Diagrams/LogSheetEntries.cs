using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Diagrams;

/// <summary>Words that belong at a depth on a log.</summary>
internal sealed record LogSheetEntry(double Depth, string Text);

/// <summary>What each column of a log says.</summary>
internal sealed class LogSheetEntries(GroundLog log, Labels labels)
{
    private const double MinGapMetres = 1e-6;

    public IEnumerable<LogSheetEntry> Tests => [.. Samples, .. Vanes];

    public static IEnumerable<LogSheetEntry> VonPost(IEnumerable<Stratum> strata, double sheetTop) =>
        from stratum in strata
        let classes = $"{Class('H', stratum.Humification)} {Class('B', stratum.Wetness)}".Trim()
        where classes.Length > 0
        select new LogSheetEntry(Math.Max(sheetTop, stratum.Top), classes);

    public IEnumerable<LogSheetEntry> Water => log.WaterStrikes.Select(Strike);

    private IEnumerable<LogSheetEntry> Samples =>
        from sample in log.Samples
        group sample.Kind by sample.Depth into kinds
        select AtDepth(kinds.Key, string.Join(", ", kinds.Distinct()));

    private IEnumerable<LogSheetEntry> Vanes =>
        from vane in log.Vanes
        group Numbers.Plain(vane.StrengthKpa) by vane.Depth into strengths
        select AtDepth(strengths.Key, labels.Fill("log_vane", ("values", string.Join(", ", strengths))));

    /// <param name="sheetTop">A stratum that starts above this depth is described again there.</param>
    public IEnumerable<LogSheetEntry> Descriptions(IEnumerable<Stratum> strata, double sheetTop)
    {
        var described = strata.Select(stratum => new LogSheetEntry(Math.Max(sheetTop, stratum.Top), Describe(stratum)));
        var end = labels.Fill("log_end", ("depth", Metres(log.Depth)));
        return [.. described, .. Gaps(), new LogSheetEntry(log.Depth, $"{end} {log.Remark}")];
    }

    private string Describe(Stratum stratum)
    {
        var description = stratum.Description ?? labels[$"material_{stratum.Material.Key()}"];
        var remark = stratum.Remark is null ? "" : $" {Sentence(stratum.Remark)}";
        return $"{Metres(stratum.Top)}–{Metres(stratum.Base)}  {Sentence(description)}{remark}";
    }

    private IEnumerable<LogSheetEntry> Gaps()
    {
        var loggedTo = 0.0;
        foreach (var stratum in log.Strata)
        {
            if (stratum.Top > loggedTo + MinGapMetres)
            {
                yield return new LogSheetEntry(
                    loggedTo,
                    $"{Metres(loggedTo)}–{Metres(stratum.Top)}  {labels["log_gap"]}"
                );
            }
            loggedTo = stratum.Base;
        }
    }

    private LogSheetEntry Strike(WaterStrike strike)
    {
        var label = strike.RoseTo is null ? "log_strike" : "log_rise";
        var text = labels.Fill(label, ("depth", Metres(strike.Depth)), ("level", Metres(strike.RoseTo ?? 0)));
        return new LogSheetEntry(strike.Depth, text);
    }

    private static string Class(char scale, Grade? grade) =>
        grade is null ? "" : Labels.Of(scale, grade.Min, grade.Max);

    private static LogSheetEntry AtDepth(double depth, string text) => new(depth, $"{Metres(depth)}  {text}");

    private static string Sentence(string text) => $"{text.TrimEnd('.')}.";

    private static string Metres(double depth) => Numbers.Fixed(depth, 2);
}
