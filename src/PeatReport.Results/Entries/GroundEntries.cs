namespace PeatReport.Results.Entries;

internal sealed record SurveyEntry(
    RangeEntry? DepthM,
    RangeEntry? PeatDepthM,
    RangeEntry? SlopeDeg,
    RangeEntry? VaneStrengthKpa
);

internal sealed record RangeEntry(int Count, double Min, double Mean, double Median, double Max);

internal sealed record WaterLevelEntry(double WaterLevel, double Drained, double DrainedSurcharged);

/// <summary>The factor of safety in each of the four load cases.</summary>
internal sealed record CasesEntry(
    double Undrained,
    double UndrainedSurcharged,
    double Drained,
    double DrainedSurcharged
)
{
    public double[] ToArray() => [Undrained, UndrainedSurcharged, Drained, DrainedSurcharged];
}

internal sealed record ProbeEntry
{
    public required string Id { get; init; }

    public required double Easting { get; init; }

    public required double Northing { get; init; }

    public required double DepthM { get; init; }

    public required bool DepthIsLowerBound { get; init; }

    public required double? SlopeDeg { get; init; }

    public required string? SlopeSource { get; init; }

    public required CasesEntry? Fos { get; init; }

    public required string Stability { get; init; }

    public required ParametersEntry? Parameters { get; init; }
}

internal sealed record GridEntry
{
    public required double CellWidthM { get; init; }

    public required double CellHeightM { get; init; }

    public required string Interpolation { get; init; }

    public required double SurveyedM2 { get; init; }

    public required double? UnsurveyedM2 { get; init; }

    public required double NoSlopeM2 { get; init; }

    public required double MarginalM2 { get; init; }

    public required double UnstableM2 { get; init; }

    public required CasesEntry? Fos { get; init; }

    public required DepthErrorEntry? LeaveOneOut { get; init; }
}

internal sealed record DepthErrorEntry(
    int Count,
    double RmsM,
    double MeanAbsoluteM,
    double BiasM,
    double WorstUnderestimateM
);

/// <summary>How the methods of interpolating depth compare.</summary>
/// <param name="LeaveOneOut">The leave-one-out error of each method, by its name.</param>
/// <param name="Variogram">The variogram, or null unless the depths were kriged.</param>
internal sealed record InterpolationEntry(
    IReadOnlyDictionary<string, DepthErrorEntry> LeaveOneOut,
    VariogramEntry? Variogram
);

internal sealed record VariogramEntry(
    string Model,
    double NuggetM2,
    double PartialSillM2,
    double RangeM,
    string Origin
);

internal sealed record RestrictedAreaEntry
{
    public required string Id { get; init; }

    public required string Kind { get; init; }

    public required double AreaM2 { get; init; }

    public required double Easting { get; init; }

    public required double Northing { get; init; }

    public required double? LowestFos { get; init; }

    public required string? Name { get; init; }

    public required IReadOnlyList<string> Elements { get; init; }

    public required string Geometry { get; init; }
}

internal sealed record ParameterSetEntry(
    string Name,
    ParametersEntry Parameters,
    CasesEntry? Fos,
    int ProbesShort,
    double? ShortM2,
    IReadOnlyList<SetElementEntry> Elements
);

/// <summary>One element's result with one set of parameters.</summary>
internal sealed record SetElementEntry(string Id, CasesEntry? Fos);
