using System.Globalization;
using System.IO.Compression;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Inputs.Workbooks;

/// <summary>A damaged workbook is read or refused, in words that are about the file.</summary>
public sealed class WorkbookMutationTests
{
    private const string Table = "Probe,Position,,Depth (m)\n,E,N,\nP1,600000,700000,1.5\nP2,600010,700000,>2";

    private static readonly int Mutants = int.Parse(
        Environment.GetEnvironmentVariable("PEATREPORT_MUTANTS") ?? "25",
        CultureInfo.InvariantCulture
    );

    [Theory]
    [InlineData("xls", "container")]
    [InlineData("xls", "contents")]
    [InlineData("xlsx", "container")]
    [InlineData("xlsx", "contents")]
    public async Task It_neither_crashes_nor_hangs(string format, string part)
    {
        var refused = 0;
        for (var seed = 0; seed < Mutants; seed++)
        {
            var folder = ReadSite.Folder().Write($"probes.{format}", Damaged(format, part, new Mutator(seed)));
            var read = await Task.Run(() => new ReadSite(folder)).WaitAsync(TimeSpan.FromMinutes(2));

            Assert.DoesNotMatch("Exception|Index was|Object reference|Parameter '|more memory", read.Messages);
            refused += read.Messages.Contains(": error: ") ? 1 : 0;
        }

        Assert.NotEqual(0, refused);
    }

    private static byte[] Damaged(string format, string part, Mutator mutator)
    {
        if ((format, part) == ("xls", "container"))
            return mutator.Damage(TestXls.Of(Table));
        if (format == "xls")
            return TestXls.Packed(mutator.Damage(TestXls.Records(Table)));

        var sheet = new TestSheet("A", $"{Table}\nP3,600020,700000,=3/2@1.5") { Merged = ["A1:A2", "B1:C1", "D3:D4"] };
        var whole = new TestWorkbook().With(sheet);
        return part == "container" ? mutator.Damage(whole) : WithSheetDamaged(whole, mutator);
    }

    private static byte[] WithSheetDamaged(byte[] whole, Mutator mutator)
    {
        var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in Archives.Unpack(whole, "", ".xml", ".rels"))
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(name.Contains("worksheets") ? mutator.Damage(bytes) : bytes);
            }
        }

        return copy.ToArray();
    }
}
