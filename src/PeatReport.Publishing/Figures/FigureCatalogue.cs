using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Figures;

/// <summary>
/// The figures that a template can ask for by name.
/// They depend on no text, so each is drawn once however often the text is composed.
/// </summary>
internal sealed class FigureCatalogue(PictureLibrary pictures, IEnumerable<(string Name, Func<Drawing> Draw)> offered)
{
    private readonly Dictionary<string, Lazy<Drawing>> figures = offered.ToDictionary(
        figure => figure.Name,
        figure => new Lazy<Drawing>(figure.Draw)
    );

    public PictureLibrary Pictures => pictures;

    public IEnumerable<string> Names => figures.Keys;

    public Drawing? Draw(string name, Caption caption) => figures.GetValueOrDefault(name)?.Value.Titled(caption);

    /// <summary>Draws the figures on another core for as long as some other work lasts.</summary>
    public T DrawAheadDuring<T>(Func<T> work)
    {
        using var done = new CancellationTokenSource();
        var ahead = Task.Run(() =>
        {
            foreach (var figure in figures.Values.TakeWhile(_ => !done.IsCancellationRequested))
                figure.Value.Prepare();
        });
        try
        {
            return work();
        }
        finally
        {
            // A figure that failed will fail again, if the report has it.
            done.Cancel();
            Task.WaitAny(ahead);
        }
    }
}
