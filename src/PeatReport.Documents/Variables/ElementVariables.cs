using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Register;
using PeatReport.Core.Risk;
using PeatReport.Core.Stability;
using PeatReport.Core.Susceptibility;
using PeatReport.Core.Weighted;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Variables;

internal sealed class ElementVariables(ElementResult result, string label, ElementContext context) : INamed
{
    public string Id => result.Element.Id;

    /// <summary>Unique, and safe to use in a cross-reference label.</summary>
    public string Label => label;

    public string Kind => result.Element.Kind.Key();

    public string? Construction => result.Element.Construction?.Key();

    public bool HasGeometry => result.Element.Geometry is not null;

    /// <summary>A point on the element: for a line or an area, near its middle.</summary>
    public double? Easting => Position?.X;

    public double? Northing => Position?.Y;

    public string Status => result.Status.Key();

    public IReadOnlyList<string> Gaps => [.. result.Gaps.Select(gap => gap.Key())];

    public IReadOnlyList<ProbeVariables> Probes { get; } = context.Probes.Of(result.Ground?.Probes ?? []);

    public RangeVariables? DepthM => RangeVariables.OrNull(result.Ground?.DepthMetres);

    public RangeVariables? SlopeDeg => RangeVariables.OrNull(result.Ground?.SlopeDegrees);

    /// <summary>The worst class of its ground; not_surveyed if it has none.</summary>
    public string Class => result.Ground?.Class.Key() ?? Status;

    public FosCaseVariables? Fos { get; } = context.Printer.Cases(result.Ground?.Fos, loadCase => result.Ground?.ClassIn(loadCase) ?? StabilityClass.NoSlope);

    /// <summary>The distance to water in metres, or its band, ready to print.</summary>
    public string? Watercourse => result.Watercourse is { } distance
        ? distance.Band ?? (distance.IsMapped ? Numbers.Within(distance.NearestMetres, 0, context.WaterLimits) : Numbers.Plain(distance.NearestMetres))
        : null;

    public bool IsWatercourseMapped => result.Watercourse?.IsMapped == true;

    /// <summary>Marked so itself, or as close to sensitive mapped water as the scale's nearest band.</summary>
    public bool Sensitive => result.Element.Sensitive || (result.Watercourse?.ToSensitiveMetres is { } metres && context.WaterLimits.Count > 0 && !context.WaterLimits.Any(limit => limit.IsMetBy(metres)));

    public int CellCount => result.Ground?.Cells.Count ?? 0;

    /// <summary>For a track or cable that has a line.</summary>
    public IReadOnlyList<SectionVariables> Sections { get; } =
        [.. result.Sections.Select(section => new SectionVariables(section.FromMetres, section.ToMetres, new ElementVariables(section.Result, label, context)))];

    /// <summary>After controls. Null with no peat, and where gaps leave it unknown.</summary>
    public string? Rating => result.Rating?.ToString();

    public RegisterVariables? Register { get; } = result.Risk is RiskRegister register ? new RegisterVariables(register) : null;

    public WeightedVariables? Weighted { get; } = (result.Risk, context.Study) is (WeightedRisk sheet, WeightedStudy study) ? new WeightedVariables(sheet, study.Scales) : null;

    public ElementLikelihoodVariables? Susceptibility => result.Risk is SusceptibilityRisk risk ? new(risk.Likelihood, risk.Risk, [.. risk.Sources.Select(source => source.Id)]) : null;

    /// <summary>Null unless it floats and its ground has a factor of safety.</summary>
    public FloatingVariables? Floating => result.Floating is { } check ? FloatingVariables.Of(check, context.Printer) : null;

    /// <summary>Those for its reconnaissance sheet, where the method has one.</summary>
    public IReadOnlyList<PictureVariables> Photos => [.. context.Photos[Id]];

    /// <summary>The name of the file in text/ that describes it.</summary>
    public string TextName => Id.ToLowerInvariant().Replace('_', '-').Replace(' ', '-');

    public IReadOnlyList<string> Controls => result.Element.Controls;

    private Point? Position { get; } = result.Element.Geometry?.InteriorPoint;

    public static IReadOnlyList<ElementVariables> Of(Assessment assessment, ProbeLookup probes, FosPrinter printer, ILookup<string?, PictureVariables> photos)
    {
        var (labels, context) = (ElementLabels.Of(assessment.Site), new ElementContext(probes, printer, [.. assessment.Site.Method.WaterLimits], assessment.Study, photos));
        return [.. assessment.Elements.Select(result => new ElementVariables(result, labels[result.Element.Id], context))];
    }
}

/// <param name="Photos">By the id of the element that each shows.</param>
internal sealed record ElementContext(ProbeLookup Probes, FosPrinter Printer, IReadOnlyList<Limit> WaterLimits, IRiskStudy Study, ILookup<string?, PictureVariables> Photos);

/// <param name="Result">The section, assessed as if it were an element.</param>
internal sealed record SectionVariables(double FromM, double ToM, ElementVariables Result);
