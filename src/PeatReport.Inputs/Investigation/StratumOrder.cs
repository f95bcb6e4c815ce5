using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// The rules that a log's depths must keep. Each check gives false, with an error, where its rule is broken.
/// </summary>
internal static class StratumOrder
{
    private const string Code = "bad-stratum";
    private const double RoundingMetres = 1e-6;

    public static bool IsUpright(Stratum stratum, FindingList findings)
    {
        if (stratum.Base >= stratum.Top)
            return true;

        var message = $"the base of this stratum, {stratum.Base} m, is above its top, {stratum.Top} m";
        findings.Error(Code, stratum.Source, message);
        return false;
    }

    public static bool Follows(Stratum lower, Stratum upper, string log, FindingList findings)
    {
        if (lower.Top >= upper.Base - RoundingMetres)
            return true;

        var message = $"this stratum of \"{log}\" starts at {lower.Top} m, within the one at line {upper.Source.Line}";
        findings.Error(Code, lower.Source, message);
        return false;
    }
}
