namespace PeatReport.Publishing.Html;

/// <summary>The files of this folder that ship inside the program.</summary>
internal static class EmbeddedText
{
    /// <summary>Reads a file, with the same line ends however it was checked out.</summary>
    public static string Read(string name)
    {
        var stream = typeof(EmbeddedText).Assembly.GetManifestResourceStream(name);
        using var reader = new StreamReader(stream ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
