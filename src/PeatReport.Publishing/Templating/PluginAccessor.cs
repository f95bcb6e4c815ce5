using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace PeatReport.Publishing.Templating;

/// <summary>The plug-ins that may add variables, and the one that is in use.</summary>
internal sealed record PluginNames(IReadOnlyList<string> All, string InUse)
{
    /// <summary>No plug-ins, for templates that are about no one site.</summary>
    public static PluginNames None { get; } = new([], "");

    public IPluginValues? ValuesOf(IHasPluginValues owner, string plugin) =>
        plugin == InUse ? owner.PluginValues : null;
}

/// <summary>
/// Gives a group of variables one more for each plug-in, so that <c>element.register</c> needs no property.
/// </summary>
internal sealed class PluginAccessor(IObjectAccessor own, PluginNames plugins) : IObjectAccessor
{
    public bool HasIndexer => own.HasIndexer;

    public Type? IndexType => own.IndexType;

    public int GetMemberCount(TemplateContext context, SourceSpan span, object target) =>
        own.GetMemberCount(context, span, target) + plugins.All.Count;

    public IEnumerable<string> GetMembers(TemplateContext context, SourceSpan span, object target) =>
        own.GetMembers(context, span, target).Concat(plugins.All);

    public bool HasMember(TemplateContext context, SourceSpan span, object target, string member) =>
        own.HasMember(context, span, target, member) || plugins.All.Contains(member);

    public bool TryGetValue(TemplateContext context, SourceSpan span, object target, string member, out object? value)
    {
        if (own.TryGetValue(context, span, target, member, out value))
            return true;

        value = plugins.ValuesOf((IHasPluginValues)target, member);
        return plugins.All.Contains(member);
    }

    public bool TrySetValue(TemplateContext context, SourceSpan span, object target, string member, object? value) =>
        own.TrySetValue(context, span, target, member, value);

    public bool TryGetItem(TemplateContext context, SourceSpan span, object target, object index, out object? value) =>
        own.TryGetItem(context, span, target, index, out value);

    public bool TrySetItem(TemplateContext context, SourceSpan span, object target, object index, object? value) =>
        own.TrySetItem(context, span, target, index, value);
}
