using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>An element in one version. Its numbers are ready to print.</summary>
internal sealed record ElementStateVariables
{
    public required string Class { get; init; }

    public required string Status { get; init; }

    public required string? DepthM { get; init; }

    public required string? Fos { get; init; }

    public required string? Watercourse { get; init; }

    public required string? Rating { get; init; }

    /// <summary>The theme's name for the colour of its rating; null where it needs no rating.</summary>
    public required string? Shade { get; init; }

    /// <summary>Its method's score, after controls.</summary>
    public required string? Risk { get; init; }

    public required string? FloatingFos { get; init; }
}

internal sealed record ElementChangeVariables : INamed
{
    public required string Id { get; init; }

    /// <summary>Its id; or "Former T7", "New T7" or "T7 (was T8)" where that id has changed hands.</summary>
    public required string Name { get; init; }

    public required string Kind { get; init; }

    public required string Change { get; init; }

    public required string? RenamedFrom { get; init; }

    public required double? MovedM { get; init; }

    public required string? Direction { get; init; }

    /// <summary>worse, better or same, by its class and rating; or unknown, where less is known of it.</summary>
    public required string Trend { get; init; }

    /// <summary>The weak vane or deep probe that it has moved away from on the same ground; or null.</summary>
    public required AvoidedReadingVariables? Avoided { get; init; }

    public required ElementStateVariables? Before { get; init; }

    public required ElementStateVariables? After { get; init; }

    /// <summary>Its class or rating differs, or it is less well known.</summary>
    public bool IsRegraded =>
        Trend != "same"
        || (Before?.Class, Before?.Rating, Before?.Status) != (After?.Class, After?.Rating, After?.Status);
}

/// <param name="DepthM">The depth that a probe found. Null for a vane.</param>
internal sealed record AvoidedReadingVariables(string? Id, double? DepthM);

internal sealed record AreaStateVariables(string Id, double AreaHa, string? Lowest, IReadOnlyList<string> Elements);

internal sealed record AreaChangeVariables(
    string Change,
    string Kind,
    AreaStateVariables? Before,
    AreaStateVariables? After
);

internal sealed record ProbeStateVariables(
    double Easting,
    double Northing,
    string DepthM,
    double? SlopeDeg,
    bool HasOverrides
);

internal sealed record ProbeChangeVariables(
    string Id,
    string Change,
    ProbeStateVariables? Before,
    ProbeStateVariables? After
) : INamed;

internal sealed record SettingChangeVariables(string Name, string? Before, string? After)
{
    /// <summary>Its name in words, with its unit.</summary>
    public required string Title { get; init; }

    /// <summary>Its values, with any key in them put into words.</summary>
    public required string? BeforeInWords { get; init; }

    public required string? AfterInWords { get; init; }
}

/// <param name="Id">Null for the whole site.</param>
internal sealed record QuantityChangeVariables(string Name, string? Id, string? Before, string? After)
{
    /// <summary>section_fos, founding_depth_m, excavated_m3 or capacity_m3.</summary>
    public required string Key { get; init; }
}

internal sealed record FileChangeVariables(string Id, string Change) : INamed;
