namespace PeatReport.Core.Sites;

/// <summary>The rules for founding and for volumes. Published practice is silent, so these are settings.</summary>
internal sealed record EarthworkSettings
{
    /// <summary>A log further than this from an element says nothing of its founding.</summary>
    public double PitReachMetres { get; init; } = 100;

    public double AcrotelmMetres { get; init; } = 0.3;

    /// <summary>The room that dug peat takes, as a multiple of its volume in the ground.</summary>
    public double Bulking { get; init; } = 1;

    /// <summary>The depth of stored peat in a deposition area that gives none of its own.</summary>
    public double StorageDepthMetres { get; init; } = 1;

    /// <summary>The sides of stored peat, as metres across for each metre up.</summary>
    public double SideSlope { get; init; } = 3;

    /// <summary>The batter of a cut, as metres across for each metre down. It is 0 where the outlines include them.</summary>
    public double CutSlope { get; init; } = 2;

    /// <summary>The width of the trench of a cable that gives none of its own.</summary>
    public double TrenchWidthMetres { get; init; } = 1;

    /// <summary>Null digs a trench to the base of the peat.</summary>
    public double? TrenchDepthMetres { get; init; }

    /// <summary>The depth of peat that an element is to store; 0 for one that stores none.</summary>
    public double StoredMetresAt(Element element) =>
        element.StoresPeat ? element.StorageDepthMetres ?? StorageDepthMetres : 0;
}
