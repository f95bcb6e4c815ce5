using CsCheck;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Tests.Core.Verdicts;

/// <summary>Knowing of more danger never helps a site, and nor does knowing less of its ground.</summary>
public class VerdictRulesEvidencePropertyTests
{
    private const int Cases = 12;

    public static TheoryData<string> Methods => ["register", "weighted", "susceptibility"];

    [Theory]
    [MemberData(nameof(Methods))]
    [Trait("Speed", "Slow")]
    public void Mapping_one_more_stream_receptor_crack_failure_or_weak_vane_never_improves_a_rating(string method)
    {
        var worsened = 0;
        Gen.Select(Hillsides(method), Gen.Int[-70, 130], Gen.Int[-30, 30])
            .ForAll(
                sample =>
                {
                    var (hill, down, across) = sample;
                    var at = hill.At(down, across);
                    Hillside[] fuller =
                    [
                        hill with
                        {
                            StreamsDownMetres = [.. hill.StreamsDownMetres, down],
                        },
                        hill.With("receptors/more.csv", "name,kind,consequence,easting,northing", $"Shed,barn,2,{at}"),
                        hill.With("features.csv", "kind,easting,northing", $"crack,{at}"),
                        hill.With("failures.csv", "id,easting,northing", $"F1,{at}"),
                        hill.With("vanes/more.csv", "id,easting,northing,depth_m,strength_kpa", $"V2,{at},0.3,2"),
                    ];
                    var before = hill.Assess();
                    foreach (var after in fuller.Select(each => each.Assess()))
                    {
                        var (was, now) = (before.Elements[0].Rating, after.Elements[0].Rating);
                        Assert.True(after.Verdict <= before.Verdict, $"{before.Verdict} became {after.Verdict}");
                        Assert.True(now >= was || !(was >= RiskRating.Medium || now < was), $"{was} became {now}");
                        worsened += now > was ? 1 : 0;
                    }
                },
                Cases
            );

        Assert.True(worsened > 0, "No case was made worse, so the property was not tried.");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Coarser_or_shorter_terrain_or_lower_bounds_never_clear_a_site(string method)
    {
        var tried = 0;
        Gen.Select(Hillsides(method), Gen.OneOfConst(26, 40, 65), Gen.Int[20, 70])
            .ForAll(
                sample =>
                {
                    var (hill, cell, edge) = sample;
                    if (!(hill.Judge().Rating >= RiskRating.Medium))
                        return;
                    tried++;
                    Hillside[] poorer =
                    [
                        hill with
                        {
                            CellMetres = cell,
                        },
                        hill with
                        {
                            Relief = (down, across) => down > edge ? double.NaN : hill.Relief(down, across),
                        },
                        hill with
                        {
                            Relief = (down, across) => down < -edge ? double.NaN : hill.Relief(down, across),
                        },
                        hill with
                        {
                            Depth = (_, _) => ">0.3",
                        },
                    ];
                    Assert.All(poorer, each => Assert.NotEqual(Verdict.Acceptable, each.Assess().Verdict));
                },
                Cases
            );

        Assert.True(tried > 0, "Every case was sound, so the property was not tried.");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    [Trait("Speed", "Slow")]
    public void Splitting_a_route_or_adding_vertices_changes_no_verdict(string method) =>
        Gen.Select(Hillsides(method), Gen.Int[-100, 100], Gen.Int[-60, 60])
            .ForAll(
                sample =>
                {
                    var (hill, cut, skew) = sample;
                    string Vertex(int across) => hill.At(skew * across / 140.0, across).Replace(',', ' ');
                    string Track(string id, params int[] at) =>
                        $"{id},track,founded,\"LINESTRING ({string.Join(", ", at.Select(Vertex))})\"";
                    Verdict VerdictOf(params string[] tracks) =>
                        hill.With("layout.csv", ["id,kind,construction,geometry", .. tracks]).Assess().Verdict;

                    var whole = VerdictOf(Track("E1", -140, 140));

                    Assert.Equal(whole, VerdictOf(Track("E1", -140, cut, cut + 7, 140)));
                    Assert.Equal(whole, VerdictOf(Track("E1", -140, cut), Track("E2", cut, 140)));
                },
                Cases
            );

    /// <summary>Each has a house, and a bank that may lie above the element, below it or far from it.</summary>
    private static Gen<Hillside> Hillsides(string method) =>
        from degrees in Gen.Int[2, 7]
        from depth in Gen.OneOfConst(0.4, 0.9, 1.7, 2.6)
        from strength in Gen.Int[3, 9]
        from score in Gen.Int[1, 3]
        from house in Gen.OneOfConst(-80, 40, 85, 180)
        from bank in Gen.OneOfConst(-90, 60, 400)
        select new Hillside
        {
            Method = method,
            SlopeDegrees = degrees,
            StrengthKpa = strength,
            Score = score,
            House = (house, 0),
        }
            .WithPeat(depth)
            .WithBank(18, bank, bank + 35);
}
