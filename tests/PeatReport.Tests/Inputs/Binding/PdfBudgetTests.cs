using static PeatReport.Tests.Support.TestPdf;

namespace PeatReport.Tests.Inputs.Binding;

public class PdfBudgetTests
{
    private const string Flate = "/Filter /FlateDecode";

    [Theory]
    [InlineData("2 0 R", "null")]
    [InlineData("5 0 R", "<</Type /Pages /Kids [3 0 R 2 0 R]>>")]
    [InlineData("5 0 R 5 0 R", "<</Type /Pages /Kids [3 0 R]>>")]
    [InlineData("5 0 R", "5 0 R")]
    [InlineData("5 0 R", "<</Length 5 0 R>>\nstream\nq Q\nendstream")]
    public void A_loop_is_damage(string kids, string fifth) =>
        Assert.Matches(
            "^error bad-file: is damaged: .* loop",
            new TestPdf { Kids = kids, Objects = [fifth] }
                .Bind()
                .Messages
        );

    [Theory]
    [InlineData("[", "]")]
    [InlineData("<</A ", ">>")]
    public void Deep_nesting_is_refused(string open, string close)
    {
        var nested = string.Concat(Enumerable.Repeat(open, 100_000).Concat(Enumerable.Repeat(close, 100_000)));

        Assert.Contains(
            "too-large: has more than 32 levels",
            new TestPdf { Page = $"/Group {nested}" }
                .Bind()
                .Messages
        );
    }

    [Fact]
    public void A_vast_array_is_refused() =>
        Assert.Contains(
            "more than 1,000,000 objects",
            new TestPdf { Page = $"/Group [{string.Concat(Enumerable.Repeat("/A", 1_000_001))}]" }
                .Bind()
                .Messages
        );

    [Fact]
    [Trait("Speed", "Slow")]
    public void What_unpacks_to_too_much_is_refused_before_it_is_held()
    {
        var megabyte = new string(' ', 1 << 20);
        var (large, vast) = (Deflated(megabyte, 60), Deflated(megabyte, 201));
        var names = Enumerable.Range(5, 17).ToList();
        (TestPdf Pdf, string Limit)[] cases =
        [
            (new() { Contents = Stream(vast, Flate) }, "64 MB for a page"),
            (new() { Contents = Stream(Deflated(vast), "/Filter [/FlateDecode /FlateDecode]") }, "64 MB for a page"),
            (
                new() { Contents = Stream(large, Flate), Kids = "3 0 R 3 0 R 3 0 R 3 0 R 3 0 R" },
                "250 MB for the text and lines"
            ),
            (
                new()
                {
                    Contents = Stream("/A Do"),
                    Resources = "/XObject <</A 5 0 R>>",
                    Objects = [Stream(vast, Flate)],
                },
                "200 MB for a picture"
            ),
            (
                new()
                {
                    Contents = Stream(string.Concat(names.Select(n => $"/A{n} Do "))),
                    Resources = $"/XObject <<{string.Concat(names.Select(n => $"/A{n} {n} 0 R "))}>>",
                    Objects = names.ConvertAll(_ => Stream(large, Flate)),
                },
                "1,000 MB for its pictures"
            ),
        ];

        Assert.All(cases, each =>
        {
            var bytes = each.Pdf.ToBytes();
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Contains($"too-large: unpacks to more than {each.Limit}", Bind(bytes).Messages);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
        });
    }
}
