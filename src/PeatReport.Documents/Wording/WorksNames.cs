using System.Text.RegularExpressions;
using PeatReport.Core.Formatting;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Wording;

/// <summary>Lists works briefly: "T1 to T6 with their hardstands and spurs; Substation and Track 2".</summary>
internal sealed partial class WorksNames(IReadOnlyList<WorksGroup> groups, Labels labels)
{
    private const int MaxNames = 15;
    private const int MinRun = 3;

    public string Of(IEnumerable<string> ids)
    {
        var listed = ids.ToHashSet();
        var whole = groups
            .Where(group => group.Members.Count > 1 && group.Members.All(member => listed.Contains(member.Id)))
            .ToList();
        var alone = groups.Except(whole).SelectMany(group => group.Members).Where(member => listed.Contains(member.Id));
        List<string> phrases =
        [
            .. whole
                .GroupBy(PartsOf)
                .Select(alike =>
                    labels.Fill(
                        $"works_{alike.Key}{(alike.Count() > 1 ? "_several" : "")}",
                        ("names", Joined(alike.Select(group => group.Main)))
                    )
                ),
        ];
        return string.Join("; ", phrases.Append(Joined(alone)).Where(phrase => phrase.Length > 0));
    }

    /// <summary>What serves a turbine: its hardstand, its spur, or both.</summary>
    private static string PartsOf(WorksGroup group) =>
        (
            group.Members.Any(member => member.Kind == ElementKind.Hardstand),
            group.Members.Any(member => member.IsRoute)
        ) switch
        {
            (true, true) => "both",
            (true, false) => "hardstand",
            _ => "spur",
        };

    private string Joined(IEnumerable<Element> elements)
    {
        List<List<string>> runs = [];
        foreach (var id in elements.Select(element => element.Id))
        {
            if (runs is [.., var run] && id == Following(run[^1]))
                run.Add(id);
            else
                runs.Add([id]);
        }

        return labels.Join(
            [.. runs.SelectMany(run => run.Count < MinRun ? run : [labels.Range(run[0], run[^1])])],
            MaxNames
        );
    }

    /// <summary>"T10 spur" after "T9 spur". Null for a name with no number.</summary>
    private static string? Following(string id) =>
        LastNumber().Match(id) is { Success: true } number
            ? id[..number.Index]
                + (int.Parse(number.Value) + 1).ToString($"D{number.Length}")
                + id[(number.Index + number.Length)..]
            : null;

    [GeneratedRegex(@"[0-9]{1,6}", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();
}
