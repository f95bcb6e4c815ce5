namespace PeatReport.Core.Sites;

/// <summary>
/// A bank of fill that holds peat in a borrow pit. Levels are from the ground outside, and x from the outer toe.
/// </summary>
/// <param name="PeatMetres">The depth of the intact peat outside, which is stripped from under the berm.</param>
/// <param name="SubsoilMetres">The thickness of soil between the peat and the rock.</param>
/// <param name="FreeboardMetres">The height from the retained peat up to the crest.</param>
/// <param name="IsFreeDraining">
/// Whether water in the fill stays at the level of the ground outside. Otherwise it rises straight to the retained
/// peat.
/// </param>
internal sealed record Berm(
    double HeightMetres,
    double CrestMetres,
    double InnerDegrees,
    double OuterDegrees,
    double PeatMetres,
    double SubsoilMetres,
    double FreeboardMetres,
    bool IsFreeDraining
)
{
    /// <summary>The section reaches this many heights to each side, which is beyond any critical circle.</summary>
    private const double Margin = 2.5;

    public double InnerToe => InnerFaceAt(-PeatMetres);

    public (double From, double To) Crest => (OuterFaceAt(HeightMetres), InnerFaceAt(HeightMetres));

    public double BaseLevel => -PeatMetres - SubsoilMetres - HeightMetres / 3;

    /// <summary>
    /// The water table. A line cannot turn back under the inner face, so in a free-draining berm it rises where that
    /// face meets the retained peat.
    /// </summary>
    public Profile Water =>
        new([
            (Left, 0),
            (IsFreeDraining ? InnerFaceAt(Retained) : 0, 0),
            (InnerFaceAt(Retained), Retained),
            (Right, Retained),
        ]);

    private double Retained => HeightMetres - FreeboardMetres;

    private double Left => -Margin * (HeightMetres + PeatMetres);

    private double Right => InnerToe - Left;

    public IReadOnlyList<SoilLayer> Layers(
        SoilMaterial retained,
        SoilMaterial intact,
        SoilMaterial fill,
        SoilMaterial subsoil,
        SoilMaterial rock
    )
    {
        (double, double)[] crest = [(Crest.From, HeightMetres), (Crest.To, HeightMetres)];
        SoilLayer?[] layers =
        [
            new(retained, new([(Left, 0), (0, 0), .. crest, (InnerFaceAt(Retained), Retained), (Right, Retained)])),
            PeatMetres > 0 ? new(intact, new([(Left, 0), (0, 0)])) : null,
            new(fill, new([(OuterFaceAt(-PeatMetres), -PeatMetres), (0, 0), .. crest, (InnerToe, -PeatMetres)])),
            SubsoilMetres > 0 ? new(subsoil, Level(-PeatMetres)) : null,
            new(rock, Level(-PeatMetres - SubsoilMetres)),
        ];
        return [.. layers.OfType<SoilLayer>()];
    }

    private Profile Level(double y) => new([(Left, y), (Right, y)]);

    private double OuterFaceAt(double y) => y / Math.Tan(double.DegreesToRadians(OuterDegrees));

    private double InnerFaceAt(double y) =>
        OuterFaceAt(HeightMetres) + CrestMetres + (HeightMetres - y) / Math.Tan(double.DegreesToRadians(InnerDegrees));
}
