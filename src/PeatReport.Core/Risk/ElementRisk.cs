using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Risk;

/// <summary>A method's working for one element, and its own ratings before and after controls.</summary>
internal abstract record ElementRisk(RiskRating? Before, RiskRating? After)
{
    /// <summary>The score after controls, on the method's own scale.</summary>
    public abstract double? Score { get; }

    /// <summary>What the method could not work out for itself.</summary>
    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>The keys of the factors that took their worst score, for want of a record.</summary>
    public IReadOnlyList<string> Unrecorded { get; init; } = [];

    /// <summary>The floors that the method itself sets, beside its score.</summary>
    public IReadOnlyList<Floor> Floors { get; init; } = [];

    /// <summary>The receptors that the rating rests on.</summary>
    public IReadOnlyList<Receptor> Threatened { get; init; } = [];

    /// <summary>Whether the engineer's controls lower the score.</summary>
    public virtual bool FallsAfterControls => false;

    /// <summary>Whether a barrier that is yet to be built lowers the score.</summary>
    public bool IsLoweredByBarrier { get; init; }

    /// <summary>The score that the method has worked out for a factor from the site's data. Null where it has none.</summary>
    public virtual int? DerivedScoreOf(string factor) => null;

    /// <summary>The rating after controls, from what is known alone. An element that is incomplete takes it.</summary>
    public virtual RiskRating? AtLeast => After;
}
