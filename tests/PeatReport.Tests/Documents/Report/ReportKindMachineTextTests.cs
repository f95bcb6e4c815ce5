using System.Text.RegularExpressions;
using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Documents.Report;

/// <summary>Scans whole reports for the marks that a program leaves and an engineer would not.</summary>
public class ReportKindMachineTextTests
{
    private static readonly Dictionary<string, Regex> Marks = new()
    {
        ["occurs at no probes"] = new(
            @"\b(at|in|of|for|by|to) (no|0) (probes|elements|locations|sections|areas|sources)\b"
        ),
        ["at probe probes 128"] = new(@"(?i)\b(?!ha has)([a-z]{2,}) \1s?\b"),
        ["sub_peat_flow"] = new(@"\b[a-z]+(_[a-z0-9]+)+\b(?![./])"),
        ["4.25313997269°"] = new(@"\d\.\d{5,}"),
        ["4.1E-16 m"] = new(@"\b\d[\d.]*[Ee][-+]\d"),
        ["NaN m"] = new(@"\b(NaN|Infinity|null)\b|\| (true|false)\b|∞|-0\.0+\b|\{\{|PeatReport\.\w|\w \{ \w+ = "),
        ["lies at ."] = new(@"\w [.,;:](\s|$)|\(\s*\)|,,|[a-z]\.\.(?!\.)"),
        ["at 1 probes"] = new(@"(?<![\d.,])\b1 (probes|elements|locations|areas|patches|sections)\b"),
    };

    public static TheoryData<string> Examples => [.. Marks.Keys];

    public static TheoryData<string> Sites =>
        [.. Directory.GetDirectories(Repository.PathOf("sites")).Select(Path.GetFileName).OfType<string>()];

    public static TheoryData<string, string> HillsidesByMethod
    {
        get
        {
            TheoryData<string, string> cases = [];
            foreach (var name in Scenarios.All.Keys)
            {
                cases.Add(name, "register");
                cases.Add(name, "weighted");
                cases.Add(name, "susceptibility");
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Each_pattern_finds_its_own_example(string example) => Assert.Matches(Marks[example], example);

    [Theory]
    [MemberData(nameof(Sites))]
    [Trait("Speed", "Slow")]
    public void No_machine_shows_in_a_sample(string site) => AssertNoMarks(Samples.Of(site).Report.Document);

    [Theory]
    [MemberData(nameof(HillsidesByMethod))]
    public void No_machine_shows_on_a_hillside(string scenario, string method) =>
        AssertNoMarks((Scenarios.All[scenario] with { Method = method }).Compose().Document);

    [Theory]
    [MemberData(nameof(Sites))]
    [Trait("Speed", "Slow")]
    public void The_summary_names_no_probe_of_its_own(string site)
    {
        var report = Samples.Of(site).Report;
        var elements = report.Assessment.Site.Elements.Select(element => element.Id);
        var probes = report
            .Assessment.Site.Probes.Select(probe => probe.Id)
            .Where(id => id.Any(char.IsLetter))
            .Except(elements);
        var words = Regex.Split(ReportText.Section(report.Document, "summary"), @"[\s,.;:()]+");

        Assert.Empty(probes.Intersect(words));
    }

    private static void AssertNoMarks(Document document)
    {
        var lines = ReportText.Of(document).Split('\n');
        var found =
            from line in lines
            from pattern in Marks.Values
            let mark = pattern.Match(line)
            where mark.Success
            select $"\"{mark.Value}\" in: {line}";
        var faults = string.Join('\n', found.Distinct().Take(10));

        Assert.True(faults.Length == 0, faults);
    }
}
