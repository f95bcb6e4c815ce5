using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;

namespace PeatReport.Inputs.Values;

/// <summary>The class of a risk factor, as typed in a table, a layer or site.yaml.</summary>
internal static class FactorClass
{
    private static readonly string[] Absent = ["no", "none", "absent"];

    /// <summary>Without complaint. "No" and "none" stand for each other.</summary>
    public static string? Named(this RiskFactor factor, string typed)
    {
        var (folded, names) = (Spelling.Fold(typed), factor.Values.Select(option => option.Value).ToList());
        return names.Find(name => Spelling.Fold(name) == folded) ?? (Absent.Contains(folded) ? names.Find(Absent.Contains) : null);
    }

    public static string? ClassOf(this Field field, RiskFactor factor, string alternative = "")
    {
        var name = factor.Named(field.Raw);
        if (name is null && !field.IsEmpty)
            field.Reject("unknown-choice", "is not known", $"choose from: {string.Join(factor.Values.Any(option => option.Value.Contains(',')) ? "; " : ", ", factor.Values.Select(option => option.Value))}{alternative}");
        return name;
    }
}
