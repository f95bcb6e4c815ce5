using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Register;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Variables;

internal sealed class ElementVariables(ElementResult result, string label, ProbeLookup probes, FosPrinter printer, IReadOnlyList<Limit> waterLimits) : INamed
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

    public IReadOnlyList<ProbeVariables> Probes { get; } = probes.Of(result.Ground?.Probes ?? []);

    public RangeVariables? DepthM => RangeVariables.OrNull(result.Ground?.DepthMetres);

    public RangeVariables? SlopeDeg => RangeVariables.OrNull(result.Ground?.SlopeDegrees);

    /// <summary>The worst class of its ground; not_surveyed if it has none.</summary>
    public string Class => result.Ground?.Class.Key() ?? Status;

    public FosCaseVariables? Fos { get; } = printer.Cases(result.Ground?.Fos, loadCase => result.Ground?.ClassIn(loadCase) ?? StabilityClass.NoSlope);

    /// <summary>The distance to water in metres, or its band, ready to print.</summary>
    public string? Watercourse => result.Watercourse is { } distance
        ? distance.Band ?? (distance.IsMapped ? Numbers.Within(distance.NearestMetres, 0, waterLimits) : Numbers.Plain(distance.NearestMetres))
        : null;

    public bool IsWatercourseMapped => result.Watercourse?.IsMapped == true;

    /// <summary>Marked so itself, or as close to sensitive mapped water as the scale's nearest band.</summary>
    public bool Sensitive => result.Element.Sensitive || (result.Watercourse?.ToSensitiveMetres is { } metres && !waterLimits.Any(limit => limit.IsMetBy(metres)));

    public int CellCount => result.Ground?.CellCount ?? 0;

    /// <summary>For a track or cable that has a line.</summary>
    public IReadOnlyList<SectionVariables> Sections { get; } =
        [.. result.Sections.Select(section => new SectionVariables(section.FromMetres, section.ToMetres, new ElementVariables(section.Result, label, probes, printer, waterLimits)))];

    /// <summary>After controls. Null with no peat, and where gaps leave it unknown.</summary>
    public string? Rating => result.Rating?.ToString();

    public RegisterVariables? Register { get; } = result.Risk is RiskRegister register ? new RegisterVariables(register) : null;

    public IReadOnlyList<string> Controls => result.Element.Controls;

    private Point? Position { get; } = result.Element.Geometry?.InteriorPoint;

    public static IReadOnlyList<ElementVariables> Of(Assessment assessment, ProbeLookup probes, FosPrinter printer)
    {
        HashSet<string> taken = [];
        string UniqueLabel(string id)
        {
            var stem = string.Concat(id.ToLowerInvariant().Where(char.IsAsciiLetterOrDigit).DefaultIfEmpty('x'));
            return Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? stem : $"{stem}x{n}").First(taken.Add);
        }

        return [.. assessment.Elements.Select(result => new ElementVariables(result, UniqueLabel(result.Element.Id), probes, printer, [.. assessment.Site.Method.WaterLimits]))];
    }
}

/// <param name="Result">The section, assessed as if it were an element.</param>
internal sealed record SectionVariables(double FromM, double ToM, ElementVariables Result);

internal sealed record KindVariables(string Key, IReadOnlyList<ElementVariables> Elements);

/// <summary>The elements, sorted into the groups that the text speaks of.</summary>
internal sealed class LayoutVariables(IReadOnlyList<ElementVariables> elements)
{
    public IReadOnlyList<KindVariables> Kinds => [.. elements.GroupBy(element => element.Kind).Select(group => new KindVariables(group.Key, [.. group]))];

    public IReadOnlyList<ElementVariables> WithoutGeometry => Where(element => !element.HasGeometry);

    public IReadOnlyList<ElementVariables> NotSurveyed => Where(element => element.Status == "not_surveyed");

    public IReadOnlyList<ElementVariables> NoPeat => Where(element => element.Status == "no_peat");

    public IReadOnlyList<ElementVariables> OnPeat => Where(element => element.Status is "assessed" or "incomplete");

    public IReadOnlyList<ElementVariables> Incomplete => Where(element => element.Status == "incomplete");

    public IReadOnlyList<ElementVariables> PartlySurveyed => Where(element => element.Gaps.Contains("partly_surveyed"));

    /// <summary>Those with grid cells but no probe of their own.</summary>
    public IReadOnlyList<ElementVariables> InterpolatedOnly => Where(element => element is { Probes.Count: 0, CellCount: > 0 });

    public IReadOnlyList<ElementVariables> Routes => Where(element => element.Sections.Count > 0);

    /// <summary>The sections of routes that are not surveyed, fall short, or are rated Medium or High.</summary>
    public IReadOnlyList<SectionVariables> SectionsOfConcern =>
        [.. elements.SelectMany(element => element.Sections).Where(section => section.Result is { Class: "not_surveyed" or "no_slope" or "marginal" or "unstable" } or { Rating: "Medium" or "High" })];

    public IReadOnlyList<ElementVariables> NoSlope => Where(element => element.Gaps.Contains("no_slope"));

    public IReadOnlyList<ElementVariables> NoWatercourse => Where(element => element.Gaps.Contains("no_watercourse"));

    public IReadOnlyList<ElementVariables> NoObservations => Where(element => element.Gaps.Contains("no_observations"));

    public IReadOnlyList<ElementVariables> Unstable => Where(element => element.Class == "unstable");

    public IReadOnlyList<ElementVariables> Marginal => Where(element => element.Class == "marginal");

    public IReadOnlyList<ElementVariables> High => Where(element => element.Rating == "High");

    public IReadOnlyList<ElementVariables> Medium => Where(element => element.Rating == "Medium");

    public IReadOnlyList<ElementVariables> Low => Where(element => element.Rating == "Low");

    public IReadOnlyList<ElementVariables> Negligible => Where(element => element.Rating == "Negligible");

    /// <summary>Those that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<ElementVariables> Unrated => Where(element => element.Rating is null && element.Status != "no_peat");

    /// <summary>Those on unstable or marginal ground whose rating alone would reassure.</summary>
    public IReadOnlyList<ElementVariables> ShortButRatedLow => Where(element => element is { Class: "unstable" or "marginal", Rating: "Low" or "Negligible" });

    public IReadOnlyList<ElementVariables> Floating => Where(element => element.Construction == "floating");

    public IReadOnlyList<ElementVariables> WithControls => Where(element => element.Controls.Count > 0);

    /// <summary>Those that have only one probe of their own.</summary>
    public IReadOnlyList<ElementVariables> SingleProbe => Where(element => element.Probes.Count == 1);

    /// <summary>The element with the lowest factor of safety.</summary>
    public ElementVariables? Lowest => elements.Where(element => element.Fos is not null).OrderBy(element => element.Fos?.Lowest.Value).ThenBy(element => element.Id, StringComparer.Ordinal).FirstOrDefault();

    private List<ElementVariables> Where(Func<ElementVariables, bool> belongs) => [.. elements.Where(belongs)];
}
