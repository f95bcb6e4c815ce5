namespace PeatReport.Inputs.Locating;

/// <summary>The inputs that may have settings under <c>inputs</c> in site.yaml.</summary>
internal sealed record InputNames
{
    /// <summary>The inputs that every method reads.</summary>
    public static InputNames Shared { get; } =
        new()
        {
            Tables =
            [
                "probes",
                "layout",
                "moves",
                "observations",
                "controls",
                "vanes",
                "strata",
                "laboratory",
                "watercourses",
                "boundary",
                "restrictions",
                "receptors",
                "barriers",
                "failures",
                "features",
                "rainfall",
            ],
            Rasters = ["terrain", "basemap"],
            Folders = ["maps"],
        };

    /// <summary>The inputs that are tables or layers.</summary>
    public IReadOnlyList<string> Tables { get; init; } = [];

    public IReadOnlyList<string> Rasters { get; init; } = [];

    /// <summary>The folders in which each file is an input of its own, named as <c>folder/name</c>.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    public InputNames And(InputNames others) =>
        new()
        {
            Tables = [.. Tables, .. others.Tables],
            Rasters = [.. Rasters, .. others.Rasters],
            Folders = [.. Folders, .. others.Folders],
        };

    public bool IsInFolder(string input) =>
        Folders.Any(folder => input.StartsWith($"{folder}/", StringComparison.Ordinal));
}
