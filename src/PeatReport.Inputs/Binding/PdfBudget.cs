using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Binding;

/// <summary>Counts what one PDF unpacks to, and stops the reading at the first limit that it passes.</summary>
internal sealed class PdfBudget
{
    private long values;
    private long storedBytes;
    private long objectBytes;
    private long contentBytes;
    private long resourceBytes;

    public static void Require(long bytes, int maxBytes, string what)
    {
        if (bytes > maxBytes)
            throw PdfFaults.TooLarge($"unpacks to more than {maxBytes / Limits.Megabyte:N0} MB for {what}");
    }

    public static void RequireContent(long bytes) =>
        Require(bytes, Limits.PdfContentBytes, "the text and lines of its pages");

    public void AddValue()
    {
        if (++values > Limits.PdfValues)
            throw PdfFaults.TooLarge($"has more than {Limits.PdfValues:N0} objects and values");
    }

    /// <summary>
    /// Counts a stream's stored bytes, since streams that overlap could add up to far more than the file holds.
    /// </summary>
    public void AddStoredBytes(long bytes) => Require(storedBytes += bytes, Limits.FileBytes, "its streams");

    public void AddObjectBytes(long bytes) => Require(objectBytes += bytes, Limits.PdfPageBytes, "its objects");

    public void AddContentBytes(long bytes) => RequireContent(contentBytes += bytes);

    public void AddResourceBytes(long bytes) =>
        Require(resourceBytes += bytes, Limits.PdfResourceBytes, "its pictures and fonts");
}
