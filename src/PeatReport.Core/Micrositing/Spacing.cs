using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>Keeps each turbine nearly as far as it was from the nearest turbine or met mast.</summary>
internal sealed class Spacing
{
    private readonly Position start;
    private readonly List<(Position At, double LeastMetres)> neighbours = [];

    /// <param name="mover">Any other kind of structure is free to go anywhere.</param>
    public Spacing(PlacedElement mover, Layout layout, TrialAssessor trial)
    {
        start = ElementMove.CentreOf(mover.Geometry);
        if (!IsSpaced(mover.Element))
            return;

        List<Element> original = [.. trial.Site.Elements.Where(IsSpaced)];
        double Nearest(string id, Func<Element, Position> centreOf)
        {
            var own = centreOf(original.Single(element => element.Id == id));
            var others = original.Where(element => element.Id != id);
            return others.Min(other => centreOf(other).DistanceTo(own));
        }

        // Counting from the layout as drawn too means that asking again cannot close them up by degrees.
        double Owed(PlacedElement works) =>
            works.Element.Kind != ElementKind.Turbine
                ? 0
                : Math.Max(
                    Nearest(works.Id, element => ElementMove.CentreOf(element.Geometry!)),
                    Nearest(works.Id, element => ElementMove.CentreOf(element.AsDrawn ?? element.Geometry!))
                );

        var share = 1 - trial.Rules.Siting.MaxSpacingLossPercent / 100;
        var others = layout.All.Where(other => other.Id != mover.Id && IsSpaced(other.Element));
        foreach (var other in others)
        {
            var at = ElementMove.CentreOf(other.Geometry);
            neighbours.Add((at, Math.Min(at.DistanceTo(start), share * Math.Max(Owed(mover), Owed(other)))));
        }
    }

    public bool Allows(Offset offset) =>
        neighbours.TrueForAll(other => other.At.DistanceTo(offset.From(start)) >= other.LeastMetres);

    private static bool IsSpaced(Element element) =>
        element is { Kind: ElementKind.Turbine or ElementKind.MetMast, Geometry: not null };
}
