using PeatReport.Core.Risk;

namespace PeatReport.Results.Entries;

/// <summary>What one risk method adds to results.json.</summary>
internal interface IMethodRecorder
{
    /// <summary>Adds the method's working to an element's entry.</summary>
    ElementEntry AddTo(ElementEntry entry, ElementRisk risk);

    /// <summary>Adds what the method found for the whole site.</summary>
    ResultsFile AddTo(ResultsFile results) => results;
}
