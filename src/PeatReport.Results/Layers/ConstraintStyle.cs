using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Results.Layers;

/// <summary>How a kind of constraint is named and coloured, alike on the plans and in every export.</summary>
internal sealed record ConstraintStyle(string Name, Colour Fill, Colour Outline)
{
    public static ConstraintStyle Of(ConstraintKind kind, GroundRules rules, Labels labels)
    {
        var name = labels.Fill(
            $"constraint_{kind.Key()}",
            ("width", Numbers.Plain(rules.WatercourseBufferMetres)),
            ("depth", Numbers.Plain(rules.Siting.DeepPeatMetres))
        );
        var (fill, outline) = kind switch
        {
            ConstraintKind.SafetyBuffer => (StandardColours.Alert.Tint(0.2), MapStyles.BufferOutline),
            ConstraintKind.DrawnRestriction => (new(0xd1, 0x6b, 0xa5), new(0x7a, 0x1f, 0x55)),
            ConstraintKind.Instability => (new(0xf2, 0xa3, 0x5e), new(0x9c, 0x4a, 0x08)),
            ConstraintKind.Receptor => (new(0x9c, 0xcf, 0xa5), new(0x1f, 0x6b, 0x3a)),
            ConstraintKind.WatercourseBuffer => (StandardColours.Water.Tint(0.55), StandardColours.Water.Tint(0.4)),
            ConstraintKind.OutsideBoundary => (StandardColours.Rule, StandardColours.Muted),
            ConstraintKind.Unsurveyed => (new(0xb9, 0xa6, 0xdc), new(0x6a, 0x4f, 0xa3)),
            ConstraintKind.StockpileRestriction => (MapStyles.StockpileFill, MapStyles.StockpileOutline),
            _ => (new Colour(0xe0, 0xcc, 0xb4), new Colour(0x8c, 0x6d, 0x52)),
        };
        return new ConstraintStyle(name, fill, outline);
    }
}
