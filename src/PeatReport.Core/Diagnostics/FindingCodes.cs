using System.Reflection;

namespace PeatReport.Core.Diagnostics;

/// <summary>
/// The code of every warning and note, with its effect. Scripts and acceptances rely on the names, so they never change.
/// </summary>
internal static class FindingCodes
{
    // These govern a rating.
    public static readonly FindingCode StrengthAboveVane = new("strength-above-vane", Effect.Governs);
    public static readonly FindingCode SlopeDisagrees = new("slope-disagrees", Effect.Governs);
    public static readonly FindingCode ProbesDisagree = new("probes-disagree", Effect.Governs);
    public static readonly FindingCode BoldOverride = new("bold-override", Effect.Governs);
    public static readonly FindingCode ScoreContradictsValue = new("score-contradicts-value", Effect.Governs);
    public static readonly FindingCode ObservationContradictsFailures = new(
        "observation-contradicts-failures",
        Effect.Governs
    );
    public static readonly FindingCode ObservationDeniesFeature = new("observation-denies-feature", Effect.Governs);
    public static readonly FindingCode DistanceContradictsMap = new("distance-contradicts-map", Effect.Governs);
    public static readonly FindingCode RiskRises = new("risk-rises", Effect.Governs);
    public static readonly FindingCode FallsWithoutControl = new("falls-without-control", Effect.Governs);
    public static readonly FindingCode FailureNearWorks = new("failure-near-works", Effect.Governs);
    public static readonly FindingCode CrackNearWorks = new("crack-near-works", Effect.Governs);
    public static readonly FindingCode StorageByWater = new("storage-by-water", Effect.Governs);
    public static readonly FindingCode HighLikelihood = new("high-likelihood", Effect.Governs);
    public static readonly FindingCode WorksInBuffer = new("works-in-buffer", Effect.Governs);
    public static readonly FindingCode StorageInRestriction = new("storage-in-restriction", Effect.Governs);
    public static readonly FindingCode FactorNotMapped = new("factor-not-mapped", Effect.Governs);
    public static readonly FindingCode ReceptorWithoutConsequence = new("receptor-without-consequence", Effect.Governs);
    public static readonly FindingCode AssumedLowerBound = new("assumed-lower-bound", Effect.Governs);
    public static readonly FindingCode AssumedConstruction = new("assumed-construction", Effect.Governs);
    public static readonly FindingCode MadeGroundOfPeat = new("made-ground-of-peat", Effect.Governs);
    public static readonly FindingCode FeatureInDoubt = new("feature-in-doubt", Effect.Governs);

    // These leave a gap wherever they could change a rating.
    public static readonly FindingCode ElementNotSurveyed = new("element-not-surveyed", Effect.Gap);
    public static readonly FindingCode ElementWithoutReading = new("element-without-reading", Effect.Gap);
    public static readonly FindingCode ElementPartlySurveyed = new("element-partly-surveyed", Effect.Gap);
    public static readonly FindingCode DepthLowerBound = new("depth-lower-bound", Effect.Gap);
    public static readonly FindingCode ElementWithoutSlope = new("element-without-slope", Effect.Gap);
    public static readonly FindingCode ElementOffTerrain = new("element-off-terrain", Effect.Gap);
    public static readonly FindingCode ProbeWithoutSlope = new("probe-without-slope", Effect.Gap);
    public static readonly FindingCode CoarseTerrain = new("coarse-terrain", Effect.Gap);
    public static readonly FindingCode SurfaceModel = new("surface-model", Effect.Gap);
    public static readonly FindingCode TerrainWholeMetres = new("terrain-whole-metres", Effect.Gap);
    public static readonly FindingCode TerrainZeros = new("terrain-zeros", Effect.Gap);
    public static readonly FindingCode ImpossibleElevation = new("impossible-elevation", Effect.Gap);
    public static readonly FindingCode UnfitTerrain = new("unfit-terrain", Effect.Gap);
    public static readonly FindingCode UntestedStrength = new("untested-strength", Effect.Gap);
    public static readonly FindingCode OutsidePublishedRange = new("outside-published-range", Effect.Gap);
    public static readonly FindingCode VaneUpperBound = new("vane-upper-bound", Effect.Gap);
    public static readonly FindingCode ConstructionNotStated = new("construction-not-stated", Effect.Gap);
    public static readonly FindingCode PitWithoutSection = new("pit-without-section", Effect.Gap);
    public static readonly FindingCode ElementWithoutWatercourse = new("element-without-watercourse", Effect.Gap);
    public static readonly FindingCode ElementWithoutObservations = new("element-without-observations", Effect.Gap);
    public static readonly FindingCode FactorNotRecorded = new("factor-not-recorded", Effect.Gap);
    public static readonly FindingCode StaleJudgement = new("stale-judgement", Effect.Gap);
    public static readonly FindingCode IdsChangedPlaces = new("ids-changed-places", Effect.Gap);
    public static readonly FindingCode ElementNotScored = new("element-not-scored", Effect.Gap);
    public static readonly FindingCode RunoutOffTerrain = new("runout-off-terrain", Effect.Gap);
    public static readonly FindingCode ElementWithoutReceptors = new("element-without-receptors", Effect.Gap);
    public static readonly FindingCode SectionNotSolved = new("section-not-solved", Effect.Gap);
    public static readonly FindingCode SectionTooNarrow = new("section-too-narrow", Effect.Gap);

