using PeatReport.Core.Diagnostics;
using PeatReport.Core.Register;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Register;

internal sealed class RegisterReader : IMethodReader
{
    private const int MaxScore = RegisterScales.HighestScore;

    public string Name => RegisterMethod.Key;

    public IMethodSetup Open(YamlMap siteYaml, TemplateFolder templates, FindingList findings)
    {
        var read = new ScaleReader(findings);
        var empty = new RegisterScales([], [], MaxScore, [], []);
        var scales = templates.ReadLayered($"{Name}/scales.yaml", empty, (yaml, under) => Scales(read, yaml, under));
        return new PlainSetup(new RegisterMethod(scales));
    }

    private static RegisterScales Scales(ScaleReader read, YamlMap yaml, RegisterScales under)
    {
        var probability = read.Steps(yaml, "fos_probability", under.FosProbability, 1, MaxScore, scoresRise: true);
        var impact = read.Steps(yaml, "watercourse_impact", under.WaterImpact, 1, MaxScore, scoresRise: true);
        var sensitiveImpact = yaml["sensitive_impact"].Whole(1, MaxScore) ?? under.SensitiveImpact;
        var ratings = read.Ratings(yaml, under.Ratings);
        var factors = ScaleReader.Factors(yaml.Map("factors"), under.Factors, MaxScore, (_, factor) => factor);
        return new RegisterScales(probability, impact, sensitiveImpact, ratings, factors)
        {
            ReceptorReduction = read.Steps(yaml, "receptor_reduction", under.ReceptorReduction, 0, MaxScore),
        };
    }
}
