using PeatReport.Core.Grids;
using PeatReport.Core.Investigation;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Susceptibility;

/// <summary>What the probes and the walkover's features record of the contributory factors.</summary>
internal sealed class FieldEvidence(Site site, GridFrame frame)
{
    private static readonly Dictionary<FeatureKind, string> Landforms = new()
    {
        [FeatureKind.Crack] = "incipient instability",
        [FeatureKind.Pipe] = "pipes",
        [FeatureKind.Flush] = "flush",
        [FeatureKind.Pool] = "pools",
    };

    /// <summary>The drains that the walkover mapped as lines.</summary>
    public IEnumerable<MappedClass> Drains =>
        site
            .Desk.Features.Where(feature => feature.Kind == FeatureKind.Drain)
            .Select(drain => new MappedClass(drain.Geometry, null));

    /// <summary>
    /// The score of each cell near a feature or a failure. These can raise a score, but not lower it.
    /// </summary>
    public IEnumerable<(int Cell, byte Score)> Signs(RiskFactor geomorphology)
    {
        var features = site.Desk.Features.Select(feature =>
            (feature.Geometry, Class: Landforms.GetValueOrDefault(feature.Kind))
        );
        var failures = site.Desk.Failures.Select(failure =>
            (failure.Geometry, Class: (string?)Landforms[FeatureKind.Crack])
        );
        return (
            from sign in features.Concat(failures)
            where sign.Class is not null && geomorphology.Has(sign.Class)
            from cell in CellFinder.Near(frame, sign.Geometry, site.GroundRules.ReachMetres)
            select (cell, (byte)geomorphology.ScoreOf(sign.Class!))
        );
    }

    /// <summary>
    /// For each cell, the score of the nearest reading in range that names its substrate; else no score.
    /// </summary>
    public byte[]? Substrate(RiskFactor factor)
    {
        var recorded = site
            .Probes.Concat(LoggedPeat.Readings(site))
            .Select(probe => (probe.Position, Class: ClassOf(probe)))
            .Where(probe => probe.Class is not null && factor.Has(probe.Class))
            .ToList();
        if (recorded.Count == 0)
            return null;

        var scores = new byte[frame.CellCount];
        var nearest = new float[frame.CellCount];
        var reach = site.GroundRules.EvidenceMetres;
        Array.Fill(scores, FactorLayer.NoScore);
        Array.Fill(nearest, (float)reach);
        foreach (var (at, name) in recorded)
        {
            var score = (byte)factor.ScoreOf(name!);
            var (firstRow, lastRow) = frame.RowsBetween(at.Northing - reach, at.Northing + reach);
            var (firstColumn, lastColumn) = frame.ColumnsBetween(at.Easting - reach, at.Easting + reach);
            for (var row = firstRow; row <= lastRow; row++)
            {
                for (var column = firstColumn; column <= lastColumn; column++)
                {
                    // Of two equally near, the worse is taken, so that the order of the rows changes nothing.
                    var cell = row * frame.Columns + column;
                    var metres = (float)at.DistanceTo(new Position(frame.EastingOf(column), frame.NorthingOf(row)));
                    if (metres < nearest[cell] || (metres == nearest[cell] && score > scores[cell]))
                        (nearest[cell], scores[cell]) = (metres, score);
                }
            }
        }
        return scores;
    }

    private static string? ClassOf(Probe probe) =>
        Substrates.Of(probe.Substrate) switch
        {
            Sites.Substrate.SoftClay or Sites.Substrate.StiffClay => "clay",
            Sites.Substrate.IronPan => "iron pan",
            Sites.Substrate.Granular => "granular",
            Sites.Substrate.Rock => "bedrock",
            _ => null,
        };
}
