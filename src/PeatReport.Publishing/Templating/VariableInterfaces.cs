namespace PeatReport.Publishing.Templating;

/// <summary>The variables of one document. Templates see its public properties, by their names in snake case.</summary>
internal interface ITemplateVariables;

/// <summary>A variable that <c>names</c> can list.</summary>
internal interface INamed
{
    string Id { get; }
}

/// <summary>A variable that has members, and yet prints whole.</summary>
internal interface IPrintable
{
    string Text { get; }
}

/// <summary>A group of variables that only one plug-in has. Templates see it under that plug-in's name.</summary>
internal interface IPluginValues;

/// <summary>A group of variables with a member for each plug-in, which is null for all but the one in use.</summary>
internal interface IHasPluginValues
{
    IPluginValues? PluginValues { get; }
}
