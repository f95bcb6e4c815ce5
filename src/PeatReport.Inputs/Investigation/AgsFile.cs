using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// The structure of an AGS4 file. The groups that we do not use are only counted, so no flaw in them matters.
/// </summary>
internal sealed class AgsFile(FileAccount account, FindingList findings)
{
    public const string Flawed = "flawed, and not needed for the calculation";

    private const int MaxStrayLines = 20;

    /// <summary>The groups that results rest on.</summary>
    private static readonly string[] ResultGroups = ["LOCA", "GEOL", "IVAN"];

    /// <summary>The groups that no rating rests on.</summary>
    private static readonly string[] DisplayGroups = ["SAMP", "WSTG", "WSTD", .. AgsLaboratory.Groups];

    /// <summary>Headings which, in any group but their own, show that a GROUP line has been lost or misspelt.</summary>
    private static readonly string[] KeyHeadings = ["LOCA_NATE", "GEOL_DESC", "IVAN_IVAN"];

    private readonly List<AgsGroup> groups = [];
    private readonly TableSize size = new();
    private AgsGroup? current;
    private int strayLines;

    /// <summary>Faults in what is only drawn on the logs, which become warnings.</summary>
    public FindingList MinorFaults { get; } = new();

    /// <summary>Faults in single records of the groups that results rest on, which may or may not matter.</summary>
    public FindingList RecordFaults { get; } = new();

    /// <summary>
    /// The records of the groups that results rest on, by line, whether or not they could be split into fields.
    /// </summary>
    public Dictionary<int, AgsRecord> RecordsByLine { get; } = [];

    public IEnumerable<AgsGroup> Groups(string name) =>
        groups.Where(group => group.Name == name && group.Data.Count > 0);

    /// <exception cref="InputFault">If it is not AGS4 at all.</exception>
    public void Parse(string text)
    {
        DelimitedText.RequireShortLines(text);
        foreach (var (number, line) in Records(Spaces.Plain(text)))
        {
            var descriptor = AgsLine.Descriptor(line);
            if (descriptor == "GROUP")
                Open(number, line);
            else if (current is null)
                throw NotAgs4(number, descriptor);
            else if (IsUsed(current.Name))
                Add(current, descriptor, number, line);
            else
                Skip(current, descriptor, number, line);
        }
    }

    private static bool IsUsed(string group) => ResultGroups.Contains(group) || DisplayGroups.Contains(group);

    private static bool IsDescriptor(string word) => word is "GROUP" or "HEADING" or "UNIT" or "TYPE" or "DATA";

    private static InputFault NotAgs4(int line, string descriptor) =>
        descriptor.StartsWith("**", StringComparison.Ordinal)
            ? new("is AGS3, and only AGS4 is read", line, "ask the contractor for AGS4, or convert it")
            {
                Code = "ags3",
            }
            : new("is not an AGS4 file, which starts with a GROUP line", line) { Code = AgsGroup.Code };

    /// <summary>
    /// The file's records with their line numbers. A description that was typed on several lines is joined up again.
    /// </summary>
    private static IEnumerable<(int Number, string Line)> Records(string text)
    {
        using var reader = new StringReader(text);
        var record = new StringBuilder();
        var (start, quotes) = (0, 0);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!line.AsSpan().ContainsAnyExcept(", \t"))
                continue;

            var continues = quotes % 2 == 1 && !IsDescriptor(AgsLine.Descriptor(line));
            if (!continues)
            {
                if (record.Length > 0)
                    yield return (start, record.ToString());
                record.Clear();
                (start, quotes) = (number, 0);
            }

            record.Append(continues ? " " : "").Append(line.Trim());
            quotes += line.AsSpan().Count('"');
        }

        if (record.Length > 0)
            yield return (start, record.ToString());
    }

    private void Open(int number, string line)
    {
        var name = (line.Split(',', 3).ElementAtOrDefault(1) ?? "").Trim('"', ' ').ToUpperInvariant();
        current = new AgsGroup(
            name,
            new Place(account.Path, number),
            DisplayGroups.Contains(name) ? MinorFaults : findings
        )
        {
            RecordFaults = DisplayGroups.Contains(name) ? MinorFaults : RecordFaults,
        };
        size.AddRow(0, number);
        if (IsUsed(name))
            groups.Add(current);
    }

    private void Skip(AgsGroup group, string descriptor, int number, string line)
    {
        if (descriptor == "DATA")
            account.Find(1).LeaveOut(1, "in groups that are not used");
        else if (descriptor == "HEADING")
            RejectMisplacedHeadings(group, number, line);
    }

    private void RejectMisplacedHeadings(AgsGroup group, int number, string line)
    {
        var heading = Array.Find(KeyHeadings, line.Contains);
        var owner = heading?[..4];
        var isLost = group.Headings is not null || Spelling.Nearest(group.Name, [owner ?? ""]) is not null;
        if (owner is not null && isLost)
        {
            var message =
                $"in group {group.Name}, {heading} shows that the GROUP line of {owner} is missing or misspelt";
            findings.Error(AgsGroup.Code, new Place(account.Path, number), message);
        }

        group.Headings ??= new SheetRow(number, []);
    }

    private void Add(AgsGroup group, string descriptor, int number, string line)
    {
        if (descriptor == "TYPE")
            return;
        if (descriptor == "DATA")
            account.Find(1);
        if (descriptor == "HEADING" && group.Headings is not null)
            RejectMisplacedHeadings(group, number, line);

        var fields = AgsLine.Fields(line, group.Headings?.Cells.Length);
        size.AddRow(fields?.Length ?? 0, number);
        var isRecord = descriptor == "DATA" && group.Headings is not null;
        if (isRecord && ResultGroups.Contains(group.Name))
        {
            var location = (fields ?? line.Split(',')).ElementAtOrDefault(group.ColumnOf("LOCA_ID")) ?? "";
            RecordsByLine[number] = new AgsRecord(group.Name, location.Trim('"', ' '), line);
        }

        if (FaultIn(group, descriptor, fields) is { } fault)
        {
            account.LeaveOut(descriptor == "DATA" ? 1 : 0, Flawed);
            var faults = isRecord ? group.RecordFaults : group.Findings;
            if (faults != findings || strayLines++ < MaxStrayLines)
                faults.Error(AgsGroup.Code, new Place(account.Path, number), $"in group {group.Name}, {fault}");
            return;
        }

        var row = new SheetRow(number, fields ?? []);
        if (descriptor == "HEADING")
            group.Headings = row;
        else if (descriptor == "UNIT")
            group.Units = row;
        else
            group.Data.Add(row);
    }

    private static string? FaultIn(AgsGroup group, string descriptor, string[]? fields)
    {
        if (!IsDescriptor(descriptor))
            return "this line does not start with GROUP, HEADING, UNIT, TYPE or DATA";
        if (fields is null)
            return "a quotation mark opens on this line and is not closed";
        if (descriptor == "HEADING")
            return group.Headings is null ? null : "there is a second HEADING line, so a GROUP line may be missing";
        if (group.Headings is not { Cells: var headings })
            return $"a {descriptor} line comes before the HEADING line";

        // A spreadsheet pads every line with empty fields, to the length of the longest.
        var count = Array.FindLastIndex(headings, heading => heading.Length > 0) + 1;
        var isShort = fields.Length < count && descriptor == "DATA";
        return isShort || fields.Skip(count).Any(field => field.Length > 0)
            ? $"this line has {fields.Length} fields, but the HEADING line has {count}"
            : null;
    }
}
