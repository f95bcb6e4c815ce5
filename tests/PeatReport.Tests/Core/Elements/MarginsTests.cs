using CsCheck;
using PeatReport.Core.Elements;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Results.Entries;

namespace PeatReport.Tests.Core.Elements;

public class MarginsTests
{
    private static readonly Hillside Soft = new Hillside { SlopeDegrees = 2.9, StrengthKpa = 3 }.WithPeat(3);

    /// <summary>By hand: sin β cos β is 0.05053, and the stress under the surcharge is 40 kPa.
    /// It bears 5.14 × 3 ÷ (1.3 × 10) = 1.186 m of peat.</summary>
    [Fact]
    public void Three_metres_of_soft_peat_has_the_margins_of_a_hand_calculation()
    {
        var margins = ElementRecorder.Of((Soft with { VaneKpa = 5 }).Judge()).Margins!;

        Assert.Equal(40 * 0.05053, margins.StrengthAtFailureKpa!.Value, 0.005);
        Assert.Equal(1.3 * 40 * 0.05053, margins.StrengthAtRequiredKpa!.Value, 0.005);
        Assert.Equal(1.186, margins.AllowableStorageM!.Value, 0.01);
        Assert.Equal(5, margins.LowestVaneKpa);
        Assert.True(margins.IsComplete);
    }

    [Fact]
    public void The_allowable_height_is_the_last_at_which_both_factors_are_met()
    {
        var limitedByDrained = 0;
        Gen.Select(Gen.Double[0.1, 4], Gen.Double[1, 60], Gen.Double[2, 60], Gen.Double[0, 12], Gen.Double[5, 35])
            .ForAll(ground =>
            {
                var (depth, degrees, strength, cohesion, friction) = ground;
                var peat = new DesignParameters(strength, cohesion, friction);
                var slope = new InfiniteSlope(depth, Angle.FromDegrees(degrees));
                double FosUnder(double metres) => new OwnLoad(LoadKind.Storage, 10 * metres).FosOn(slope, peat);

                var height = slope.AllowableStorageMetres(peat);

                Assert.Equal(FosUnder(0) < 1.3, height == 0);
                if (height > 0)
                    Assert.Equal(1.3, FosUnder(height), 1e-9);
                limitedByDrained += height > 0 && slope.Undrained(peat, 10 * height) > 1.31 ? 1 : 0;
            });

        Assert.True(limitedByDrained > 0, "The drained case never governed, so it was not tried.");
    }

    [Theory]
    [InlineData("turbine", "founded")]
    [InlineData("hardstand", "floating")]
    [InlineData("deposition_area", "")]
    public void Building_at_each_strength_gives_the_governing_factor_that_it_stands_for(string kind, string built)
    {
        var hill = new Hillside
        {
            Kind = kind,

            // Steep enough that sliding governs, and not bearing.
            SlopeDegrees = 7,
            Columns = [("construction", built)],
            Depth = (down, across) => $"{1.5 + down / 400 + across / 900:0.00}",
            Settings = "elements: { local_patch_m2: 0 }",
        };
        var margins = hill.Judge().Ground!.Margins;
        double GoverningAt(StrengthMargin? margin) =>
            (hill with { StrengthKpa = margin!.Kpa }).Judge().Setting.Governing!.Value;

        Assert.Equal(1.3, GoverningAt(margins.AtRequired), 1e-5);
        Assert.Equal(1, GoverningAt(margins.AtFailure), 1e-5);
    }

    [Fact]
    public void Ground_that_is_not_known_has_no_margins_and_is_told_from_ground_with_no_peat()
    {
        var unproven = new Hillside { Depth = (_, _) => ">1" };
        var bare = new Hillside().WithPeat(0);

        Assert.False(ElementRecorder.Of(unproven.Judge()).Margins!.IsComplete);
        var margins = ElementRecorder.Of(bare.Judge()).Margins!;
        Assert.Equal(new MarginsEntry(null, null, null, null, true), margins with { AllowableStorageM = null });

        // On bare ground the heap itself sets the limit: 2 kPa ÷ (1.3 × 10 × sin 4° cos 4°).
        Assert.Equal(2.21, margins.AllowableStorageM!.Value, 0.005);
    }

    [Fact]
    public void The_report_says_when_no_undrained_strength_would_do()
    {
        var steep = new Hillside
        {
            SlopeDegrees = 10,
            StrengthKpa = 20,
            VaneKpa = 22,
            VaneDepthMetres = 1.5,
        }.WithPeat(2);

        var document = steep.Compose().Document;

        // By hand: 30 kPa × sin 10° cos 10° is 5.13 kPa.
        Assert.Contains(
            "E1 (falls short drained) | 20 | 22 | 6.7 | 5.1 | 0.00",
            ReportText.Section(document, "margins")
        );
        Assert.Contains(
            "below a strength of 6.7 kPa, and fail below 5.1 kPa; the lowest vane there read 22 kPa. "
                + "Drained, it falls short whatever that strength. Part of its footprint could store no peat.",
            ReportText.Section(document, "risk-sheets")
        );
    }

    [Fact]
    public void A_store_holds_only_the_height_that_its_ground_can_carry()
    {
        var store = Storing(Soft, askedMetres: 3).Volumes.Stores.Single();

        // The frustum of a cone 60 m across, with sides of 1 in 3.
        const double height = 1.186;
        var top = 30 - 3 * height;
        var frustum = Math.PI * height * (30 * 30 + 30 * top + top * top) / 3;
        Assert.True(store.IsLimited);
        Assert.Equal(height, store.DepthMetres, 0.01);
        Assert.Equal(frustum, store.Capacity, 0.01 * frustum);
        Assert.False(Storing(Soft, askedMetres: 1.1).Volumes.Stores.Single().IsLimited);
    }

    [Fact]
    public void A_weak_half_limits_only_that_half()
    {
        var halved = Soft with { Depth = (_, across) => across > 0 ? "3" : "0.2" };

        var capacity = Storing(halved, askedMetres: 3).Volumes.Capacity;

        var ifAllWeak = Storing(Soft, askedMetres: 3).Volumes.Capacity;
        var ifAllSound = Storing(Soft.WithPeat(0.2), askedMetres: 3).Volumes.Capacity;
        Assert.InRange(capacity, 1.2 * ifAllWeak, 0.95 * ifAllSound);
    }

    private static LayoutAssessment Storing(Hillside hill, double askedMetres) =>
        (
            hill with
            {
                Kind = "deposition_area",
                Columns = [("storage_depth_m", $"{askedMetres}"), ("width_m", "60")],
            }
        ).Assess();
}
