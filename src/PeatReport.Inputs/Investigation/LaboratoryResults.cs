using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>Reads one laboratory result, from a table or an AGS file.</summary>
internal static class LaboratoryResults
{
    private static readonly NumberRange Percentages = new(0, 100);
    private static readonly NumberRange Densities = new(0.01, 3.5);

    /// <summary>Null for a result that is blank, or is only a limit such as "&lt;0.1".</summary>
    public static double? Read(LaboratoryTest test, Field typed, Unit? unit)
    {
        var field = typed.Optional();
        if (field.Raw is "" or ['<' or '>', ..])
            return null;

        return test switch
        {
            LaboratoryTest.BulkDensityGCm3 or LaboratoryTest.DryDensityGCm3 => field.Within(
                Densities,
                Amount.Of(field.Raw, Unit.Densities).Read(field, unit),
                "give densities in g/cm³, or put kg/m³ in the header"
            ),
            LaboratoryTest.Ph => field.Number(new(0, 14)),
            LaboratoryTest.MoisturePercent => field.Within(new(0, 5000), field.Parse(field.Raw.TrimEnd('%', ' '))),
            _ => field.Within(Percentages, field.Parse(field.Raw.TrimEnd('%', ' '))),
        };
    }

    /// <summary>The results that are known, the first of each test.</summary>
    public static Dictionary<LaboratoryTest, double> Known(IEnumerable<(LaboratoryTest Test, double? Value)> results) =>
        results
            .Where(result => result.Value is not null)
            .DistinctBy(result => result.Test)
            .ToDictionary(result => result.Test, result => result.Value!.Value);
}
