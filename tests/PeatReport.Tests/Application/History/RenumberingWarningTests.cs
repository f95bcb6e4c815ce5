using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Documents.Variables;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Results.Changes;
using PeatReport.Results.Comparing;

namespace PeatReport.Tests.Application.History;

public sealed class RenumberingWarningTests : IDisposable
{
    private readonly TestSite site = new();

    /// <summary>Three turbines in a row from west to east, each with a hardstand, and with a measure that names it.</summary>
    public RenumberingWarningTests() =>
        site.Write(
                "probes.csv",
                TestSite.ProbeHeader + "P1,600000,700000,1,3,T1\nP2,600500,700000,1,3,T2\nP3,601000,700000,1,3,T3\n"
            )
            .Write("layout.csv", Layout("T1", "T2", "T3"))
            .Write(
                "controls.csv",
                "element,measure\nT1,west\nT2,middle\nT3,east\nT1 pad,west pad\nT2 pad,middle pad\nT3 pad,east pad\n"
            )
            .Observe("*", "T1", "T2", "T3")
            .Replace("observations.csv", "T1,vegetation,1", "T1,vegetation,3");

    private string[] Controls =>
        [.. Read().Site!.Elements.Select(element => $"{element.Id}: {string.Join('+', element.Controls)}")];

    public void Dispose() => site.Dispose();

    [Fact]
    public void Rows_follow_their_elements_through_one_revision_after_another()
    {
        site.Write("layout.csv", Layout("T2", "", "T1"))
            .Revise("B", ", renamed: { T1: T2, T2: T1 }")
            .Revise("C", ", removed: [T1], renamed: { T3: T1 }");

        Assert.Equal(["T2: west", "T2 pad: west pad", "T1: east", "T1 pad: east pad"], Controls);
        Assert.Equal(["T2", null, "T1"], Read().Site!.Probes.Select(probe => probe.ElementId));
        Assert.Equal(3, Read().Site!.Elements[0].ObservationOf("vegetation")!.Score);
        Assert.Contains(Read().FilesRead, file => file is { Path: "controls.csv", Found: 6, Used: 4 });
    }

    [Fact]
    public void A_hardstand_that_kept_its_name_keeps_its_rows()
    {
        site.Replace("layout.csv", "T1,", "TX,")
            .Replace("layout.csv", "T2,", "T1,")
            .Replace("layout.csv", "TX,", "T2,")
            .Revise("B", ", renamed: { T1: T2, T2: T1 }");

        Assert.Equal(["T2: west", "T1 pad: west pad", "T1: middle", "T2 pad: middle pad"], Controls[..4]);
    }

    [Fact]
    public void A_later_probe_may_use_today_s_id()
    {
        site.Write("layout.csv", Layout("T2", "T1", "T3"))
            .Append("probes.csv", "P4,600002,700000,1,3,T2\n")
            .Revise("B", ", renamed: { T1: T2, T2: T1 }");

        Assert.Equal(["T2", "T1", "T3", "T2"], Read().Site!.Probes.Select(probe => probe.ElementId));
    }

    [Fact]
    public void Photographs_sections_and_acceptances_follow_too()
    {
        const string berm = "berm: { height_m: 3, crest_m: 4, inner_deg: 45, outer_deg: 34, peat_m: 1, subsoil_m: 1 }";
        site.Write("layout.csv", Layout("T1", "", "T2"))
            .Revise("B", ", removed: [T2], renamed: { T3: T2 }")
            .Append(
                "site.yaml",
                $"sections: [{{ id: Old, element: T2, {berm} }}, {{ id: Kept, element: T3, {berm} }}]\n"
            )
            .Append(
                "site.yaml",
                "accepted: [{ code: risk-rises, subject: T3, reason: a }, { code: risk-rises, subject: T2, reason: b }]\n"
            );
        foreach (var name in (string[])["T2 view", "T3 view", "T3_pad_2", "T30"])
            site.Write($"photos/{name}.jpg", "");
        var folder = Read();

        Assert.Equal(["T2 view", "T2 pad 2", "T30"], folder.Sources.Photos.Select(photo => photo.Caption));
        Assert.Equal(
            ["T2", "T2 pad", null],
            folder.Sources.Photos.Select(photo => ElementLabels.Subject(photo, folder.Site!))
        );
        Assert.Equal(["Kept T2"], folder.Site!.Sections.Select(section => $"{section.Id} {section.ElementId}"));
        Assert.Equal(
            ["T2 a"],
            folder.Site.Accepted.Select(accepted => $"{accepted.Subjects.Single()} {accepted.Reason}")
        );
    }

    [Fact]
    public void A_turbine_that_has_gone_is_one_error_with_the_line_that_mends_it()
    {
        var errors = site.Write("layout.csv", Layout("T1", "T2", "")).Revise("B").Refusal();

        Assert.StartsWith(
            "probes.csv:4: error: element \"T3\" is not in the layout, nor is \"T3 pad\"",
            OnlyError(errors)
        );
        Assert.Contains("add removed: [T3] to revision B in site.yaml", errors);
        Assert.Equal(4, site.Replace("site.yaml", "04-20", "04-20, removed: [T3]").Calculate().Elements.Count);
    }

