using System.Reflection;
using PeatReport.Documents.Register;
using PeatReport.Documents.Suggestions;
using PeatReport.Documents.Susceptibility;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Weighted;
using PeatReport.Publishing.Templating;
using Scriban.Runtime;

namespace PeatReport.Tests.Documents.Variables;

public class ReportVariablesTests
{
    /// <summary>These are not properties: each method gives them under its own name.</summary>
    private static readonly (string Method, Type OfReport, Type OfElement)[] OfMethods =
    [
        ("register", typeof(RegisterScaleVariables), typeof(RegisterVariables)),
        ("weighted", typeof(WeightedScaleVariables), typeof(WeightedVariables)),
        ("susceptibility", typeof(SusceptibilityVariables), typeof(ElementLikelihoodVariables)),
    ];

    /// <summary>Users' templates rely on these names: this snapshot may gain lines, and loses one only with a step in the changelog.</summary>
    [Fact]
    public Task Variables_keep_their_names()
    {
        List<Type> groups = [typeof(ReportVariables), typeof(ChangeReportVariables), typeof(SuggestionReportVariables)];
        List<string> lines = [];
        for (var i = 0; i < groups.Count; i++)
        {
            foreach (var (name, declared) in VariablesOf(groups[i]))
            {
                var type = declared.GenericTypeArguments.LastOrDefault() ?? declared;
                var isGroup = type.Namespace?.StartsWith("PeatReport", StringComparison.Ordinal) == true;
                if (isGroup && !groups.Contains(type))
                    groups.Add(type);

                var listOf =
                    declared.Name.Contains("List") ? "list of "
                    : declared.Name.Contains("Dictionary") ? "by key, "
                    : "";
                lines.Add(
                    $"{Short(groups[i])}.{name}: {listOf}{(isGroup ? Short(type) : type.Name.ToLowerInvariant())}"
                );
            }
        }

        Assert.All(groups, type => Assert.Matches("Variables?$", type.Name));
        return Verify(string.Join('\n', lines.Order(StringComparer.Ordinal)))
            .UseFileName("template-variables")
            .UseDirectory(Repository.Snapshots);
    }

    private static IEnumerable<(string Name, Type Type)> VariablesOf(Type group)
    {
        foreach (var property in group.GetProperties(BindingFlags.Public | BindingFlags.Instance))
            yield return (StandardMemberRenamer.Rename(property), property.PropertyType);

        foreach (var (method, ofReport, ofElement) in group.IsAssignableTo(typeof(IHasPluginValues)) ? OfMethods : [])
            yield return (method, group == typeof(ReportVariables) ? ofReport : ofElement);
    }

    private static string Short(Type type) => type.Name.Replace("Variables", "").Replace("Variable", "");
}
