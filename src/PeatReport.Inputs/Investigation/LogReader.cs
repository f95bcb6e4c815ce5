using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>Reads trial pits, boreholes and cores, from strata tables and AGS files.</summary>
internal sealed class LogReader(
    InputFiles files,
    InputLocator locator,
    TableReader tables,
    RowPlacer placer,
    WorksArea works,
    FindingList findings
)
{
    public const string Input = "strata";
    public const double SamePlaceMetres = 2;

    private const string Ags = ".ags";

    public static NumberRange Depths { get; } = new(0, 300);

    /// <summary>The logs, and the vanes that count as strengths of peat: those given, and those in the logs.</summary>
    public (IReadOnlyList<GroundLog> Logs, IReadOnlyList<VaneReading> Vanes) Read(
        IReadOnlyList<(VaneReading Vane, InputTable Table)> given
    )
    {
        var found = locator.Find(Input, [.. SheetFiles.AllExtensions, Ags], anyName: Ags);
        List<GroundLog> logs = [.. found.SelectMany(file => Read(file.Path, file.Settings)).Select(Checked)];
        WarnOfRepeats(logs);
        WarnOfUnknownStrata(logs);
        return ([.. logs.OrderBy(log => log.Id, NaturalOrder.Instance)], new PeatVanes(logs, findings).Choose(given));
    }

    private IEnumerable<GroundLog> Read(string path, InputSettings settings)
    {
        if (InputFiles.Extension(path) != Ags)
        {
            var found = tables.Read(path, StrataTable.Schema, settings).OfType<InputTable>();
            return found.SelectMany(table => StrataTable.Read(table, placer));
        }

        if (files.ReadText(path, settings.Encoding) is not { } text)
            return [];
        var reader = new AgsLogs(files.Ledger.Of(path, Input), findings);
        return InputFault.Catch(path, "an AGS4 file", findings, () =>
            reader.Read(text, settings, placer, works.Contains)
        ) ?? [];
    }

    private GroundLog Checked(GroundLog log)
    {
        List<Stratum> strata = [.. log.Strata.OrderBy(stratum => (stratum.Top, stratum.Base))];
        foreach (var stratum in strata)
            StratumOrder.IsUpright(stratum, findings);
        foreach (var (upper, lower) in strata.Zip(strata.Skip(1)))
            StratumOrder.Follows(lower, upper, log.Id, findings);

        if (log.Position is null && strata.Count > 0)
        {
            var message = $"\"{log.Id}\" has no position, so it is on no plan and founds nothing";
            findings.Warning(FindingCodes.LogWithoutPosition, log.Source, message);
        }

        return log with
        {
            Strata = strata,
        };
    }

    private void WarnOfRepeats(List<GroundLog> logs)
    {
        Dictionary<string, Place> firstSeen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var log in logs.Where(log => !firstSeen.TryAdd(log.Id, log.Source)))
        {
            var message = $"\"{log.Id}\" is also logged at {firstSeen[log.Id]}; both are kept";
            findings.Warning(FindingCodes.RepeatedLog, log.Source, message);
        }
    }

    /// <summary>Warns of strata whose material cannot be told, since one may be peat by another name.</summary>
    private void WarnOfUnknownStrata(List<GroundLog> logs)
    {
        var unknown =
            from log in logs
            from stratum in log.Strata
            where stratum.Material == GroundMaterial.Unknown && stratum.Base > stratum.Top
            select stratum.Source;
        foreach (var place in unknown)
        {
            findings.Warning(
                FindingCodes.UnknownMaterial,
                place,
                "the material of this stratum is not recognised, so it counts as neither peat nor firm ground",
                InputFiles.Extension(place.File) == Ags
                    ? "give its principal name in GEOL_DESC, such as PEAT, or its code in GEOL_LEG"
                    : $"set material to one of: {SoilNames.Choices}"
            );
        }
    }
}
