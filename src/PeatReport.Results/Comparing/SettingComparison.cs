using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>Compares what site.yaml said, by its own keys.</summary>
internal static class SettingComparison
{
    public static List<SettingChange> Of(ResultsFile before, ResultsFile after)
    {
        var all = Settings(before)
            .Zip(Settings(after), (old, now) => new SettingChange(now.Name, old.Value, now.Value));

        // A rule that an earlier version did not have is empty, and is no change to the site.
        return
        [
            .. all.Where(setting => setting.Before != setting.After && setting.Before != "" && setting.After != ""),
        ];
    }

    private static List<Setting> Settings(ResultsFile results) =>
        [
            new("method", results.Site.Method),
            new("crs", results.Site.Crs),
            .. Settings(results.Parameters),
            .. Members(results.Rules, ResultsContext.Default.RulesEntry),
            new("parameter_sets", ParameterSets(results)),
            new("interpolation", results.Grid?.Interpolation),
            new("cell_m", results.Grid?.CellWidthM.ToString("0.###")),
        ];

    private static IEnumerable<Setting> Settings(ParametersEntry parameters) =>
        Members(parameters, ResultsContext.Default.ParametersEntry);

    private static IEnumerable<Setting> Members<T>(T group, JsonTypeInfo<T> shape) =>
        JsonSerializer
            .SerializeToElement(group, shape)
            .EnumerateObject()
            .Select(member => new Setting(member.Name, member.Value.ToString()));

    /// <summary>Each set's name, with the values in which it departs from the design.</summary>
    private static string? ParameterSets(ResultsFile results)
    {
        string Describe(ParameterSetEntry set)
        {
            var departures = Settings(set.Parameters).Except(Settings(results.Parameters));
            var values = string.Join(", ", departures.Select(setting => $"{setting.Name} {setting.Value}"));
            return $"{set.Name} ({values})";
        }

        return results.ParameterSets is { Count: > 0 } sets ? string.Join("; ", sets.Select(Describe)) : null;
    }

    private sealed record Setting(string Name, string? Value);
}
