using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>What templates see of one element.</summary>
internal sealed class ElementVariables(ElementResult result, string label, ElementContext context)
    : INamed,
        IHasPluginValues
{
    private readonly IPluginValues methodValues = context.Method.OfElement(result.Risk, context.Labels);

    public string Id => result.Element.Id;

    /// <summary>A name for the element that is unique, and safe to use in a cross-reference label.</summary>
    public string Label => label;

    public string Kind => result.Element.Kind.Key();

    public string? Construction => result.Element.Construction?.Key();

    public bool HasGeometry => result.Element.Geometry is not null;

    /// <summary>The easting of a point on the element: for a line or an area, near its middle.</summary>
    public double? Easting => Position?.X;

    public double? Northing => Position?.Y;

    public string Status => result.Status.Key();

    public IReadOnlyList<string> Gaps => [.. result.Gaps.Select(gap => gap.Key())];

    public IReadOnlyList<ProbeVariables> Probes { get; } = context.Probes.Of(result.Ground?.Probes ?? []);

    public RangeVariables? DepthM => RangeVariables.OrNull(result.Ground?.DepthMetres);

    public RangeVariables? SlopeDeg => RangeVariables.OrNull(result.Ground?.SlopeDegrees);

    /// <summary>
    /// The stability class of the governing factor of safety; not_surveyed if the element has no ground.
    /// </summary>
    public string Class => result.Class?.Key() ?? Status;

    /// <summary>Whether the known ground is sound, but too little of it is known.</summary>
    public bool IsGroundInDoubt => result.Class < StabilityClass.NoSlope && result.IsGroundInDoubt;

    /// <summary>The governing factor of safety, or null where no part of the ground has a factor that counts.</summary>
    public GoverningVariables? Governing =>
        result.Setting.Governing is { } governing ? new(governing, result.Setting.Evidence, context.Printer) : null;

    /// <summary>The lowest factor in each case on the element's ground, whether or not that governs.</summary>
    public FosCaseVariables? Fos { get; } =
        context.Printer.Cases(result.Ground?.Fos, loadCase =>
            result.Ground?.ClassIn(loadCase) ?? StabilityClass.NoSlope
        );

    /// <summary>The distance to water in metres, or its band, ready to print.</summary>
    public string? Watercourse => Print(ElementFields.Watercourse);

    /// <summary>
    /// Each of its results that is a number, ready to print, by its key. One that it does not have is null.
    /// </summary>
    public IReadOnlyDictionary<string, string?> Printed =>
        field ??= ElementFields.All.ToDictionary(each => each.Key, Print);

    public bool IsWatercourseMapped => result.Watercourse?.IsMapped == true;

    /// <summary>
    /// Whether the element is marked sensitive, or is as close to sensitive mapped water as the scale's nearest band.
    /// </summary>
    public bool Sensitive =>
        result.Element.Sensitive || (result.Watercourse?.ToSensitiveMetres is { } metres && IsInNearestBand(metres));

    public int CellCount => result.Ground?.Extent.Cells.Count ?? 0;

    public int LogCount => result.Ground?.Readings.Count(reading => reading.Probe.IsLogged) ?? 0;

    /// <summary>The diameter of a point or the width of a line, where the layout gives no outline; else null.</summary>
    public double? AssumedSizeM =>
        result.Element.HasAssumedFootprint ? 2 * context.Rules.MarginMetres(result.Element) : null;

    public bool IsPoint => result.Element.Geometry is IPuntal;

    /// <summary>
    /// The greatest depth that was reached without finding the base, among the readings that it rests on.
    /// </summary>
    public double? UnprovenDepthM => result.Setting.Evidence.Unproven.Max(probe => (double?)probe.DepthMetres);

    public IReadOnlyList<WaiverVariables> AcceptedGaps =>
        [
            .. result
                .Waivers.Select(waiver => new WaiverVariables(waiver.Gap.Key(), waiver.Acceptance.Reason.TrimEnd('.')))
                .Distinct(),
        ];

    /// <summary>The path of a slide from the element. Null for a route, off peat, and with no terrain.</summary>
    public PathVariables? Path =>
        result.Setting.Slide?.Path is { } path ? PathVariables.Of(path, context.PlaceDescriber) : null;

    /// <summary>
    /// The receptors that a slide would reach, the gravest first. One that is mapped in several pieces is listed once.
    /// </summary>
    public IReadOnlyList<ReachedVariables> Reaches =>
        [
            .. result
                .Setting.Reached.Select(reached => new ReachedVariables(reached, context.Labels))
                .OrderByDescending(reached => reached.Consequence)
                .DistinctBy(reached => reached.Id),
        ];

    /// <summary>The nearest walkover feature of each kind within reach, the nearest first.</summary>
    public IReadOnlyList<NearFeatureVariables> NearFeatures =>
        [
            .. context
                .Assessment.Desk.Features[Id]
                .Select(near => new NearFeatureVariables(
                    near.Feature.Id,
                    context.Labels.NameOf(near.Feature),
                    near.Metres
                )),
        ];

    /// <summary>Where a structure lies on the hill. Null for a route, and off the terrain.</summary>
    public SituationVariables? Situation =>
        context.Assessment.Desk.Topography?.Structures.GetValueOrDefault(Id) is { } situation
            ? new(situation.LevelMetres, LandformVariables.Of(situation.Position, context.Labels))
            : null;

    /// <summary>The sections of a route, with each run that is not surveyed as one.</summary>
    public IReadOnlyList<SectionVariables> Lengths => SectionVariables.Joined(Sections);

    public bool IsOnBurstGround => result.Setting.IsOnBurstGround;

    public bool IsStrengthProven => result.Setting.IsStrengthProven;

    /// <summary>The sections of a track or cable that has a line. Empty for any other element.</summary>
    public IReadOnlyList<SectionVariables> Sections { get; } =
    [
        .. result.Sections.Select(section => new SectionVariables(
            section.FromMetres,
            section.ToMetres,
            new ElementVariables(section.Result, label, context)
        )),
    ];

    /// <summary>
    /// The rating after controls and floors. Null with no peat, where gaps leave it unknown, and where the method gives
    /// no score.
    /// </summary>
    public string? Rating => ScoredRating?.ToString();

    /// <summary>
    /// The rating after controls and floors, which a floor can give even where the method gives no score.
    /// </summary>
    public string? OverallRating => result.Rating?.ToString();

    /// <summary>The rating before controls, with its floors.</summary>
    public string? RatingBeforeControls => result.RatingBeforeControls?.ToString();

    /// <summary>The section whose score a route takes, where its results as a whole would give another.</summary>
    public SectionVariables? ScoredAt =>
        Sections.FirstOrDefault(section => section.FromM == result.ScoredAt?.FromMetres);

    /// <summary>The method's own rating, after controls and before any floor.</summary>
    public string? MethodRating => Rating is null ? null : result.MethodRating?.ToString();

    public IReadOnlyList<FloorVariables> Floors =>
        [.. result.Floors.Select(floor => new FloorVariables(floor, result, context))];

    /// <summary>Whether a floor puts it above its method's own rating.</summary>
    public bool IsRaised => result.Floors.Any(result.IsRaisedBy);

    public bool FallsAfterControls => result.Risk.FallsAfterControls || result.RatingBeforeControls > result.Rating;

    /// <summary>Whether a barrier that is yet to be built lowers its score.</summary>
    public bool IsLoweredByBarrier =>
        result.Risk.IsLoweredByBarrier || Sections.Any(section => section.Result.IsLoweredByBarrier);

    /// <summary>Whether some reading on its ground did not reach the base of the peat.</summary>
    public bool HasLowerBound => result.Ground?.Readings.Any(reading => reading.Probe.IsLowerBound) == true;

    /// <summary>
    /// Sliding, bearing and the heap, under its own load. Null where it has no load, or no check applies.
    /// </summary>
    public LoadCheckVariables? LoadChecks => LoadCheckVariables.Of(result.Ground, context.Printer);

    /// <summary>
    /// The check of sliding under the element's own load. Null unless it has one, and its footprint a factor of safety.
    /// </summary>
    public LoadedVariables? Loaded =>
        result.Ground?.Loaded is { } check ? LoadedVariables.Of(check, context.Printer) : null;

    /// <summary>The strength and storage margins. Null where no part of the ground has a factor that counts.</summary>
    public MarginVariables? Margins => MarginVariables.Of(this);

    /// <summary>Whether some of its observations were recorded for the whole site.</summary>
    public bool HasGeneralObservations => result.Element.Observations.Any(observation => observation.IsGeneral);

    public bool StoresPeat => result.Element.StoresPeat;

    IPluginValues IHasPluginValues.PluginValues => methodValues;

    /// <summary>
    /// The check under a floating element's load. Null unless it floats and its ground has a factor of safety.
    /// </summary>
    public FloatingVariables? Floating =>
        result.Floating is { } check ? FloatingVariables.Of(check, context.Printer) : null;

    /// <summary>The photographs for its reconnaissance sheet, where the method has one.</summary>
    public IReadOnlyList<PictureVariables> Photos => [.. context.Photos[Id]];

    /// <summary>The name of the file in text/ that describes it.</summary>
    public string TextName => Id.ToLowerInvariant().Replace('_', '-').Replace(' ', '-');

    public IReadOnlyList<string> Controls => result.Element.Controls;

    /// <summary>
    /// The result behind these variables. Templates do not see it, or any other member that is not public.
    /// </summary>
    internal ElementResult Result => result;

    /// <summary>The typed form of <see cref="Rating"/>.</summary>
    internal RiskRating? ScoredRating => result.Risk.After is null ? null : result.Rating;

    internal double? NeededStrengthKpa => Entry.Margins?.StrengthAtRequiredKpa;

    internal double? RiskScore => ElementFields.Risk.Value(Entry);

    private ElementEntry Entry => field ??= context.Recorder.AddTo(ElementRecorder.Of(result), result.Risk);

    private Point? Position { get; } = result.Element.Geometry?.InteriorPoint;

    /// <summary>The element's own variables from the method in use.</summary>
    public T OfMethod<T>()
        where T : IPluginValues => (T)methodValues;

    public static IReadOnlyList<ElementVariables> Of(ElementContext context)
    {
        var labels = ElementLabels.Of(context.Assessment.Site);
        var results = context.Assessment.Elements;
        return [.. results.Select(each => new ElementVariables(each, labels[each.Element.Id], context))];
    }

    internal string? Print(ElementField number) => number.Print(Entry, context.Printer.Limits, context.Labels);

    private bool IsInNearestBand(double metres) =>
        context.WaterLimits.Count > 0 && !context.WaterLimits.Any(limit => limit.IsMetBy(metres));
}

/// <summary>One section of a route, between two chainages.</summary>
/// <param name="Result">The section, assessed as if it were an element.</param>
internal sealed record SectionVariables(double FromM, double ToM, ElementVariables Result)
{
    /// <summary>Joins the neighbouring sections that are not surveyed, of which a long cable may have hundreds.</summary>
    public static List<SectionVariables> Joined(IEnumerable<SectionVariables> sections)
    {
        static bool IsUnknown(SectionVariables section) =>
            section.Result.Result is { Status: ElementStatus.NotSurveyed, Rating: null };

        List<SectionVariables> joined = [];
        foreach (var section in sections)
        {
            if (joined is [.., var last] && IsUnknown(last) && IsUnknown(section))
                joined[^1] = last with { ToM = section.ToM };
            else
                joined.Add(section);
        }

        return joined;
    }
}
