using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Brings an element's ground, its distance to water and the risk method together; for a route, section by section too.</summary>
internal sealed class ElementAssessor(Site site, GroundFinder ground)
{
    private readonly WaterFinder water = new(site);

    public ElementResult Assess(Element element, FindingList findings)
    {
        var named = ground.Named(element, findings);
        var cuts = Cut(element);

        // A named probe beyond the usual reach belongs to the section nearest to it.
        var namedBySection = named.ToLookup(probe => cuts.Count == 0 ? -1 : cuts.Index().MinBy(cut => ground.DistanceTo(probe, cut.Item.Line)).Index);

        // The element as a whole raises the findings, so its sections stay quiet.
        List<Section> sections = [.. cuts.Select((cut, i) => new Section(cut.From, cut.To, Rate(element with { Geometry = cut.Line }, ground.Find(cut.Line, namedBySection[i]), new FindingList())))];
        var whole = ground.Find(element.Geometry, named);
        if (whole is not null && sections.Exists(section => section.Result.Ground is null))
            whole = whole with { IsPartial = true };
        return Rate(element, whole, findings) with { Sections = sections };
    }

    private ElementResult Rate(Element element, Ground? found, FindingList findings)
    {
        var distance = water.From(element, element.Geometry);
        return new ElementResult(element, found, distance, site.Method.Rate(element, found, distance, findings));
    }

    /// <summary>Chainage runs as the line was drawn. A last piece shorter than half a section joins the one before it.</summary>
    private List<(double From, double To, Geometry Line)> Cut(Element element)
    {
        if (element is not { Kind: ElementKind.Track or ElementKind.Cable, Geometry: Geometry route and ILineal })
            return [];

        var (line, step) = (new LengthIndexedLine(route), site.GroundRules.SectionMetres);
        var count = Math.Max(1, (int)Math.Round(route.Length / step, MidpointRounding.AwayFromZero));
        return [.. Enumerable.Range(0, count).Select(i => (From: i * step, To: i == count - 1 ? route.Length : (i + 1) * step)).Select(cut => (cut.From, cut.To, line.ExtractLine(cut.From, cut.To)))];
    }
}
