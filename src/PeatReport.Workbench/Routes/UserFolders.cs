namespace PeatReport.Workbench.Routes;

/// <summary>The user's folders that the workbench writes in.</summary>
/// <param name="Sites">Where new sites are made, unless the user says otherwise.</param>
/// <param name="Settings">Where the list of recent sites is kept.</param>
internal sealed record UserFolders(string Sites, string Settings)
{
    private const string Own = "PeatReport";

    public static UserFolders OfThisUser() =>
        new(Under(Environment.SpecialFolder.MyDocuments), Under(Environment.SpecialFolder.LocalApplicationData));

    private static string Under(Environment.SpecialFolder folder) =>
        Path.GetFullPath(
            Path.Combine(Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify), Own)
        );
}