    // The summary states these.
    public static readonly FindingCode ElementCoverage = new("element-coverage", Effect.Caveat);
    public static readonly FindingCode SiteCoverage = new("site-coverage", Effect.Caveat);
    public static readonly FindingCode RelaxedRule = new("relaxed-rule", Effect.Caveat);
    public static readonly FindingCode FloatingLoadAssumed = new("floating-load-assumed", Effect.Caveat);
    public static readonly FindingCode StorageOnSlope = new("storage-on-slope", Effect.Caveat);
    public static readonly FindingCode TooLittleStorage = new("too-little-storage", Effect.Housekeeping);
    public static readonly FindingCode NoCarbonData = new("no-carbon-data", Effect.Housekeeping);
    public static readonly FindingCode FoundingInPeat = new("founding-in-peat", Effect.Caveat);
    public static readonly FindingCode NoDrains = new("no-drains", Effect.Caveat);
    public static readonly FindingCode VariogramAssumed = new("variogram-assumed", Effect.Caveat);
    public static readonly FindingCode FillDown = new("fill-down", Effect.Caveat);
    public static readonly FindingCode StrayPosition = new("stray-position", Effect.Caveat);
    public static readonly FindingCode DepthOutOfLine = new("depth-out-of-line", Effect.Caveat);
    public static readonly FindingCode LayersFarApart = new("layers-far-apart", Effect.Caveat);
    public static readonly FindingCode OutsideCrs = new("outside-crs", Effect.Caveat);
    public static readonly FindingCode StarterData = new("starter-data", Effect.Caveat);
    public static readonly FindingCode OutdatedText = new("outdated-text", Effect.Caveat);
    public static readonly FindingCode MoveDisagrees = new("move-disagrees", Effect.Caveat);
    public static readonly FindingCode TrackNotJoined = new("track-not-joined", Effect.Caveat);
    public static readonly FindingCode WorksOverlap = new("works-overlap", Effect.Caveat);
    public static readonly FindingCode WorksInWatercourse = new("works-in-watercourse", Effect.Caveat);
    public static readonly FindingCode NotProbed = new("not-probed", Effect.Caveat);
    public static readonly FindingCode VaneWithoutPosition = new("vane-without-position", Effect.Caveat);
    public static readonly FindingCode LogWithoutPosition = new("log-without-position", Effect.Caveat);
    public static readonly FindingCode UnknownGrid = new("unknown-grid", Effect.Caveat);
    public static readonly FindingCode UnknownMaterial = new("unknown-material", Effect.Caveat);
    public static readonly FindingCode RepeatedLog = new("repeated-log", Effect.Caveat);
    public static readonly FindingCode HiddenRows = new("hidden-rows", Effect.Caveat);
    public static readonly FindingCode EmptyFeature = new("empty-feature", Effect.Caveat);
    public static readonly FindingCode OpenOutline = new("open-outline", Effect.Caveat);
    public static readonly FindingCode UnreadEntity = new("unread-entity", Effect.Caveat);
    public static readonly FindingCode UnreadLayer = new("unread-layer", Effect.Caveat);
    public static readonly FindingCode StruckRows = new("struck-rows", Effect.Caveat);
    public static readonly FindingCode UnplacedFailure = new("unplaced-failure", Effect.Caveat);
    public static readonly FindingCode FlawedRecord = new("flawed-record", Effect.Caveat);
    public static readonly FindingCode TilesDisagree = new("tiles-disagree", Effect.Caveat);
    public static readonly FindingCode ImplausibleRainfall = new("implausible-rainfall", Effect.Caveat);
    public static readonly FindingCode DistantGauge = new("distant-gauge", Effect.Caveat);

