using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Formatting;
using PeatReport.Core.Runouts;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Entries;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The factor of safety that an element is judged by, and where it is.</summary>
internal sealed class GoverningVariables(GoverningFos governing, Evidence evidence, FosPrinter printer)
{
    public FosVariable Fos => printer.One(governing.Value, governing.Class);

    /// <summary>The factor as calculated, which is lower than the governing one where it is in a local patch.</summary>
    public FosVariable Calculated => printer.One(governing.Calculated);

    /// <summary>One of the four cases, or own_load.</summary>
    public string Case => governing.Case?.Key() ?? GoverningEntry.OwnLoad;

    public bool IsLocal => governing.IsLocal;

    public bool IsOnFootprint => governing.StabilityPoint.Role.IsOnFootprint;

    /// <summary>Whether it is at a reading that did not reach the base of the peat.</summary>
    public bool IsLowerBound => governing.StabilityPoint.Reading?.Probe.IsLowerBound ?? evidence.Unproven.Count > 0;

    /// <summary>The probe whose measured slope or own strength is taken there, or null.</summary>
    public string? MeasuredAt => governing.StabilityPoint.MeasuredAt?.Id;

    /// <summary>Whether it is at a probe or a log, and not in a cell of the grid.</summary>
    public bool IsAtReading => governing.StabilityPoint.Reading is not null;

    public double DepthM => governing.StabilityPoint.Slope.DepthMetres;

    public double SlopeDeg => governing.StabilityPoint.Slope.Slope.Degrees;
}

/// <summary>The least that an element can be rated, and why.</summary>
internal sealed class FloorVariables(Floor floor, ElementResult result, ElementContext context)
{
    /// <summary>Why it holds, as the rest of a sentence.</summary>
    public string Reason => FloorWording.ReasonFor(floor, context.Rules, context.Printer.Limits, context.Labels);

    /// <summary>The kind of floor, such as unstable, marginal, bearing, weak_vane or known_failure.</summary>
    public string Key => floor.Kind.Key();

    public string Rating => floor.Rating.ToString();

    /// <summary>The factor of safety that sets the floor, or null where none does.</summary>
    public FosVariable? Fos => floor.Fos is { } fos ? context.Printer.One(fos) : null;

    /// <summary>Whether the floor is above the method's own rating.</summary>
    public bool Raises => result.IsRaisedBy(floor);

    /// <summary>The distance to the floor's cause, where that lies off the footprint.</summary>
    public double? DistanceM => floor.Metres is { } metres ? Math.Round(metres) : null;

    public bool IsAbove => floor.IsAbove;

    /// <summary>The vane strength at which the factor was calculated; null for the design strength.</summary>
    public double? StrengthKpa => floor.Vane?.StrengthKpa;

    /// <summary>The id of the vane, failure, crack or other element that sets it.</summary>
    public string? Subject => floor.Subject ?? floor.Vane?.Id;
}

/// <summary>The check of sliding under an element's own load.</summary>
/// <param name="Kind">The kind of load: floating or storage.</param>
/// <param name="HeightM">The depth of peat that weighs as much.</param>
internal sealed record LoadedVariables(
    string Kind,
    double LoadKpa,
    double HeightM,
    double DepthM,
    double SlopeDeg,
    FosVariable Fos
)
{
    public static LoadedVariables Of(LoadCheck check, FosPrinter printer) =>
        new(
            check.Load.Kind.Key(),
            check.Load.Kpa,
            check.Load.Kpa / check.StabilityPoint.Peat.PeatUnitWeightKnM3,
            check.StabilityPoint.Slope.DepthMetres,
            check.StabilityPoint.Slope.Slope.Degrees,
            printer.One(check.Fos, check.Class)
        );
}

/// <summary>A receptor that a slide from an element would reach.</summary>
internal sealed class ReachedVariables(ReachedReceptor reached, Labels labels) : INamed
{
    public string Id => ReceptorNames.NameOf(reached.Receptor, labels);

    /// <summary>The receptor's name, for the middle of a sentence.</summary>
    public string Phrase => ReceptorNames.PhraseOf(reached.Receptor, labels);

    public int Consequence => reached.Receptor.Consequence;

    /// <summary>The distance, rounded up, though not for rounding noise.</summary>
    public double DistanceM => Math.Ceiling(reached.Metres - 1e-6);

    /// <summary>Whether a slide was traced to it. False where that is assumed, for want of terrain.</summary>
    public bool IsTraced => reached.IsTraced;

    /// <summary>Whether it is a water supply that the debris would reach down a watercourse.</summary>
    public bool IsDownstream => reached.IsDownstream;
}

/// <summary>The path that a slide from an element would take.</summary>
/// <param name="Direction">The direction from the path's start to its end; null where it goes nowhere.</param>
/// <param name="EndsAt">Why the path ends: full_length, watercourse, barrier, hollow, level or off_terrain.</param>
internal sealed record PathVariables(double LengthM, string? Direction, string EndsAt)
{
    public static PathVariables Of(SlidePath path, PlaceDescriber placeDescriber)
    {
        var line = path.Line;
        var direction =
            line.Length < 1 ? null : placeDescriber.Direction(line.StartPoint.Coordinate, line.EndPoint.Coordinate);
        return new(Math.Round(line.Length), direction, path.End.Key());
    }
}

/// <summary>A gap that the engineer has accepted.</summary>
internal sealed record WaiverVariables(string Gap, string Reason);
