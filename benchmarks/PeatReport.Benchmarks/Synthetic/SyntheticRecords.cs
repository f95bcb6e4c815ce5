namespace PeatReport.Benchmarks.Synthetic;

/// <summary>What an engineer would have written for the invented site.</summary>
internal static class SyntheticRecords
{
    public static IReadOnlyList<(string Path, string Text)> Fixed { get; } =
    [
        ("site.yaml", """
            # Every file in this folder is synthetic, and is written by benchmarks/PeatReport.Benchmarks.
            format: 1
            name: Synthetic Ridge Wind Farm
            location: An invented upland, placed on the British National Grid for illustration
            notice: Synthetic data. The terrain, probes, layout and observations are all invented, and describe no real place.
            method: register
            country: scotland
            crs: EPSG:27700
            revisions:
              - { id: A, date: 2026-03-02, description: First layout }
            parameters:
              undrained_strength_kpa: 6
              cohesion_kpa: 4
              friction_angle_deg: 25
            """),
        ("controls.csv", """
            element,measure
            T5,Cut off the flush above the base and lead it to a stable outfall before excavation.
            T5,Read sighting posts below the base daily while the excavation is open.
            """),
        ("text/development.md", """
            This site is synthetic. It is a broad ridge of open moorland, covering {{ hectares mapping.boundary_ha }}, with burns draining its northern and southern flanks.

            The invented works are turbines on either side of the ridge, each with a hardstand and a spur from a spine track, together with a substation, a compound and a borrow pit.
            """),
        ("text/desk-study.md", """
            No maps or records exist for an invented site. Its peat was generated to behave as blanket peat does: deep on the flat crest and thin on the steeper flanks. Pockets of deep peat were added on sloping ground, so that the report has marginal ground to describe.
            """),
        ("text/walkover.md", """
            No walkover took place. The observations were generated from the invented depth and slope at each element. The north-west corner was left without probes, to show how unsurveyed ground is reported.
            """),
    ];

    public static IEnumerable<string> Observations(Works element, Upland hill)
    {
        var at = element.Geometry.Centroid;
        var (isDeep, isSteep, isFlush) = (hill.DepthAt(at.X, at.Y) > 2, hill.GradientAt(at.X, at.Y) > 0.1, element.Id == "T5");
        string[] rows =
        [
            $"sub_peat_flow,{(isFlush ? "possibly" : "no")},,,",
            isFlush ? "surface_water,springs,,2,A flush rises just above the base" : $"surface_water,{(isDeep ? "flowing in drains" : "dry")},,,",
            "previous_failures,no,,,",
            $"vegetation,{(isDeep ? "rushes" : "dry heather")},,,",
            $"slope_shape,{(isSteep ? "planar to convex" : "planar to concave")},,,",
            "soft_clay,no,,,",
            "machine_cut,no,,,",
            "quaking_peat,no,,,",
            "bog_pools,no,,,",
            "other,,0,,",
        ];
        return rows.Select(row => $"{element.Id},{row}");
    }
}
