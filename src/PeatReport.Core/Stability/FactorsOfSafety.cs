using PeatReport.Core.Sites;

namespace PeatReport.Core.Stability;

/// <summary>The four cases of the infinite slope analysis.</summary>
internal enum LoadCase
{
    Undrained,
    UndrainedSurcharged,
    Drained,
    DrainedSurcharged,
}

/// <summary>The factor of safety in each of the four cases.</summary>
internal readonly record struct FactorsOfSafety(
    double Undrained,
    double UndrainedSurcharged,
    double Drained,
    double DrainedSurcharged
)
{
    public static IReadOnlyList<LoadCase> Cases { get; } = Enum.GetValues<LoadCase>();

    public double Lowest => Math.Min(LowestUnloaded, Math.Min(UndrainedSurcharged, DrainedSurcharged));

    public double LowestUnloaded => Math.Min(Undrained, Drained);

    public LoadCase GoverningCase =>
        Lowest == Undrained ? LoadCase.Undrained
        : Lowest == UndrainedSurcharged ? LoadCase.UndrainedSurcharged
        : Lowest == Drained ? LoadCase.Drained
        : LoadCase.DrainedSurcharged;

    public double this[LoadCase loadCase] =>
        loadCase switch
        {
            LoadCase.Undrained => Undrained,
            LoadCase.UndrainedSurcharged => UndrainedSurcharged,
            LoadCase.Drained => Drained,
            _ => DrainedSurcharged,
        };

    public Restriction? RestrictionFor(double requiredFos) =>
        LowestUnloaded < requiredFos ? Restriction.SafetyBuffer
        : Lowest < requiredFos ? Restriction.Stockpile
        : null;

    /// <summary>The lower of the two in each case; null only if both are.</summary>
    public static FactorsOfSafety? Min(FactorsOfSafety? first, FactorsOfSafety? second) =>
        first is { } a && second is { } b
            ? new FactorsOfSafety(
                Math.Min(a.Undrained, b.Undrained),
                Math.Min(a.UndrainedSurcharged, b.UndrainedSurcharged),
                Math.Min(a.Drained, b.Drained),
                Math.Min(a.DrainedSurcharged, b.DrainedSurcharged)
            )
            : first ?? second;
}