    [Theory]
    [InlineData("renamed: { T3: T33 }", "\"T3\" is renamed to \"T33\", which is not in the layout")]
    [InlineData("renamed: { T3: T2 }", "\"T2\" now has the observations of both T2 and T3")]
    [InlineData("renamed: { T3: T2 }, removed: [T2, T3]", "removed \"T3\" is already renamed or removed")]
    public void A_wrong_renaming_is_one_error(string line, string message)
    {
        site.Write("layout.csv", Layout("T1", "", "T2")).Delete("controls.csv").Revise("B", $", {line}");

        Assert.Contains(message, OnlyError(site.Refusal()));
    }

    [Theory]
    [InlineData(0, "T1 changed T2", "T2 changed T1")]
    [InlineData(40, "T1 moved T2", "T2 moved T1")]
    [InlineData(250, "T1 moved ", "T2 moved ")]
    public void Elements_are_matched_by_position_before_id(int north, params string[] expected)
    {
        var changes = site.ChangesBy(site =>
            site.Write("layout.csv", Layout("T2", "T1", "T3").Replace("700000", $"{700_000 + north}"))
        );
        var swapped = changes.Elements.Where(change => change.Id is "T1" or "T2");

        Assert.Equal(
            expected,
            swapped.Select(change => $"{change.Id} {change.Change.Key()} {change.RenamedFrom}").Order()
        );
    }

    [Fact]
    public void A_stated_renaming_finds_an_element_that_has_also_moved_far()
    {
        var before = site.Calculate();
        var after = site.Replace("layout.csv", "T3,turbine,601000,700000", "T9,turbine,601000,700400")
            .Revise("B", ", renamed: { T3: T9 }")
            .Calculate();
        var change = ElementComparison
            .Of(before, after, new IdHistory([new("B", "T3", "T9")]))
            .Single(change => change.Id == "T9");

        Assert.Equal(("T3", 400), (change.RenamedFrom, change.Movement?.Metres));
    }

    [Fact]
    public void A_turbine_and_its_hardstand_are_one_change()
    {
        var changes = site.ChangesBy(site =>
            site.Write("layout.csv", Layout("T1", "T2", "T3").Replace("700000", "700005"))
        );

        Assert.Equal(
            ["T1 T1 pad", "T2 T2 pad", "T3 T3 pad"],
            WorksChange
                .Of(changes.Elements)
                .Select(works => string.Join(' ', works.All.Select(change => change.Id)))
                .Order()
        );
    }

    [Fact]
    public void A_removed_turbine_is_told_from_the_one_that_takes_its_id()
    {
        var note = site.ChangesBy(site =>
                site.Write(
                        "layout.csv",
                        Layout("T1", "", "T2")
                            .Replace("601000,700000", "601000,700020")
                            .Replace("601010,700000", "601010,700020")
                    )
                    .Revise("B", ", removed: [T2], renamed: { T3: T2 }")
            )
            .Note();

        Assert.Contains("- T2 (was T3) has moved 20 m north, with its hardstand.", note);
        Assert.Contains("- Former T2 has been removed, with its hardstand.", note);
        Assert.Contains("T2 (was T3) | 20 m north", note);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Ids_that_change_places_warn_until_the_revision_says_so_even_after_an_issue()
    {
        const string warning = "the observations may be on the wrong turbine";
        site.Issue().Revise("B").Write("layout.csv", Layout("T2", "T1", "T3"));
        var errors = site.Check().Errors;
        Assert.Contains($"T2 stands where T1 stood, T1 stands where T2 stood, so {warning}", errors);
        Assert.Contains("add renamed: { T1: T2, T2: T1 } to revision B", errors);
        Assert.DoesNotMatch(@"has moved \d", errors);
        Assert.Contains(
            "What is recorded for T1 was observed where T2 now stands",
            ReportText.Section(site.Compose().Document, "summary")
        );

        site.Issue().Revise("C", ", description: Again");
        Assert.Contains(warning, site.Check().Errors);

        site.Replace("site.yaml", "Again", "Again, renamed: { T1: T2, T2: T1 }");
        Assert.DoesNotMatch($"{warning}|confirming", site.Check().Errors);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Tables_that_were_rewritten_need_no_renaming_and_must_not_have_one()
    {
        site.Issue().Revise("B").Write("layout.csv", Layout("T2", "T1", "T3"));
        site.Replace("observations.csv", "T1,vegetation,3", "T1,vegetation,1")
            .Replace("observations.csv", "T2,vegetation,1", "T2,vegetation,3");
        Assert.DoesNotContain("wrong turbine", site.Check().Errors);

        site.Replace("site.yaml", "04-20", "04-20, renamed: { T1: T2, T2: T1 }");
        Assert.Contains("take it out if the tables already use today's ids", site.Check().Errors);
    }

    private static string OnlyError(string messages) =>
        Assert.Single(messages.Split('\n'), line => line.Contains(": error: "));

    /// <summary>From west to east. An empty id leaves that place empty.</summary>
    private static string Layout(params string[] ids)
    {
        static string RowsFor(string id, int east) =>
            id == "" ? "" : $"{id},turbine,{east},700000,> 150\n{id} pad,hardstand,{east + 10},700000,> 150\n";
        return TestSite.LayoutHeader + string.Concat(ids.Select((id, i) => RowsFor(id, 600_000 + 500 * i)));
    }

    private SiteFolder Read()
    {
        var findings = new FindingList();
        var folder = SiteReader.Read(new DiskFolder(site.Folder), RiskMethods.Readers, findings);
        Assert.True(folder?.Site is not null, string.Join('\n', findings.Sorted()));
        return folder;
    }
}
