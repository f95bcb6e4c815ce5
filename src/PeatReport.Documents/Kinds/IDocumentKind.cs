using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Composing;

namespace PeatReport.Documents.Kinds;

/// <summary>A kind of document. It gives its variables, figures and headers, and the composer does the rest.</summary>
/// <typeparam name="TSubject">What such a document is about.</typeparam>
internal interface IDocumentKind<in TSubject>
{
    /// <summary>The name of its files, less their extensions.</summary>
    string Name { get; }

    /// <summary>Whether a build writes it when no document is named.</summary>
    bool IsWrittenByDefault(TSubject subject) => true;

    DocumentSource SourceFor(TSubject subject, ReportSources sources, FindingList findings);
}
