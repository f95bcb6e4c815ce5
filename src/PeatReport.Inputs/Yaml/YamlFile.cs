using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace PeatReport.Inputs.Yaml;

internal static partial class YamlFile
{
    private const string Code = "bad-yaml";

    /// <summary>The keys whose values are paths.</summary>
    private static readonly string[] PathKeys = ["file", "logo"];

    /// <summary>Parses a text to its top mapping; null, with an error, if it is not one.</summary>
    public static YamlMap? Parse(string? text, string path, FindingList findings)
    {
        text = text is null ? null : Spaces.Plain(text);
        if (text is null || !IsWellFormed(text, path, findings))
            return null;

        var stream = new YamlStream();
        try
        {
            stream.Load(new StringReader(text));
        }
        catch (YamlException error)
        {
            return Refuse(new Place(path, (int)error.Start.Line), error.Message, findings);
        }

        var roots = stream
            .Documents.Select(document => document.RootNode)
            .Where(root => root is not YamlScalarNode { Value: null or "" })
            .ToList();
        return roots switch
        {
            [] => new YamlMap(null, new Place(path, 1), findings),
            [YamlMappingNode map] => new YamlMap(map, new Place(path, 1), findings),
            _ => Refuse(new Place(path, (int)roots[^1].Start.Line), "it must be one set of key: value lines", findings),
        };
    }

    private static bool IsWellFormed(string text, string path, FindingList findings)
    {
        var parser = new Parser(new StringReader(text));
        var size = new YamlSize();
        var errorsBefore = findings.ErrorCount;
        ParsingEvent? previous = null;
        try
        {
            while (parser.MoveNext() && parser.Current is { } current)
            {
                size.Add(current);
                if (IsMisreadPath(previous, current, text))
                    RefuseBackslash(new Place(path, (int)current.Start.Line), findings);
                previous = current;
            }
        }
        catch (YamlException error)
        {
            RefuseSyntax(error, text, path, findings);
        }
        catch (InvalidOperationException)
        {
            // The scanner throws this, with no place, on some unclosed brackets.
            Refuse(new Place(path, (int)(previous?.End.Line ?? 1)), "a bracket or quote is not closed", findings);
        }

        return findings.ErrorCount == errorsBefore;
    }

    /// <summary>
    /// Whether a path has a lone backslash in double quotes. "survey\new.csv" is valid YAML, with a line break where
    /// its backslash was meant.
    /// </summary>
    private static bool IsMisreadPath(ParsingEvent? key, ParsingEvent value, string text) =>
        key is Scalar { Value: var name }
        && PathKeys.Contains(name)
        && value is Scalar { Style: ScalarStyle.DoubleQuoted }
        && LoneBackslash().IsMatch(text.AsSpan((int)value.Start.Index..Math.Min(text.Length, (int)value.End.Index)));

    private static void RefuseSyntax(YamlException error, string text, string path, FindingList findings)
    {
        var line = (int)(error.Message.Contains(" tab ") ? error.End.Line : error.Start.Line);
        var source = text.Split('\n', line + 1).ElementAtOrDefault(line - 1) ?? "";
        if (error.Message.Contains("quoted scalar") && LoneBackslash().IsMatch(source))
            RefuseBackslash(new Place(path, line), findings);
        else if (IsAboutStructure(error))
            RefuseStructure(new Place(path, line), findings);
        else
            Refuse(new Place(path, line), error.Message, findings);
    }

    /// <summary>The parser words these in the terms of YAML's grammar, which mean nothing to an engineer.</summary>
    private static bool IsAboutStructure(YamlException error) =>
        error.Message.Contains("parsing a block") || error.Message.Contains("invalid mapping");

    private static void RefuseStructure(Place place, FindingList findings) =>
        findings.Error(
            Code,
            place,
            "cannot be read as YAML: this line or the one before is wrongly indented, or has a stray colon or quote",
            "start the keys of one section in the same column; put text that holds a colon in quotes"
        );

    private static void RefuseBackslash(Place place, FindingList findings) =>
        findings.Error(
            Code,
            place,
            "cannot be read as YAML: inside double quotes, a backslash does not stand for itself",
            @"put a Windows path in single quotes, as 'survey\probes.csv', or write it with forward slashes"
        );

    private static YamlMap? Refuse(Place place, string cause, FindingList findings)
    {
        const string hint = "indent with spaces, not tabs; give each key once; put text that holds a colon in quotes";
        findings.Error(Code, place, $"cannot be read as YAML: {cause.TrimEnd('.')}", hint);
        return null;
    }

    /// <summary>Matches a backslash that is not doubled, and does not start the code of a letter.</summary>
    [GeneratedRegex(@"(?<!\\)\\(?![\\/]|u[0-9A-Fa-f]{4})")]
    private static partial Regex LoneBackslash();
}
