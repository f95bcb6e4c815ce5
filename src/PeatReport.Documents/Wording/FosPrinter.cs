using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Stability;
using PeatReport.Results.Fields;

namespace PeatReport.Documents.Wording;

/// <summary>Prints factors of safety against the limits of one site.</summary>
internal sealed class FosPrinter(LayoutAssessment assessment)
{
    public ScoreLimits Limits { get; } = ScoreLimits.Of(assessment);

    public string Print(double fos) => Numbers.Within(fos, 2, Limits.Fos);

    public FosVariable One(double fos, StabilityClass stability) => new(fos, Print(fos), stability.Key());

    /// <summary>A factor of safety, classed against the site's required value.</summary>
    public FosVariable One(double fos) => One(fos, StabilityClasses.Of(fos, assessment.Site.Parameters.RequiredFos));

    public FosCaseVariables? Cases(FactorsOfSafety? factors, Func<LoadCase, StabilityClass> classIn)
    {
        if (factors is not { } fos)
            return null;

        FosVariable In(LoadCase loadCase) => One(fos[loadCase], classIn(loadCase));
        var cases = FactorsOfSafety.Cases.Select(In).ToList();
        return new FosCaseVariables(
            cases[(int)LoadCase.Undrained],
            cases[(int)LoadCase.UndrainedSurcharged],
            cases[(int)LoadCase.Drained],
            cases[(int)LoadCase.DrainedSurcharged],
            Lowest: cases[(int)fos.GoverningCase],
            fos.GoverningCase.Key()
        );
    }
}
