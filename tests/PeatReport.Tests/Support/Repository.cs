namespace PeatReport.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Snapshots => PathOf("tests/PeatReport.Tests/Snapshots");

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>Other people's data, without which the test is skipped.</summary>
    public static string PublicData(string relative)
    {
        var root = Environment.GetEnvironmentVariable("PEATREPORT_PUBLIC_DATA") ?? PathOf("../shared/public");
        Skip.IfNot(
            Directory.Exists(root),
            "the public data sets are absent; set PEATREPORT_PUBLIC_DATA to their folder"
        );
        return Path.Combine(root, relative);
    }

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder.FullName, "PeatReport.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
