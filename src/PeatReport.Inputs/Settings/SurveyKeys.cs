using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The key <c>surveys</c> in site.yaml.</summary>
internal sealed class SurveyKeys(IReadOnlyList<YamlMap> entries)
{
    private readonly List<(SurveyPhase Phase, Field File)> listed = [.. entries.Select(Read)];

    /// <summary>The phases that are listed, and then one for each file of probes that is not.</summary>
    public IReadOnlyList<SurveyPhase> Resolve(IReadOnlyList<Probe> probes)
    {
        List<string> files = [.. probes.Select(probe => probe.Source.File).Distinct().Order(NaturalOrder.Instance)];
        var phases = listed.SelectMany(entry => InFiles(entry.Phase, entry.File, files)).ToList();
        var unlisted = files.Except(phases.Select(phase => phase.File)).OfType<string>();
        return [.. phases, .. unlisted.Select(file => new SurveyPhase(TitleOf(file), file))];
    }

    /// <summary>A workbook's sheet follows its name, in square brackets.</summary>
    private static string TitleOf(string file) =>
        file.Split('[', ']') is [_, var sheet, ""] ? sheet : Path.GetFileNameWithoutExtension(file).Replace('_', ' ');

    /// <summary>The phase once for each file or sheet that its entry names, with or without the folder.</summary>
    private static IEnumerable<SurveyPhase> InFiles(SurveyPhase phase, Field typed, List<string> files)
    {
        var path = $"/{typed.Raw.Replace('\\', '/')}";
        bool IsNamed(string file) =>
            $"/{file}".EndsWith(path, StringComparison.OrdinalIgnoreCase)
            || $"/{file}".Contains($"{path}[", StringComparison.OrdinalIgnoreCase)
            || $"/{file}".Contains($"{path}/", StringComparison.OrdinalIgnoreCase);

        var named = typed.IsEmpty ? [] : files.FindAll(IsNamed);
        if (named.Count == 0 && !typed.IsEmpty && files.Count > 0)
            typed.Reject("missing-file", "is not one of the files of probes", Spelling.Hint(typed.Raw, files));
        return named.Count == 0 ? [phase] : named.Select(file => phase with { File = file });
    }

    private static (SurveyPhase, Field) Read(YamlMap yaml)
    {
        var phase = new SurveyPhase(yaml.Required("name").Raw, File: null)
        {
            From = yaml["from"].Date(),
            To = yaml["to"].Date(),
            By = yaml["by"].Text,
            Method = yaml["method"].Text,
        };
        if (phase.To < phase.From)
            yaml["to"].Reject("out-of-range", $"is before from, which is {phase.From:yyyy-MM-dd}");
        return (phase, yaml["file"]);
    }
}
