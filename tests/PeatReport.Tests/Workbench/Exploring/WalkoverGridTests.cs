using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Workbench.Exploring;

public class WalkoverGridTests
{
    [Fact]
    public void A_derived_factor_shows_its_band_and_each_band_that_is_offered_scores_as_it_says()
    {
        var hill = new Hillside { Method = "weighted" };
        var grid = WalkoverGrid.Of(hill.Compose().Assessment);
        var water = grid.Columns.Index().Single(column => column.Item.Key == "watercourse_distance").Index;

        Assert.Matches(@"^From the map: 200 to 300 m \(\d\)$", grid.Rows[1].Cells[water].Otherwise);
        foreach (var index in Enumerable.Range(0, 3))
        {
            var bands = grid
                .Columns.Select(column =>
                    (
                        column.Key,
                        Choice: column
                            .Choices.Where(choice => choice.Class is ['<' or '>' or (>= '0' and <= '9'), ..])
                            .ElementAtOrDefault(index)
                    )
                )
                .Where(each => each.Choice is not null)
                .ToList();
            var observed = hill.With(
                "observations.csv",
                ["element,factor,value", .. bands.Select(each => $"E1,{each.Key},{each.Choice!.Class}")]
            );

            var cells = WalkoverGrid.Of(observed.Compose().Assessment).Rows[1].Cells;

            Assert.NotEmpty(bands);
            Assert.Equal(bands.Select(each => each.Choice!.Text), cells.Select(cell => cell.Recorded).OfType<string>());
        }
    }
}
