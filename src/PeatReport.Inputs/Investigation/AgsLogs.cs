using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Survey;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>The locations, geology, vanes, samples and water strikes of one AGS4 file.</summary>
internal sealed class AgsLogs(FileAccount account, FindingList findings)
{
    private const string Location = "LOCA_ID";
    private const int MaxMinorFaults = 20;

    private static readonly NumberRange Levels = new(-500, 9000);
    private static readonly NumberRange WaterDepths = new(-50, 1000);

    private readonly AgsFile file = new(account, findings);

    /// <summary>
    /// The ids of the locations. Null where the LOCA group is faulty, whose error then stands for every name.
    /// </summary>
    private List<string>? ids;

    public IReadOnlyList<GroundLog> Read(
        string text,
        InputSettings settings,
        RowPlacer placer,
        Func<Position, bool> isAtWorks
    )
    {
        var flaws = new AgsFlaws(file, isAtWorks, findings);
        var errorsBefore = findings.ErrorCount;
        file.Parse(text);
        var locations = Rows("LOCA", group => group.Require(Location));
        account.LeaveOut(locations.RemoveAll(row => row[Location].Required().IsEmpty), AgsFile.Flawed);
        if (locations.Count == 0 && findings.ErrorCount == errorsBefore)
            findings.Error(AgsGroup.Code, new Place(account.Path, 1), "has no LOCA group with any locations");
        ids = findings.ErrorCount == errorsBefore ? locations.ConvertAll(IdIn) : null;

        var strata = ByLocation("GEOL", group => group.Require("GEOL_TOP", Unit.Metres) & HasBase(group));
        var vanes = ByLocation("IVAN", HasVaneHeadings);
        var samples = ByLocation("SAMP", group => group.Require("SAMP_TOP", Unit.Metres));
        var strikes = ByLocation("WSTG", group => group.Require("WSTG_DPTH", Unit.Metres));
        var rises = ByLocation("WSTD", group => group.Require("WSTG_DPTH", Unit.Metres));
        var tests = AgsLaboratory.Groups.Select(name => ByLocation(name, _ => true)).ToList();
        var positions = new AgsPositions(locations, settings, findings).Read(placer);

        // A location that is listed twice takes its rows once.
        HashSet<string> seen = [];
        GroundLog ReadLog(AgsRow row, Position? position)
        {
            var id = row[Location].Raw;
            var key = seen.Add(id) ? id : null;
            return new GroundLog(
                id,
                position,
                new AgsStrata(row, flaws, account, findings).Read([.. strata[key]]),
                row.Place
            )
            {
                Kind = row["LOCA_TYPE"].Text,
                GroundLevel = DisplayOnly(row["LOCA_GL"]).Number(Levels),
                Remark = row["LOCA_TERM"].Text,
                Samples = ReadEach(samples[key], ReadSample),
                Tested = AgsLaboratory.Read(id, tests.SelectMany(group => group[key]), account),
                Vanes = [.. vanes[key].Select(ReadVane).OfType<LoggedVane>()],
                WaterStrikes = ReadStrikes(strikes[key], rises[key]),
            };
        }

        List<GroundLog> whole = [.. locations.Zip(positions, ReadLog)];
        var logs = flaws.ReportAndFilter(whole);
        account.LeaveOut(whole.Sum(log => log.Strata.Count) - logs.Sum(log => log.Strata.Count), AgsFile.Flawed);
        WarnOfMinorFaults();
        return logs;
    }

    private static bool HasBase(AgsGroup group) => group.Require("GEOL_BASE", Unit.Metres);

    /// <summary>
    /// Whether a group has the headings that vanes need. Having no strengths is no fault: each test is left out with a
    /// note.
    /// </summary>
    private static bool HasVaneHeadings(AgsGroup group) =>
        group.ColumnOf("IVAN_IVAN") < 0
        || (group.Require("IVAN_DPTH", Unit.Metres) & group.RequireUnit("IVAN_IVAN", Unit.Kilopascals));

    private static double? Depth(Field field) => field.Number(LogReader.Depths);

    /// <summary>Marks a value as only printed, so that a fault in it stops nothing.</summary>
    private Field DisplayOnly(Field field) => field.Optional() with { Findings = file.MinorFaults };

