using PeatReport.Benchmarks;
using PeatReport.Benchmarks.Synthetic;

switch (args)
{
    case ["sites", var folder]:
        foreach (var (name, site) in SyntheticSite.Samples)
            site.WriteTo(Path.Combine(folder, name));
        return 0;
    case ["large-site", var folder]:
        SyntheticSite.Large.WriteTo(folder);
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
    case ["farm" or "laser" or "growth" or "samples" or "watch" or "workbench", var program]:
        using (var builds = new BuildBenchmarks(Path.GetFullPath(program)))
        {
            Action run = args[0] switch
            {
                "farm" => builds.AgainstYardstick,
                "laser" => builds.Laser,
                "growth" => builds.Growth,
                "samples" => builds.Samples,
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
            large-farm DIR [VARIANT]     writes a synthetic site with the shape of a real job, or one of growth's
            large-site DIR               writes a plain synthetic site of a million cells and 4,200 probes
            laser-sites DIR              writes that site on three kinds of laser terrain
            calculation [GRID] [METHOD]  times the calculation of that large site; GRID is an interpolation
            search                       times the search for a critical circle
            farm PROGRAM                 times each command of a published program on the large farm, beside GDAL and Typst
            laser PROGRAM                ... on laser terrain, beside GDAL's averaging and a build on that
            installed PROGRAM TOOL       ... on the starter site, beside the installed .NET tool
            growth PROGRAM               ... with ten times as much of each thing
            samples PROGRAM              ... on the sample sites
            watch PROGRAM                ... showing an edit in Chromium
            workbench PROGRAM            ... showing the map, a click, a dropped turbine and a saved move in Chromium
            """
        );
        return 2;
}
