using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using PeatReport.Exports.Excel;

namespace PeatReport.Tests.Publishing.Office;

public class OfficePackageLimitTests
{
    [Fact]
    public void A_table_too_wide_for_Word_is_cut_in_two_and_loses_no_cell()
    {
        string Row(Func<int, string> cell) => $"|{string.Join('|', Enumerable.Range(1, 70).Select(cell))}|\n";
        var table = Row(i => $"h{i}") + Row(_ => "-") + Row(i => i is 63 or 64 ? "<<" : $"c{i}");
        using var site = new TestSite().Write("chapters/Wide.md", table).Build("--format", "docx");

        using var package = ZipFile.OpenRead(site.OutputPath("report.docx"));
        var body = XElement.Load(package.GetEntry("word/document.xml")!.Open());
        var w = body.Name.Namespace;
        var parts = body.Descendants(w + "tbl")
            .Where(part => part.Value.StartsWith("h1", StringComparison.Ordinal))
            .ToList();

        Assert.Equal([63, 8], parts.Select(part => part.Descendants(w + "gridCol").Count()));
        Assert.Equal(
            "c1 c62 c65 c66 c67 c68 c69 c70",
            string.Join(' ', parts[1].Elements(w + "tr").Last().Elements(w + "tc").Select(cell => cell.Value))
        );
    }

    [Theory]
    [InlineData(32_767, 'a')]
    [InlineData(40_000, '…')]
    public void A_cell_holds_no_more_than_Excel_allows(int length, char last)
    {
        var sheet = new Worksheet("Notes", ("Note", 10));
        sheet.Add(new string('a', length));
        var written = new XDocument();
        using (XmlWriter part = written.CreateWriter())
            sheet.WriteTo(part);

        var text = written.Descendants().Last().Value;

        Assert.Equal((32_767, last), (text.Length, text[^1]));
    }
}
