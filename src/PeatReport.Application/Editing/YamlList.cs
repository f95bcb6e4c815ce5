using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PeatReport.Application.Editing;

/// <summary>Adds to a list at the top of a YAML file by inserting text, so that nothing else in the file changes.</summary>
internal static class YamlList
{
    /// <param name="entry">The YAML of the new item, on one line.</param>
    public static EditedText Append(EditedText file, string key, string entry)
    {
        var parser = new Parser(new StringReader(file.Body));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        parser.Consume<MappingStart>();
        while (parser.TryConsume<Scalar>(out var name))
        {
            if (name.Value == key)
                return file.WithBody(AppendTo(parser, name, file, entry));

            parser.SkipThisAndNestedEvents();
        }

        var end = file.LineEnd;
        return file.WithBody($"{WithFinalLineEnd(file)}{end}{key}:{end}  - {entry}{end}");
    }

    private static string AppendTo(Parser parser, Scalar name, EditedText file, string entry)
    {
        if (!parser.TryConsume<SequenceStart>(out var list))
            return InsertLine(file, (int)name.Start.Line, $"  - {entry}");

        var isEmpty = parser.Accept<SequenceEnd>(out _);
        while (!parser.Accept<SequenceEnd>(out _))
            parser.SkipThisAndNestedEvents();

        var end = parser.Consume<SequenceEnd>().Start;
        if (list.Style == SequenceStyle.Flow)
        {
            var needsComma = !isEmpty && !file.Body[..(int)end.Index].TrimEnd().EndsWith(',');
            return file.Body.Insert((int)end.Index, needsComma ? $", {entry}" : entry);
        }

        var lines = WithFinalLineEnd(file).Split('\n');
        var dashColumn = lines[list.Start.Line - 1].IndexOf('-');
        var nextLine = parser.Accept<Scalar>(out var next) ? (int)next.Start.Line : lines.Length;

        // The blank lines and comments before the next key belong to that key.
        var last = Array.FindLastIndex(lines, nextLine - 2, line => !IsBetweenKeys(line, dashColumn));
        return InsertLine(file, last + 1, $"{new string(' ', dashColumn)}- {entry}");
    }

    private static bool IsBetweenKeys(string line, int dashColumn) =>
        string.IsNullOrWhiteSpace(line) || (line.TrimStart().StartsWith('#') && line.IndexOf('#') <= dashColumn);

    private static string InsertLine(EditedText file, int linesBefore, string line)
    {
        List<string> lines = [.. WithFinalLineEnd(file).Split('\n')];
        lines.Insert(linesBefore, line + file.LineEnd.TrimEnd('\n'));
        return string.Join('\n', lines);
    }

    private static string WithFinalLineEnd(EditedText file) =>
        file.Body.EndsWith('\n') ? file.Body : file.Body + file.LineEnd;
}
