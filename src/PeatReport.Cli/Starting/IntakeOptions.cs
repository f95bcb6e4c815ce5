namespace PeatReport.Cli.Starting;

/// <summary>
/// What the command line says of a site to be made from received files. A value that was not given is null.
/// </summary>
/// <param name="Roles">The roles that were given, each as FILE=ROLE.</param>
internal sealed record IntakeOptions(
    string Method,
    string? Crs,
    string? Parameters,
    string? DepthUnit,
    IReadOnlyList<string> Roles
);
