using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Names each point or circle by the text beside it, and each outline by the text inside it. A text names one thing.
/// </summary>
internal sealed partial class LabelMatcher(LayerUses uses)
{
    private const double ReachMetres = 50;

    /// <summary>How well a text suits a mark. A better fit is matched first, however near other texts are.</summary>
    private enum Fit
    {
        TurbineName,
        SameLayers,
        Possible,
        None,
    }

    public List<DrawingMark> AssignNames(List<DrawingMark> marks, List<Label> labels)
    {
        // A turbine's name often lies on its hardstand too, so points and circles choose first.
        var likeliestFirst = Pairs(marks, labels)
            .OrderByDescending(pair => IsPointLike(marks[pair.DrawingMark]))
            .ThenBy(pair => pair.Fit)
            .ThenBy(pair => pair.Metres)
            .ThenBy(pair => pair.DrawingMark)
            .ThenBy(pair => pair.Label);

        List<DrawingMark> named = [.. marks];
        HashSet<int> used = [];
        foreach (var pair in likeliestFirst)
        {
            var (mark, name) = (named[pair.DrawingMark], NameIn(labels[pair.Label]));

            // What its attribute names may be labelled too, and that label is then no other's.
            var isOwnName = mark.Name == name;
            if ((mark.Name is null || isOwnName) && used.Add(pair.Label))
                named[pair.DrawingMark] = mark with { Name = name };
        }

        return named;
    }

    private IEnumerable<Pair> Pairs(List<DrawingMark> marks, List<Label> labels)
    {
        var index = new STRtree<int>();
        foreach (var (i, label) in labels.Index())
            index.Insert(label.At.EnvelopeInternal, i);

        var comparisons = new ComparisonBudget();
        foreach (var (i, mark) in marks.Index().Where(entry => entry.Item.Geometry is not ILineal))
        {
            var reachMetres = IsPointLike(mark) ? ReachMetres : 0;
            var window = mark.Extent.Copy();
            window.ExpandBy(reachMetres);
            var pairs = comparisons
                .Spend(index.Query(window))
                .Select(label => new Pair(
                    i,
                    label,
                    FitOf(labels[label], mark),
                    mark.Geometry.Distance(labels[label].At)
                ));
            foreach (var pair in pairs.Where(pair => pair.Metres <= reachMetres && pair.Fit != Fit.None))
                yield return pair;
        }
    }

    private bool IsPointLike(DrawingMark mark) =>
        mark.Form is DrawingMarkForm.Point or DrawingMarkForm.Round || uses.UseOf(mark.Layer) is LayerUse.Towers;

    private Fit FitOf(Label label, DrawingMark mark)
    {
        var name = NameIn(label);
        if (uses.IsLayout && uses.KindOf(mark.Layer) is null or ElementKind.Turbine && ElementKinds.IsTurbineName(name))
            return Fit.TurbineName;
        if (uses.IsLayout && Level().IsMatch(name))
            return Fit.None;
        if (uses.FamilyOf(label.Layer) == uses.FamilyOf(mark.Layer))
            return Fit.SameLayers;

        var isOfOtherWorks = uses.KindOf(label.Layer) is not null;
        var isHeight = uses.IsLayout && Height().IsMatch(name);
        return isOfOtherWorks || isHeight ? Fit.None : Fit.Possible;
    }

    /// <summary>
    /// The name that a label gives. A turbine's is its first line, since the rest often gives its coordinates.
    /// </summary>
    private static string NameIn(Label label)
    {
        var firstLine = label.Text.Split('\n', 2)[0];
        return ElementKinds.IsTurbineName(firstLine) ? firstLine : label.Text.Replace('\n', ' ');
    }

    /// <summary>Matches a spot level, such as "352.40" or "+352.4 m".</summary>
    [GeneratedRegex(@"^[+-]?[0-9]+\.[0-9]+ ?m?( ?A?OD)?$")]
    private static partial Regex Level();

    /// <summary>Matches a whole height, such as a contour's "355".</summary>
    [GeneratedRegex("^([0-9]{3,}|[0-9]+ ?m)$")]
    private static partial Regex Height();

    private readonly record struct Pair(int DrawingMark, int Label, Fit Fit, double Metres);
}
