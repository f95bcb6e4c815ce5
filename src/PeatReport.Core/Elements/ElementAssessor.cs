using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Brings an element's ground, its distance to water and the risk method together; for a route, section by section too.</summary>
internal sealed class ElementAssessor(Site site, GroundFinder ground, IRiskStudy study)
{
    private readonly WaterFinder water = new(site);

    public ElementResult Assess(Element element, FindingList findings)
    {
        var named = ground.Named(element, findings);
        var cuts = RouteCut.Of(element, site.GroundRules);

        // A named probe beyond the usual reach belongs to the section nearest to it.
        var namedBySection = named.ToLookup(probe => cuts.Count == 0 ? -1 : cuts.Index().MinBy(cut => ground.DistanceTo(probe, cut.Item.Line)).Index);

        // The element as a whole raises the findings, so its sections stay quiet.
        List<Section> sections =
            [.. cuts.Select((cut, i) => new Section(cut.FromMetres, cut.ToMetres, Rate(element with { Geometry = cut.Line }, cut, ground.Find(cut.Line, namedBySection[i]), new FindingList())))];
        var whole = ground.Find(element.Geometry, named);
        if (whole is not null && sections.Exists(section => section.Result.Ground is null))
            whole = whole with { IsPartial = true };
        return Rate(element, null, whole, findings) with { Sections = sections };
    }

    private ElementResult Rate(Element element, RouteCut? section, Ground? found, FindingList findings)
    {
        var distance = water.From(element, element.Geometry);
        return new ElementResult(element, found, distance, study.Rate(element, section, found, distance, findings)) { Floating = FloatingCheck.Of(site, element, found) };
    }
}
