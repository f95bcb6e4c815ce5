namespace PeatReport.Application.Outputs;

/// <summary>
/// Paths as the user's system spells them. Inside the program, and in what it writes, a site's paths always have /.
/// </summary>
internal static class ShownPath
{
    public static string Of(params string[] parts) => Path.Combine(parts).Replace('/', Path.DirectorySeparatorChar);
}
