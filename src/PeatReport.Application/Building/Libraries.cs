using PeatReport.Inputs.Gazetteer;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Markup;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Building;

/// <summary>
/// A cold process spends much of its time loading code, so what composing needs is loaded on another core while the
/// site is read.
/// </summary>
internal static class Libraries
{
    private static readonly Lazy<bool> Loaded = new(() =>
    {
        _ = Atlas.Bundled;
        _ = new StrictContext([], 0);
        Dialect.TryParse("# *a*\n\n::: box\n- [see: a] $a$\n:::");
        Chart.Draw(100, "a", "b", plot => plot.Add.Bar(0, 1)).Prepare();
        return ResultsContext.Default.ResultsFile is not null;
    });

    public static void Load() => _ = Loaded.Value;
}
