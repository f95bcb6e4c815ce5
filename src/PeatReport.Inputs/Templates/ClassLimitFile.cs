using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Templates;

/// <summary>Reads the limits of the depth and slope classes.</summary>
internal static class ClassLimitFile
{
    /// <summary>
    /// The most limits. With the open class above them, they make as many classes as the plans have colours for.
    /// </summary>
    private const int MaxLimits = 7;

    public static ClassLimits Read(TemplateFolder templates, FindingList findings)
    {
        var read = new ScaleReader(findings);
        ClassLimits Over(YamlMap yaml, ClassLimits under) =>
            new(
                Limits(read, yaml, "depth_limits_m", under.DepthMetres),
                Limits(read, yaml, "slope_limits_deg", under.SlopeDegrees)
            );

        return templates.ReadLayered("classes.yaml", new ClassLimits([], []), Over);
    }

    private static double[] Limits(ScaleReader read, YamlMap yaml, string key, double[] under)
    {
        var numbers = yaml.List(key).Select(field => field.Number(new NumberRange(0, 90)));
        List<double> limits = [.. numbers.OfType<double>()];
        var isSound = limits.Count is > 0 and <= MaxLimits && ScaleReader.IsRising(limits.Prepend(0));
        return [.. read.Checked(yaml, key, limits, under, isSound, "must be one to seven rising numbers above 0")];
    }
}
