using PeatReport.Benchmarks;
using PeatReport.Benchmarks.Synthetic;

switch (args)
{
    case ["sites", var folder]:
        foreach (var (name, site) in SyntheticSite.Samples)
            site.WriteTo(Path.Combine(folder, name));
        return 0;
    case ["large-site", var folder, .. var rest] when rest.Length <= 1:
        SyntheticSite.Variant(rest.FirstOrDefault("register")).WriteTo(folder);
        return 0;
    case ["large-farm", var folder, .. var rest] when rest.Length <= 1:
SiteFile.WriteAll(LargeFarm.Variant(rest.FirstOrDefault("usual")).Files(), folder);
return 0;
case ["calculation", .. var rest] when rest.Length <= 2:
        CalculationBenchmark.Run(rest.FirstOrDefault("idw"), rest.ElementAtOrDefault(1) ?? "register");
        return 0;
    case ["search"]:
        SearchBenchmark.Run();
        return 0;
    case [
        "yardsticks"
        or "laser"
        or "growth"
        or "samples"
        or "diff"
        or "design"
        or "watch"
        or "workbench",
        var program,
    ]:
        using (var builds = new BuildBenchmarks(Path.GetFullPath(program)))
        {
            Action run = args[0] switch
            {
                "yardsticks" => builds.AgainstYardsticks,
                "laser" => builds.Laser,
                "growth" => builds.Growth,
                "samples" => builds.Samples,
                "diff" => builds.Diff,
                "design" => builds.Design,
                "workbench" => () => builds.WorkbenchAsync().Wait(),
                _ => () => builds.WatchAsync().Wait(),
            };
            run();
        }

        return 0;
    case ["installed", var program, var tool]:
        using (var builds = new BuildBenchmarks(Path.GetFullPath(program)))
            builds.Installed(Path.GetFullPath(tool));
        return 0;
    case ["laser-sites", var folder]:
        LaserSites.WriteTo(folder);
        return 0;
    default:
        Console.Error.WriteLine(
            """
            sites DIR                    writes the synthetic sample sites
            large-site DIR [VARIANT]     writes a synthetic site of a million cells and 4,200 probes, or one of growth's
            laser-sites DIR              writes that site on three kinds of laser terrain
            calculation [GRID] [METHOD]  times the calculation of that large site; GRID is an interpolation
            search                       times the search for a critical circle
            yardsticks PROGRAM           times a published program on the large site, beside GDAL and Typst
            laser PROGRAM                ... on laser terrain, beside GDAL's averaging and a build on that
            installed PROGRAM TOOL       ... on the starter site, beside the installed .NET tool
            growth PROGRAM               ... with the other methods, and with more probes and cells
            samples PROGRAM              ... on the sample sites
            diff PROGRAM                 ... comparing two large sites
            design PROGRAM               ... with kriging, and suggesting a layout
            watch PROGRAM                ... showing an edit in Chromium
            workbench PROGRAM            ... showing the map, a click and a dropped turbine in Chromium
            """
        );
        return 2;
}
