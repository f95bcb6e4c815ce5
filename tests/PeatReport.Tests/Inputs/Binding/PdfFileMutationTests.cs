using static PeatReport.Tests.Support.TestPdf;

namespace PeatReport.Tests.Inputs.Binding;

/// <summary>A damaged PDF is refused in the reader's own words, or gives a copy that can itself be bound.</summary>
[Trait("Speed", "Slow")]
public class PdfFileMutationTests
{
    private static readonly TestPdf Sheet = new()
    {
        Catalogue = "/OCProperties <</OCGs [6 0 R] /D <</OFF [6 0 R]>>>> /AcroForm <</Fields [8 0 R]>>",
        Contents = Stream($"{Heading} /OC /L BDC 0 0 9 9 re f EMC /A Do /P Do"),
        Resources = "/XObject <</A 5 0 R /P 7 0 R>> /Properties <</L 6 0 R>>",
        Page = "/Rotate 90 /Annots [8 0 R <</Subtype /Link /Rect [1 2 33 44] /A <</URI (https://example.org)>>>>]",
        Objects =
        [
            Form("0 0 m 9 9 l S", "/Resources <<>>"),
            "<</Type /OCG /Name (Old)>>",
            Stream(
                "00 01>",
                "/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 /Filter /ASCIIHexDecode /ColorSpace [/Indexed /DeviceRGB 1 <FFFEFD000000>]"
            ),
            "<</Subtype /Widget /Rect [9 9 99 29] /V (4) /AP <</N 5 0 R>>>>",
        ],
    };

    [SkippableTheory]
    [InlineData(null)]
    [InlineData("--object-streams=generate --deterministic-id")]
    [InlineData("--static-id --static-aes-iv --encrypt  owner 128 --use-aes=y --")]
    public async Task A_damaged_PDF_neither_crashes_nor_hangs(string? qpdfOptions)
    {
        using var site = new TestSite().Write(TestPdf.Path, Sheet.ToBytes());
        if (qpdfOptions is not null)
            Programs.Ask("qpdf", [.. qpdfOptions.Split(' '), site.PathOf(TestPdf.Path), "--replace-input"]);
        var whole = File.ReadAllBytes(site.PathOf(TestPdf.Path));
        Assert.NotNull(Bind(whole).Copy);

        List<string> faults = [];
        for (var seed = 0; seed < 20 * SiteReaderMutationTests.Mutants; seed++)
        {
            var damaged = new Mutator(seed).Damage(whole);
            var (copy, messages) = await Task.Run(() => Bind(damaged)).WaitAsync(TimeSpan.FromMinutes(2));
            if (SiteReaderMutationTests.Tripped.IsMatch(messages) || (copy is null) != messages.Contains("error "))
                faults.Add($"seed {seed}: {messages}");
            if (copy is not null && Bind(copy) is (null, var again))
                faults.Add($"seed {seed}, its copy: {again}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
