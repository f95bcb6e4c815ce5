namespace PeatReport.Publishing.Office;

/// <summary>Where a kind of Office file keeps its parts, and what it calls their media types.</summary>
internal sealed record OfficeFormat(string Folder, string MainName, string Family, string MainKind)
{
    public static OfficeFormat Word { get; } = new("word", "document.xml", "wordprocessingml", "document.main");

    public static OfficeFormat Excel { get; } = new("xl", "workbook.xml", "spreadsheetml", "sheet.main");

    public string PathOf(string name) => $"{Folder}/{name}";

    public string MediaTypeOf(string kind) => $"application/vnd.openxmlformats-officedocument.{Family}.{kind}+xml";
}
