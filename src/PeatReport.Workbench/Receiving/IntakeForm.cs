namespace PeatReport.Workbench.Receiving;

/// <summary>What the user has said so far of the dropped files.</summary>
/// <param name="Grid">For a new site, the grid that the user chose, or empty for the one that the layers state.</param>
/// <param name="Roles">The roles, by the name of a file or a sheet. An empty role leaves it out.</param>
/// <param name="Readings">How to read each file or sheet, by its name and its role.</param>
/// <param name="Replaced">For a site that exists, whether each of its files gives way to these.</param>
/// <param name="Ids">What has become of each id in a new layout. An empty one has been removed.</param>
internal sealed record IntakeForm(
    string Method,
    string Grid,
    IReadOnlyDictionary<string, string> Roles,
    IReadOnlyDictionary<string, FileReading> Readings,
    IReadOnlyDictionary<string, bool> Replaced,
    IReadOnlyDictionary<string, string> Ids
);

/// <summary>How a file or sheet is to be read. An empty text leaves it to the file.</summary>
internal sealed record FileReading(
    IReadOnlyDictionary<string, string> Columns,
    IReadOnlyDictionary<string, string> Kinds,
    string DepthUnit,
    string SlopeUnit,
    string Grid
);

/// <summary>What only the user can say, and the folder that the site's own is made in.</summary>
internal sealed record NewSiteForm(
    IntakeForm Files,
    string Name,
    string Parent,
    double UndrainedStrengthKpa,
    double CohesionKpa,
    double FrictionAngleDeg
);