    // These cannot make a rating wrong.
    public static readonly FindingCode NoSpecificControl = new("no-specific-control", Effect.Housekeeping);
    public static readonly FindingCode GuideElement = new("guide-element", Effect.Housekeeping);
    public static readonly FindingCode ProbeFarFromElement = new("probe-far-from-element", Effect.Housekeeping);
    public static readonly FindingCode RunoutWithoutSource = new("runout-without-source", Effect.Housekeeping);
    public static readonly FindingCode CellFinerThanTerrain = new("cell-finer-than-terrain", Effect.Housekeeping);
    public static readonly FindingCode UnusedAcceptance = new("unused-acceptance", Effect.Housekeeping);
    public static readonly FindingCode UnknownConfirmation = new("unknown-confirmation", Effect.Housekeeping);
    public static readonly FindingCode Draft = new("draft", Effect.Housekeeping);
    public static readonly FindingCode HistoryCutShort = new("history-cut-short", Effect.Housekeeping);
    public static readonly FindingCode EarlierIds = new("earlier-ids", Effect.Housekeeping);
    public static readonly FindingCode RemovedElement = new("removed-element", Effect.Housekeeping);
    public static readonly FindingCode RemovedElementPresent = new("removed-element-present", Effect.Housekeeping);
    public static readonly FindingCode MoveAdopted = new("move-adopted", Effect.Housekeeping);
    public static readonly FindingCode OtherMethod = new("other-method", Effect.Housekeeping);
    public static readonly FindingCode AssumedCountry = new("assumed-country", Effect.Housekeeping);
    public static readonly FindingCode AssumedUnit = new("assumed-unit", Effect.Housekeeping);
    public static readonly FindingCode HeightUnit = new("height-unit", Effect.Housekeeping);
    public static readonly FindingCode AssumedEncoding = new("assumed-encoding", Effect.Housekeeping);
    public static readonly FindingCode AssumedKind = new("assumed-kind", Effect.Housekeeping);
    public static readonly FindingCode AssumedAttribute = new("assumed-attribute", Effect.Housekeeping);
    public static readonly FindingCode DayFirstDate = new("day-first-date", Effect.Housekeeping);
    public static readonly FindingCode AssumedDates = new("assumed-dates", Effect.Housekeeping);
    public static readonly FindingCode AssumedGauge = new("assumed-gauge", Effect.Housekeeping);
    public static readonly FindingCode AssumedColumn = new("assumed-column", Effect.Housekeeping);
    public static readonly FindingCode FeatureNotSeen = new("feature-not-seen", Effect.Housekeeping);
    public static readonly FindingCode ClosedOutline = new("closed-outline", Effect.Housekeeping);
    public static readonly FindingCode MendedGeometry = new("mended-geometry", Effect.Housekeeping);
    public static readonly FindingCode UnnamedProbes = new("unnamed-probes", Effect.Housekeeping);
    public static readonly FindingCode UnnamedElements = new("unnamed-elements", Effect.Housekeeping);
    public static readonly FindingCode RepeatedProbeId = new("repeated-probe-id", Effect.Housekeeping);
    public static readonly FindingCode RemarkRow = new("remark-row", Effect.Housekeeping);
    public static readonly FindingCode SummaryRow = new("summary-row", Effect.Housekeeping);
    public static readonly FindingCode IgnoredColumn = new("ignored-column", Effect.Housekeeping);
    public static readonly FindingCode VaneWithoutStrength = new("vane-without-strength", Effect.Housekeeping);
    public static readonly FindingCode VanesNotInPeat = new("vanes-not-in-peat", Effect.Housekeeping);
    public static readonly FindingCode HiddenSheet = new("hidden-sheet", Effect.Housekeeping);
    public static readonly FindingCode HiddenLayer = new("hidden-layer", Effect.Housekeeping);
    public static readonly FindingCode SeveralLayers = new("several-layers", Effect.Housekeeping);
    public static readonly FindingCode UnreadFile = new("unread-file", Effect.Housekeeping);
    public static readonly FindingCode EmptyFile = new("empty-file", Effect.Housekeeping);
    public static readonly FindingCode UnreadBands = new("unread-bands", Effect.Housekeeping);
    public static readonly FindingCode MapMissesSite = new("map-misses-site", Effect.Housekeeping);
    public static readonly FindingCode MapWithoutCredit = new("map-without-credit", Effect.Housekeeping);
    public static readonly FindingCode TooManyClasses = new("too-many-classes", Effect.Housekeeping);
    public static readonly FindingCode StyleNotFollowed = new("style-not-followed", Effect.Housekeeping);
    public static readonly FindingCode MissingPhoto = new("missing-photo", Effect.Housekeeping);
    public static readonly FindingCode PhotoOffSite = new("photo-off-site", Effect.Housekeeping);
    public static readonly FindingCode PhotoPoorFix = new("photo-poor-fix", Effect.Housekeeping);
    public static readonly FindingCode MissingText = new("missing-text", Effect.Housekeeping);
    public static readonly FindingCode UnusedFile = new("unused-file", Effect.Housekeeping);
    public static readonly FindingCode MissingGlyph = new("missing-glyph", Effect.Housekeeping);
    public static readonly FindingCode UnsupportedMarkup = new("unsupported-markup", Effect.Housekeeping);
    public static readonly FindingCode PdfNotAsOriginal = new("pdf-not-as-original", Effect.Housekeeping);

    public static IReadOnlyList<FindingCode> All { get; } =
    [
        .. typeof(FindingCodes)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(each => each.GetValue(null))
            .OfType<FindingCode>(),
    ];
}
