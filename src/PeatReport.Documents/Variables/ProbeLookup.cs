using PeatReport.Core.Assessments;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>One set of variables for each probe, shared by every list that mentions it.</summary>
internal sealed class ProbeLookup
{
    private readonly Dictionary<ProbeResult, ProbeVariables> byResult = new(ReferenceEqualityComparer.Instance);

    public ProbeLookup(Assessment assessment, FosPrinter printer, PlaceDescriber placeDescriber)
    {
        var memberships =
            from element in assessment.Elements
            from reading in element.Ground?.Readings ?? []
            select (Reading: reading, element.Element.Id);
        IEqualityComparer<ProbeResult> sameObject = ReferenceEqualityComparer.Instance;
        var elementIds = memberships.ToLookup(pair => pair.Reading, pair => pair.Id, sameObject);
        foreach (var result in assessment.Stability.Readings)
        {
            byResult[result] = new ProbeVariables(
                result,
                assessment.Stability,
                [.. elementIds[result].Order(NaturalOrder.Instance)],
                printer,
                placeDescriber
            );
        }

        All = Of(assessment.Probes);
    }

    public IReadOnlyList<ProbeVariables> All { get; }

    public IReadOnlyList<ProbeVariables> Of(IEnumerable<ProbeResult> results) =>
        [.. results.Select(result => byResult[result])];

    /// <summary>
    /// The probes in order of name, for sentences, which must not change when the rows of a table are reordered.
    /// </summary>
    public IReadOnlyList<ProbeVariables> ByName(IEnumerable<ProbeResult> results) =>
        Of(results.OrderBy(result => NaturalOrder.KeyOf(result.Probe.Id), StringComparer.Ordinal));
}
