using System.CommandLine;
using System.CommandLine.Parsing;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Cli.Arguments;

/// <summary>The options that take a list of names, separated by commas.</summary>
internal static class ListOption
{
    private const string Every = "all";

    public static Option<OutputFormat[]> Formats(IReadOnlyList<OutputFormat>? offered = null)
    {
        var option = Create("--format", offered ?? OutputFormats.All, format => format.Key());
        option.DefaultValueFactory = _ => [OutputFormat.Pdf, OutputFormat.Html];
        return option;
    }

    public static Option<string[]> Documents() => Create("--document", Plugins.BuiltIn.DocumentNames, name => name);

    private static Option<T[]> Create<T>(string flag, IReadOnlyList<T> offered, Func<T, string> nameOf)
    {
        var choices = $"{string.Join(',', offered.Select(nameOf))}, or {Every}";
        T[] Parse(ArgumentResult given)
        {
            var list = string.Join(',', given.Tokens.Select(token => token.Value)).ToLowerInvariant();
            var asked = list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            var unknown = asked.Except([.. offered.Select(nameOf), Every]).ToList();
            if (unknown.Count > 0 || asked.Length == 0)
                given.AddError($"{flag} cannot take \"{string.Join(',', unknown)}\"; choose from {choices}");
            return [.. offered.Where(item => asked.Contains(Every) || asked.Contains(nameOf(item)))];
        }

        return new(flag)
        {
            Description = $"Any of {choices}.",
            HelpName = "LIST",
            CustomParser = Parse,
        };
    }
}
