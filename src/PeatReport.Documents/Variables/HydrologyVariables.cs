using PeatReport.Core.Desk;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The works that drain to one watercourse.</summary>
internal sealed class CatchmentVariables(Catchment catchment, ElementContext context)
{
    /// <summary>Null for a watercourse that has no name.</summary>
    public string? Name => catchment.Water.Name;

    /// <summary>Where the drainage meets it.</summary>
    public string Place => context.PlaceDescriber.Of(catchment.Entry.ToPoint());

    public string Works => context.Works.Of(catchment.Works.Select(element => element.Id));

    public int ElementCount => catchment.Works.Count;

    public IReadOnlyList<string> Joins => catchment.Joins;

    public bool IsSensitive => catchment.IsSensitive;

    public IReadOnlyList<string> Downstream =>
        [.. catchment.Downstream.Select(receptor => ReceptorNames.PhraseOf(receptor, context.Labels)).Distinct()];
}

internal sealed class CrossingVariables(Crossing crossing, int number)
{
    public int Number => number;

    public string Element => crossing.Route.Id;

    public string? Watercourse => crossing.Water.Name;

    public string? TributaryOf => crossing.TributaryOf;

    public bool IsSensitive => crossing.Water.Sensitive;

    public double ChainageM => crossing.Station.ChainageMetres;

    public double Easting => crossing.Position.Easting;

    public double Northing => crossing.Position.Northing;

    /// <summary>Null where it is not surveyed.</summary>
    public double? DepthM => crossing.Station.DepthMetres;

    public double? SlopeDeg => crossing.Station.SlopeDegrees;
}
