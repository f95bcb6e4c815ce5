using PeatReport.Application.Issuing;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Outputs;

/// <summary>Writes files that become the user's own, such as a new site: all or none, and over nothing.</summary>
internal static class NewFiles
{
    /// <param name="files">The files, in the order in which they are put in place.</param>
    /// <exception cref="IOException">With a message for the user. The folder is then as it was.</exception>
    public static IReadOnlyList<string> Write(
        string folder,
        Action<string> requireAllowed,
        IEnumerable<OutputFile> files
    ) => Staging.Run(folder, requireAllowed, Renamer.OnDisk, "Nothing was written", staging =>
        {
            foreach (var file in files)
            {
                using var stream = staging.Create(file.Path);
                file.WriteTo(stream);
                stream.Flush(flushToDisk: true);
            }

            staging.Commit(mayReplace: _ => false);
            return staging.Paths;
        });

    public static OutputFile CopyOf(IFileSource source, string path) => new(path, output =>
        {
            using var original = source.Open(path);
            original.CopyTo(output);
        });

    /// <summary>Whether a folder is absent or empty. What a killed command left does not count.</summary>
    public static bool IsEmpty(string folder) =>
        !Directory.Exists(folder)
        || new DirectoryInfo(folder)
            .EnumerateFileSystemInfos()
            .All(entry => entry.Name is Staging.FolderName or Staging.LockName);
}
