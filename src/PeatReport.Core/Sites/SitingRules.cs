namespace PeatReport.Core.Sites;

/// <summary>How far the works may be moved, and what they should keep off. These are settings.</summary>
internal sealed record SitingRules
{
    /// <summary>Deeper peat is a constraint of the second order. Scottish guidance calls it deep.</summary>
    public double DeepPeatMetres { get; init; } = 1;

    /// <summary>How far a structure may move from where it was drawn. 50 m is the usual planning allowance.</summary>
    public double MicrositingMetres { get; init; } = 50;

    /// <summary>The steepest that a suggested track may climb.</summary>
    public double MaxGradePercent { get; init; } = 12;

    /// <summary>The tightest bend of a suggested track, unless the track as drawn has a tighter one.</summary>
    public double MinBendRadiusMetres { get; init; } = 50;

    /// <summary>How much nearer a turbine may come to the nearest turbine or met mast.</summary>
    public double MaxSpacingLossPercent { get; init; } = 5;

    /// <summary>A smaller saving of peat or length is well within the error of the depths, and worth no move.</summary>
    public double LeastSavingPercent { get; init; } = 5;

    /// <summary>Whether less peat, or a shorter track, is reason enough for a change. The command line sets it.</summary>
    public bool SavesPeat { get; init; }
}
