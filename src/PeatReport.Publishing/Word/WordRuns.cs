using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>How a run differs from its paragraph's style.</summary>
internal readonly record struct RunLook(RunStyle Style, Colour? Colour = null, bool IsWebLink = false)
{
    private const RunStyle Visible = RunStyle.Bold | RunStyle.Italic | RunStyle.Subscript | RunStyle.Superscript;

    public static RunLook Alert => new(RunStyle.Bold, StandardColours.Alert);

    public bool IsDeleted => Style.HasFlag(RunStyle.Deleted);

    public bool IsPlain => (Style & Visible) == 0 && Colour is null && !IsWebLink;
}

/// <summary>Runs of text, and fields: instructions whose results Word keeps up to date.</summary>
internal static class WordRuns
{
    public static void Run(this PartWriter xml, string text, RunLook look = default)
    {
        using var run = xml.Open("r");
        if (text == "\n")
        {
            xml.Empty("br");
            return;
        }

        if (!look.IsPlain)
            WriteLook(xml, look);
        xml.TextWithSpaces(look.IsDeleted ? "delText" : "t", text);
    }

    public static void Tab(this PartWriter xml)
    {
        using (xml.Open("r"))
            xml.Empty("tab");
    }

    /// <param name="shown">The result, until Word updates it.</param>
    public static void Field(this PartWriter xml, string instruction, string shown, RunLook look = default)
    {
        xml.BeginField(instruction, look.IsDeleted);
        xml.Run(shown, look);
        xml.EndField();
    }

    /// <summary>What follows, up to <see cref="EndField"/>, is its result. That may be many paragraphs.</summary>
    public static void BeginField(this PartWriter xml, string instruction, bool isDeleted = false)
    {
        WriteFieldMark(xml, "begin");
        using (xml.Open("r"))
            xml.TextWithSpaces(isDeleted ? "delInstrText" : "instrText", $" {instruction} ");
        WriteFieldMark(xml, "separate");
    }

    public static void EndField(this PartWriter xml) => WriteFieldMark(xml, "end");

    private static void WriteFieldMark(PartWriter xml, string type)
    {
        using (xml.Open("r"))
            xml.Empty("fldChar", ("fldCharType", type));
    }

    private static void WriteLook(PartWriter xml, RunLook look)
    {
        using var properties = xml.Open("rPr");
        if (look.IsWebLink)
            xml.Value("rStyle", "Hyperlink");
        if (look.Style.HasFlag(RunStyle.Bold))
            xml.Empty("b");
        if (look.Style.HasFlag(RunStyle.Italic))
            xml.Empty("i");
        if (look.Colour is { } colour)
            xml.Value("color", colour);
        if (look.Style.HasFlag(RunStyle.Subscript))
            xml.Value("vertAlign", "subscript");
        else if (look.Style.HasFlag(RunStyle.Superscript))
            xml.Value("vertAlign", "superscript");
    }
}
