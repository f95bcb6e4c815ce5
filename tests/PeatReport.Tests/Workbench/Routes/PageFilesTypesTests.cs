using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Workbench.Routes;

/// <summary>The page is checked against types.d.ts, so that must say what the server really sends.</summary>
public class PageFilesTypesTests
{
    [Fact]
    public void Each_interface_has_the_properties_of_its_record()
    {
        var declared = File.ReadAllText(Repository.PathOf("src/PeatReport.Workbench/Page/types.d.ts"))
            .Split("// The page's own.")[0];
        var records = ((string[])["Workbench", "Application", "Inputs", "Core"])
            .SelectMany(name => Assembly.Load($"PeatReport.{name}").GetTypes())
            .ToLookup(type => type.Name);
        var interfaces = Regex.Matches(declared, @"interface (\w+) \{(.*?)\n\}", RegexOptions.Singleline);

        Assert.Contains(interfaces, found => found.Groups[1].Value == nameof(SiteMap));
        Assert.All(interfaces, found =>
        {
            var members = Regex
                .Matches(found.Groups[2].Value, @"\n  (\w+)\??: (.*);")
                .ToDictionary(
                    line => line.Groups[1].Value,
                    line => line.Groups[2].Value.EndsWith("| null", StringComparison.Ordinal)
                );
            var sent = records[found.Groups[1].Value]
                .First()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .ToDictionary(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name), IsNullable);

            Assert.Equal(sent.OrderBy(member => member.Key), members.OrderBy(member => member.Key));
        });
    }

    private static bool IsNullable(PropertyInfo property) =>
        new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable;
}
