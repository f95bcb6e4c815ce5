using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Intake;

/// <summary>What the user says of how a received file is to be read. A null means that nothing was said.</summary>
/// <param name="Columns">The file's own header for each of our columns.</param>
internal sealed record Correction(
    IReadOnlyDictionary<string, string> Columns,
    string? DepthUnit,
    CoordinateSystem? Grid
)
{
    public static Correction None { get; } = new(new Dictionary<string, string>(), null, null);
}
