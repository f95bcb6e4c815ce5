using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;
using PeatReport.Application.Methods;
using Assembly = System.Reflection.Assembly;

namespace PeatReport.Tests;

public class ArchitectureTests
{
    private static readonly string[] Assemblies =
    [
        "PeatReport.Core",
        "PeatReport.Inputs",
        "PeatReport.Results",
        "PeatReport.Publishing",
        "PeatReport.Documents",
        "PeatReport.Exports",
        "PeatReport.Application",
        "PeatReport.Workbench",
        "peatreport",
    ];

    private static readonly Lazy<Architecture> Code = new(() =>
        new ArchLoader().LoadAssemblies([.. Assemblies.Select(Assembly.Load)]).Build()
    );

    /// <summary>Each folder, with the others that its types use.</summary>
    private static readonly Lazy<Dictionary<string, HashSet<string>>> Uses = new(() =>
        Code.Value.Types.Where(IsOurs).GroupBy(FolderOf).ToDictionary(folder => folder.Key, FoldersUsedBy)
    );

    [Theory]
    [InlineData("Core")]
    [InlineData("Inputs", "Core")]
    [InlineData("Results", "Core")]
    [InlineData("Publishing", "Core")]
    [InlineData("Documents", "Core", "Results", "Publishing")]
    [InlineData("Exports", "Core", "Results", "Publishing")]
    [InlineData("Application", "Core", "Inputs", "Results", "Publishing", "Documents", "Exports")]
    [InlineData("Workbench", "Core", "Inputs", "Results", "Publishing", "Documents", "Application")]
    public void A_project_uses_only_those_beneath_it_and_exports_nothing(string project, params string[] allowed)
    {
        var assembly = Assembly.Load($"PeatReport.{project}");
        var used = assembly
            .GetReferencedAssemblies()
            .Select(name => name.Name!)
            .Where(name => name.StartsWith("PeatReport.", StringComparison.Ordinal));

        Assert.Subset(allowed.Select(name => $"PeatReport.{name}").ToHashSet(), used.ToHashSet());
        Assert.Empty(assembly.GetExportedTypes());
    }

    [Fact]
    public void No_folder_depends_on_itself_through_others()
    {
        var inCycles =
            from folder in Uses.Value
            from used in folder.Value
            where Beneath(used).Contains(folder.Key)
            select $"{folder.Key} uses {used}";

        Assert.Contains("PeatReport.Core.Sites", Beneath("PeatReport.Cli"));
        Assert.False(inCycles.Any(), string.Join('\n', inCycles));
    }

    [Fact]
    public void The_calculation_runs_from_the_ground_to_the_verdict()
    {
        string[] order =
        [
            "Measures",
            "Sites",
            "Stability",
            "SiteWide",
            "Elements",
            "Risk",
            "Verdicts",
            "Layouts",
            "Checks",
            "Assessments",
        ];
        var folders = order.Select(folder => $"PeatReport.Core.{folder}").ToList();

        Assert.All(folders.Zip(folders.Skip(1)), step => Assert.Contains(step.First, Beneath(step.Second)));
    }

    [Fact]
    public void Publishing_knows_nothing_of_peat()
    {
        string[] general = ["Concurrency", "Diagnostics", "Formatting", "Matching", "Sources"];
        var used = Uses
            .Value.Where(folder => folder.Key.StartsWith("PeatReport.Publishing", StringComparison.Ordinal))
            .SelectMany(folder => folder.Value);

        Assert.Equal(
            general.Select(folder => $"PeatReport.Core.{folder}"),
            used.Where(folder => folder.Contains(".Core.")).Distinct().Order()
        );
    }

    [Fact]
    public void Each_file_of_tests_is_named_and_placed_after_a_source_file()
    {
        var root = Repository.PathOf("tests/PeatReport.Tests");
        var tests = Directory
            .GetDirectories(root)
            .SelectMany(folder => Directory.GetFiles(folder, "*Tests.cs", SearchOption.AllDirectories));

        Assert.All(tests, test =>
        {
            var folder = Repository.PathOf(
                $"src/PeatReport.{Path.GetRelativePath(root, Path.GetDirectoryName(test)!)}"
            );
            Assert.Contains(Directory.GetFiles(folder, "*.cs"), source =>
                Path.GetFileName(test).StartsWith(Path.GetFileNameWithoutExtension(source), StringComparison.Ordinal)
            );
        });
    }

    [Fact]
    public void Only_the_list_of_methods_knows_any_of_them()
    {
        foreach (var method in RiskMethods.Names)
        {
            bool IsOfMethod(string folder) => folder.EndsWith($".{method}", StringComparison.OrdinalIgnoreCase);
            var users = Uses.Value.Where(folder => !IsOfMethod(folder.Key) && folder.Value.Any(IsOfMethod));

            Assert.Equal(["PeatReport.Application.Methods"], users.Select(folder => folder.Key));
        }
    }

    [Theory]
    [InlineData(@"^System\.Threading\.(Tasks\.(Task|Parallel)|Thread|ThreadPool)$", "ParallelWork")]
    [InlineData(@"^System\.(Console|DateTime|TimeProvider|IO\.(File|Directory|FileStream))$")]
    public void Core_has_no_threads_files_clock_or_console_of_its_own(string forbidden, params string[] allowed)
    {
        var core = Code.Value.Types.Where(type =>
            FolderOf(type).StartsWith("PeatReport.Core", StringComparison.Ordinal)
        );
        var users = core.Where(type => type.Dependencies.Any(used => Regex.IsMatch(used.Target.FullName, forbidden)));

        Assert.Equal(allowed, users.Select(type => type.Name));
    }

    private static string FolderOf(IType type) => type.Namespace?.FullName ?? "";

    /// <summary>ArchUnitNET takes every type parameter of one name for the same type, so those are left out.</summary>
    private static bool IsOurs(IType type) =>
        !type.IsGenericParameter && FolderOf(type).StartsWith("PeatReport.", StringComparison.Ordinal);

    private static HashSet<string> FoldersUsedBy(IGrouping<string, IType> folder)
    {
        var direct = folder.SelectMany(type => type.Dependencies).SelectMany(TypesIn);
        return [.. direct.Where(IsOurs).Select(FolderOf).Except([folder.Key])];
    }

    private static IEnumerable<IType> TypesIn(ITypeDependency dependency) =>
        dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target);

    private static HashSet<string> Beneath(string folder)
    {
        HashSet<string> found = [];
        Queue<string> waiting = new([folder]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var used in Uses.Value[next].Where(found.Add))
                waiting.Enqueue(used);
        }

        return found;
    }
}
