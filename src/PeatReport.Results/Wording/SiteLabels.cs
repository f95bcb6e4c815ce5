using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Results.Wording;

/// <summary>The names of a site's map classes, walkover features and bands of values.</summary>
internal static class SiteLabels
{
    public static string NameOf(this Labels labels, MapClass mapClass) =>
        mapClass.Label == MapClass.Unnamed ? labels["map_unnamed"] : mapClass.Label;

    public static string NameOf(this Labels labels, WalkoverFeature feature) =>
        feature.Legend.Words is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : labels[$"feature_{feature.Kind.Key()}"];

    public static string NameOf(this Labels labels, Band band) =>
        band.UpTo is { } upTo
            ? labels.Fill("band_between", ("from", Numbers.Plain(band.Over)), ("to", Numbers.Plain(upTo)))
            : labels.Fill("band_over", ("from", Numbers.Plain(band.Over)));
}
