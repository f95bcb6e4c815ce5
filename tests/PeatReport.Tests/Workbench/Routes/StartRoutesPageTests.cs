using System.IO.Compression;
using System.Text;
using Microsoft.Playwright;
using PeatReport.Application.Outputs;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace PeatReport.Tests.Workbench.Routes;

[Trait("Speed", "Slow")]
public class StartRoutesPageTests
{
    [SkippableFact]
    [Trait("Data", "Public")]
    public async Task Spadeadams_raw_files_become_a_PDF_with_no_file_edited()
    {
        var files = Directory.GetFiles(Repository.PublicData("spadeadam"), "*", SearchOption.AllDirectories);
        using var workbench = await RunningWorkbench.StartAsync();
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);

        await user.Field("Choose files").SetInputFilesAsync(files);
        await user.SeeAsync("Taken for terrain");
        await user.Field("Site grid").SelectOptionAsync("EPSG:27700");
        await DescribeAsync(user, "Spadeadam");
        await user.PressAsync("Create the site");
        await user.MapAsync();
        await user.PressAsync("Report");

        using var pdf = PdfDocument.Open(await user.DownloadAsync("PDF", "report.pdf"));
        var words = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.Contains("Spadeadam", words);
        Assert.Contains("590", words);
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task A_dropped_zip_becomes_a_report_in_every_format()
    {
        using var workbench = await RunningWorkbench.StartAsync();
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);

        await user.DropAsync("From the surveyor.zip", ReceivedZip());
        await user.SeeAsync("Taken for terrain");
        await DescribeAsync(user, "Synthetic Moss");
        await user.PressAsync("Create the site");
        await user.MapAsync();

        await user.PressAsync("Report");
        using var pdf = PdfDocument.Open(await user.DownloadAsync("PDF", "report.pdf"));
        using var word = ZipFile.OpenRead(await user.DownloadAsync("Word", "report.docx"));
        using var excel = ZipFile.OpenRead(await user.DownloadAsync("Excel", "calculations.xlsx"));
        using var gis = ZipFile.OpenRead(await user.DownloadAsync("GIS", "gis.zip"));
        var html = await File.ReadAllTextAsync(await user.DownloadAsync("HTML", "report.html"));

        using var made = TestSite.CopyOf(Assert.Single(Directory.GetDirectories(workbench.Sites)));
        var built = made.Compose();
        var probeCount = File.ReadAllLines(Repository.PathOf("sites/synthetic/probes.csv")).Length - 1;
        Assert.Equal(probeCount, built.Assessment.Site.Probes.Count);
        Assert.Equal(Encoding.UTF8.GetString(built.Documents[0].FileIn(OutputFormat.Html).ToBytes()), html);
        Assert.Contains("Synthetic Moss", string.Join(' ', pdf.GetPage(1).GetWords()));
        Assert.NotNull(word.GetEntry("word/document.xml"));
        Assert.NotNull(excel.GetEntry("xl/workbook.xml"));
        Assert.NotNull(gis.GetEntry("gis/fos-undrained.tif"));
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task A_bad_file_gets_a_plain_message_and_loses_nothing()
    {
        const string header = "Ref,Across,Up,Rod,Remarks\n";
        const string rows = "A,600000,700000,120,<img src=x onerror=alert(1)>\nB,600050,700000,";
        using var workbench = await RunningWorkbench.StartAsync();
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        await user.SeeAsync("Start a new site");
        await user.RequireAccessibleAsync();

        await user.ChooseFilesAsync(("day 1.csv", $"{header}{rows}deep,\n"), ("broken.xlsx", "not a workbook"));
        await user.SeeAsync("No file is taken for the probes");
        await DescribeAsync(user, "Móin <b>Mhór</b>");
        await user.Field("Site grid").SelectOptionAsync("EPSG:2157");
        var part = user.Page.GetByRole(AriaRole.Region, new() { Name = "day 1.csv" });
        await part.GetByLabel("Role").SelectOptionAsync("probes");
        await part.GetByLabel("Column for easting").SelectOptionAsync("Across");
        await part.GetByLabel("Column for northing").SelectOptionAsync("Up");
        await part.GetByLabel("Column for depth").SelectOptionAsync("Rod");
        await part.GetByLabel("Unit of depth").SelectOptionAsync("cm");
        await user.SeeAsync("Rod \"deep\" is not a number");
        await user.Page.ReloadAsync();
        await Expect(part.GetByLabel("Unit of depth")).ToHaveValueAsync("cm");
        await user.PressAsync("Create the site");
        await Expect(user.Page.Locator("#messages")).ToContainTextAsync("broken.xlsx cannot be read");
        await user
            .Page.GetByRole(AriaRole.Region, new() { Name = "broken.xlsx" })
            .GetByRole(AriaRole.Button)
            .ClickAsync();
        await Expect(user.Page.Locator("#messages")).ToBeEmptyAsync();
        await Expect(user.Page.GetByText("broken.xlsx")).ToHaveCountAsync(0);
        await user.PressAsync("Create the site");

        await Expect(user.Page.Locator("#messages")).ToContainTextAsync(":3: error: Rod \"deep\" is not a number");
        await Expect(part).ToContainTextAsync("<img src=x onerror=alert(1)>");
        await Expect(user.Map).ToBeVisibleAsync();
        await user.RequireAccessibleAsync();
        Assert.False(Directory.Exists(workbench.Sites));

        await user.ChooseFilesAsync(("day 1.csv", $"{header}{rows}85,\n"));
        await Expect(part).ToContainTextAsync("85");
        await user.PressAsync("Create the site");
        await Expect(user.Page.Locator("h1")).ToHaveTextAsync("Móin <b>Mhór</b>");
        await user.MapAsync();

        using var made = TestSite.CopyOf(Assert.Single(Directory.GetDirectories(workbench.Sites)));
        Assert.Equal([1.2, 0.85], made.Compose().Assessment.Site.Probes.Select(probe => probe.DepthMetres));
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task The_sample_opens_and_is_then_a_recent_site()
    {
        using var workbench = await RunningWorkbench.StartAsync();
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);

        await user.PressAsync("Open the sample");
        await Expect(user.Page.Locator("#verdict")).ToHaveTextAsync("Conditional");
        await user.PressAsync("Close site");
        await user.PressAsync("Synthetic sample");

        await Expect(user.Page.Locator("h1")).ToHaveTextAsync("Synthetic Ridge Wind Farm");
        Assert.Single(Directory.GetDirectories(workbench.Sites));
    }

    /// <summary>The synthetic site's survey, under names that do not give the files' roles away.</summary>
    private static byte[] ReceivedZip()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(Repository.PathOf("sites/synthetic/probes.csv"), "Field/March final.csv");
            zip.CreateEntryFromFile(Repository.PathOf("sites/synthetic/terrain.tif"), "Flown/tile 1.tif");
            zip.CreateEntryFromFile(Repository.PathOf("sites/synthetic/layout.geojson"), "Design/rev 3.geojson");
        }

        return bytes.ToArray();
    }

    private static async Task DescribeAsync(WorkbenchPage user, string name)
    {
        await user.Field("Name of the site").FillAsync(name);
        await user.Field("Undrained strength").FillAsync("8");
        await user.Field("Cohesion, kPa").FillAsync("4");
        await user.Field("Friction angle").FillAsync("25");
    }
}
