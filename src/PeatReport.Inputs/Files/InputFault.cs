using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Files;

/// <summary>A fault after which nothing more can be read from a file.</summary>
internal sealed partial class InputFault(string message, int? line = null, string? hint = null) : Exception(message)
{
    public const string TooLarge = "too-large";

    /// <summary>
    /// The cause that is given where a reader failed unexpectedly, without finding the damage itself.
    /// </summary>
    public const string Unplaced = "at a place that cannot be told";

    public string Code { get; init; } = "bad-file";

    private int? Line => line;

    private string? Hint => hint;

    /// <summary>
    /// Runs a decoder. Null, with an error, if it fails: libraries throw all manner of things at a damaged file.
    /// </summary>
    public static T? Catch<T>(string path, string format, FindingList findings, Func<T?> decode)
        where T : class
    {
        try
        {
            return decode();
        }
        catch (InputFault fault)
        {
            findings.Error(fault.Code, new Place(path, fault.Line), fault.Message, fault.Hint);
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            findings.Error(
                TooLarge,
                new Place(path),
                "needs more memory than there is, so it is very large or damaged",
                "keep only the part that covers the site"
            );
        }
        catch (Exception error)
        {
            var message = $"is damaged, cut short or not {format}{CauseOf(error)}";
            findings.Error("bad-file", new Place(path), message, "export or copy it again");
        }

        return null;
    }

    /// <summary>
    /// The cause to show for an exception. A library's own words help where they speak of the file, and not where they
    /// speak of its code.
    /// </summary>
    private static string CauseOf(Exception error)
    {
        var isInternal =
            error
                is IndexOutOfRangeException
                    or NullReferenceException
                    or ArithmeticException
                    or KeyNotFoundException
                    or InvalidCastException
                    or ArgumentException { ParamName: not null }
            || error.Message.StartsWith("Sequence contains", StringComparison.Ordinal)
            || error.Message.StartsWith("Nullable object", StringComparison.Ordinal);
        if (isInternal)
            return $", {Unplaced}";

        var cause = error.Message.Split('\n')[0].TrimEnd('.', '\r');
        return Jargon().IsMatch(cause) ? "" : $": {cause}";
    }

    [GeneratedRegex(@"Exception|\b(System|Microsoft|NetTopologySuite)\.[A-Z]")]
    private static partial Regex Jargon();
}
