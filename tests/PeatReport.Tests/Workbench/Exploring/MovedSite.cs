using NetTopologySuite.Geometries;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Watching;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Sites;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Workbench.Exploring;

/// <summary>A site as one tab of the workbench has it, in which moves are tried and saved.</summary>
internal sealed class MovedSite
{
    private readonly TestSite site;
    private readonly SiteFolder folder;

    public MovedSite(TestSite site)
    {
        this.site = site;
        var disk = new DiskFolder(site.Folder);
        folder = SiteReader.Read(disk, RiskMethods.Readers, Findings)!;
        var method = RiskMethods.BuiltIn.Single(each => each.Name == folder.Method.Name);
        Explored = new SiteExplorer(
            new Analysis(folder, PeatReport.Application.Building.Calculation.Of(folder.Site!, folder, method)),
            disk
        );
    }

    public FindingList Findings { get; } = new();

    public SiteExplorer Explored { get; }

    public LayoutAssessment Assessment => Explored.Assessment;

    public Geometry this[string id] => ShapeIn(Assessment, id);

    public static Geometry ShapeIn(LayoutAssessment assessment, string id) =>
        assessment.Site.Elements.Single(element => element.Id == id).Geometry!;

    /// <summary>The step that drags a structure from where an assessment has it.</summary>
    public static LayoutStep Drag(LayoutAssessment from, string id, double east, double north) =>
        new(id, new Offset(east, north).From(ElementMove.CentreOf(ShapeIn(from, id))), IsRoute: false);

    public LayoutStep Drag(string id, double east, double north) => Drag(Assessment, id, east, north);

    public LayoutAssessment Try(params LayoutStep[] steps) => Explored.WhatIf.Assess(steps);

    /// <summary>Saves the steps, and reads the site afresh.</summary>
    public MovedSite Save(params LayoutStep[] steps)
    {
        MoveRows.Save(new SiteEditor(new DiskFolder(site.Folder), folder), Explored.WhatIf.MovesFor(steps), "");
        return new MovedSite(site);
    }
}
