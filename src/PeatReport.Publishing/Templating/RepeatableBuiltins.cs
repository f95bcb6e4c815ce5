using Scriban;
using Scriban.Runtime;

namespace PeatReport.Publishing.Templating;

/// <summary>Scriban's own functions, less the clock and chance, so that the same inputs give the same report.</summary>
internal static class RepeatableBuiltins
{
    private static readonly string[] Kept = ["array", "string", "math", "object", "regex", "empty", "blank"];
    private static readonly string[] Withheld = ["random", "uuid", "eval", "eval_template"];

    public static ScriptObject Create()
    {
        var builtins = new ScriptObject();
        var groups = TemplateContext.GetDefaultBuiltinObject().Where(entry => Kept.Contains(entry.Key));
        foreach (var (name, group) in groups)
            builtins[name] = group is ScriptObject functions ? Allowed(functions) : group;
        return builtins;
    }

    private static ScriptObject Allowed(ScriptObject functions)
    {
        var allowed = new ScriptObject();
        foreach (var (name, function) in functions.Where(entry => !Withheld.Contains(entry.Key)))
            allowed[name] = function;
        return allowed;
    }
}
