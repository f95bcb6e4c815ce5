using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Gazetteer;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Rain;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Themes;

namespace PeatReport.Inputs.Desk;

/// <summary>Reads the maps and records that a desk study is drawn from.</summary>
internal sealed class DeskReader(InputFiles files, InputLocator locator, RowPlacer placer, FindingList findings)
{
    private readonly TableReader tables = new(files, locator, findings);

    public DeskData Read(Site site, DeskSettings settings, IReadOnlyList<SourceImage> photos)
    {
        var features = FeatureTable.Read(tables, placer, photos);
        return new DeskData
        {
            Surroundings = SurroundingsFinder.Around(site),
            Maps = new ThemeReader(site, files, locator, findings).ReadAll(settings.Maps),
            Failures = FailureTable.Read(files, locator, site, findings),
            Features = features,
            Photos = PhotoPlaces.Of(files, photos, features, site, findings),
            Rainfall = new RainReader(files, locator, site, findings).Read(settings.Station),
            StopLimits = settings.StopLimits,
        };
    }
}
