using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Risk;
using PeatReport.Core.Weighted;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Weighted;

internal sealed class WeightedReader : IMethodReader
{
    private static readonly RasterMeasure Moisture = RasterMeasure.Moisture;

    public string Name => WeightedMethod.Key;

    public InputNames OwnInputs => new() { Rasters = [Moisture.Input] };

    public IMethodSetup Open(YamlMap siteYaml, TemplateFolder templates, FindingList findings) =>
        new Setup(new WeightedMethod(new WeightedScaleFile(findings).Read(templates)), findings);

    private sealed class Setup(WeightedMethod method, FindingList findings) : IMethodSetup
    {
        public IRiskMethod Method => method;

        public IRiskMethod WithOwnInputs(MethodInputs inputs)
        {
            var reader = new MosaicReader(Moisture, inputs.Files, inputs.Locator, findings);
            var moisture = reader.Read(inputs.Site)?.Values;
            if (moisture is not null && IsRawIndex(moisture))
            {
                var place = new Place(reader.FirstFile ?? "");
                findings.Error(
                    "bad-file",
                    place,
                    "has no value above 1, so it seems to hold the raw index",
                    Moisture.Rule
                );
            }

            return method with
            {
                Moisture = moisture,
            };
        }

        /// <summary>
        /// Whether a grid holds the raw moisture index, which runs from −1 to 1. On the display scale all of that would
        /// read as dry.
        /// </summary>
        private static bool IsRawIndex(Grid moisture) =>
            !moisture.Values.Any(value => value > 1) && !moisture.Values.All(float.IsNaN);
    }
}