    private List<AgsRow> Rows(string name, Func<AgsGroup, bool> isSound)
    {
        var bySoundness = file.Groups(name).ToLookup(isSound);
        account.LeaveOut(bySoundness[false].Sum(group => group.Data.Count), AgsFile.Flawed);
        return [.. bySoundness[true].SelectMany(group => group.Rows)];
    }

    /// <summary>A group's rows by location, keyed by the LOCA group's own spelling of each id.</summary>
    private ILookup<string?, AgsRow> ByLocation(string name, Func<AgsGroup, bool> isSound)
    {
        var exact = ids?.ToHashSet() ?? [];
        var anyCase = exact.ToLookup(id => id, StringComparer.OrdinalIgnoreCase);
        List<(string? Id, AgsRow Row)> known = [];
        foreach (var alike in Rows(name, group => group.Require(Location) & isSound(group)).GroupBy(IdIn))
        {
            List<string> matches = ids is null || exact.Contains(alike.Key) ? [alike.Key] : [.. anyCase[alike.Key]];
            if (matches is [var id])
            {
                known.AddRange(alike.Select(row => ((string?)id, row)));
            }
            else
            {
                var hint = Spelling.Hint(alike.Key, exact);
                alike.First()[Location].Reject(AgsGroup.Code, "is not in the LOCA group", hint);
                account.LeaveOut(alike.Count(), "of a location that is not in the file");
            }
        }

        return known.OrderBy(entry => entry.Row.Place.Line).ToLookup(entry => entry.Id, entry => entry.Row);
    }

    private static string IdIn(AgsRow row) => row[Location].Raw;

    /// <summary>Reads each row that can be read. The rest are entered in the file's account as left out.</summary>
    private List<T> ReadEach<T>(IEnumerable<AgsRow> rows, Func<AgsRow, T?> read)
        where T : class
    {
        var all = rows.Select(read).ToList();
        account.LeaveOut(all.Count(item => item is null), AgsFile.Flawed);
        return [.. all.OfType<T>()];
    }

    /// <summary>
    /// Reads a vane test. Its strength is text, so that it can hold "&gt;120" or say that the vane would not go in.
    /// </summary>
    private LoggedVane? ReadVane(AgsRow row)
    {
        var field = row["IVAN_IVAN"];
        if (!VaneStrength.IsNumber(field.Raw))
        {
            var message = $"this vane test has no strength (\"{field.Raw}\"), and was left out";
            findings.Note(FindingCodes.VaneWithoutStrength, row.Place, message);
            account.LeaveOut(1, "of a vane test with no strength");
            return null;
        }

        var (depthMetres, strengthKpa) = (Depth(row["IVAN_DPTH"].Required()), VaneStrength.Kpa(field));

        if (depthMetres is { } depth && strengthKpa is { } kpa)
            return new LoggedVane(depth, kpa, row.Place) { Bound = VaneStrength.BoundOf(field.Raw) };

        account.LeaveOut(1, AgsFile.Flawed);
        return null;
    }

    private Sample? ReadSample(AgsRow row) =>
        Depth(DisplayOnly(row["SAMP_TOP"])) is { } depth ? new Sample(depth, row["SAMP_TYPE"].Text ?? "?") : null;

    private List<WaterStrike> ReadStrikes(IEnumerable<AgsRow> strikes, IEnumerable<AgsRow> rises)
    {
        WaterStrike? Read(AgsRow row) =>
            Depth(DisplayOnly(row["WSTG_DPTH"])) is { } depth
                ? new WaterStrike(depth, DisplayOnly(row["WSTD_POST"]).Number(WaterDepths))
                : null;

        var levels = ReadEach(rises, Read).ToLookup(rise => rise.Depth, rise => rise.RoseTo);
        var struck = ReadEach(strikes, Read).DistinctBy(strike => strike.Depth);
        return [.. struck.Select(strike => strike with { RoseTo = levels[strike.Depth].Min() })];
    }

    private void WarnOfMinorFaults()
    {
        foreach (var fault in file.MinorFaults.Sorted().Take(MaxMinorFaults))
        {
            var message = $"{fault.Message}; it is left out, and changes no rating";
            findings.Add(fault.AsHousekeeping() with { Message = message });
        }
    }
}
