using PeatReport.Core.Desk;
using PeatReport.Core.Formatting;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>One of the layers or rasters in maps/.</summary>
internal sealed class MapVariables(MapCover cover, int number, Labels labels, WorksNames names)
{
    public string Title => cover.Map.Title;

    /// <summary>The map's number in its figure's name, from 1.</summary>
    public int Number => number;

    /// <summary>A name that is safe to use in a cross-reference label, and not changed by adding another map.</summary>
    public string Label =>
        string.Concat(cover.Map.Name.ToLowerInvariant().Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));

    public string? Credit => cover.Map.Credit?.TrimEnd('.');

    /// <summary>Whether the map has anything near the site to draw.</summary>
    public bool HasPlan => cover.Map.Classes.Count > 0;

    /// <summary>Whether the map has areas, and not only lines and points, which nothing can stand on.</summary>
    public bool HasAreas => cover.Map.CoversGround;

    /// <summary>The classes under or across any element, in the legend's order.</summary>
    public IReadOnlyList<string> UnderWorks =>
        [
            .. cover
                .Map.Classes.Intersect(cover.Elements.SelectMany(element => element.Classes, (_, share) => share.Class))
                .Select(labels.NameOf),
        ];

    /// <summary>The works by the class that they are on or touch, the class with the most first.</summary>
    public IReadOnlyList<ClassWorksVariables> ByClass =>
        [
            .. from element in cover.Elements
            from share in element.Classes
            group element.Element.Id by share.Class into alike
            orderby alike.Count() descending
            select new ClassWorksVariables(labels.NameOf(alike.Key), names.Of(alike), alike.Count()),
        ];

    /// <summary>The works of which some or all is on ground that the map leaves blank, or null for none.</summary>
    public string? UnmappedWorks =>
        cover.Elements.Where(element => element.UnmappedShare > 0).Select(element => element.Element.Id).ToList()
            is [_, ..] ids
            ? names.Of(ids)
            : null;

    /// <summary>The elements that have a position.</summary>
    public IReadOnlyList<CoverVariables> Elements =>
        [.. cover.Elements.Select(element => new CoverVariables(element, labels))];
}

/// <summary>What a map shows at one element.</summary>
internal sealed class CoverVariables(ElementCover cover, Labels labels) : INamed
{
    public string Id => cover.Element.Id;

    public IReadOnlyList<ClassShareVariables> Classes =>
        [.. cover.Classes.Select(each => new ClassShareVariables(labels.NameOf(each.Class), 100 * each.Share))];

    public double UnmappedPercent => 100 * cover.UnmappedShare;

    /// <summary>The name of the nearest class. Null unless nothing touches the element.</summary>
    public string? Nearest => cover.Nearest is { } nearest ? labels.NameOf(nearest.Class) : null;

    public double? NearestM => cover.Nearest?.Metres;
}

/// <param name="Percent">The percentage of the footprint. Null for a line or a point.</param>
internal sealed record ClassShareVariables(string Name, double? Percent);

internal sealed record ClassWorksVariables(string Name, string Works, int Count);
