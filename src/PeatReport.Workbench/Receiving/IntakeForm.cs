namespace PeatReport.Workbench.Receiving;

/// <summary>What the user has said so far of a new site and its files.</summary>
/// <param name="Grid">The grid that the user chose, or empty for the one that the layers state.</param>
/// <param name="Roles">The roles, by the name of a file or a sheet. An empty role leaves it out.</param>
/// <param name="Readings">
/// How to read each file, by the file and its role, since the settings for one sheet serve its others too.
/// </param>
internal sealed record IntakeForm(
    string Method,
    string Grid,
    IReadOnlyDictionary<string, string> Roles,
    IReadOnlyDictionary<string, FileReading> Readings
);

/// <summary>How a file is to be read. An empty text leaves it to the file.</summary>
internal sealed record FileReading(IReadOnlyDictionary<string, string> Columns, string DepthUnit, string Grid);

/// <summary>What only the user can say, and the folder that the site's own is made in.</summary>
internal sealed record NewSiteForm(
    IntakeForm Files,
    string Name,
    string Parent,
    double UndrainedStrengthKpa,
    double CohesionKpa,
    double FrictionAngleDeg
);
