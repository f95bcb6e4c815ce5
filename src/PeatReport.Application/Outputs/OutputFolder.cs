using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;

namespace PeatReport.Application.Outputs;

/// <summary>Replaces a folder's outputs, all or none, and never a file that the program did not write.</summary>
internal static class OutputFolder
{
    /// <returns>The paths that were written, in order.</returns>
    /// <exception cref="IOException">With a message for the user. The earlier outputs are then unchanged.</exception>
    public static IReadOnlyList<string> Replace(
        string folder,
        WriteGuard guard,
        Action<OutputWriter> write,
        Renamer? renamer = null
    )
    {
        IReadOnlyList<string> Write(Staging staging)
        {
            var earlier = new WrittenFiles(staging.Folder);
            var writer = new OutputWriter(staging.Create);
            write(writer);

            var written = writer.Written;
            earlier.StageRecord(written, staging);
            staging.Commit(path => earlier.MayReplace(path, written));
            earlier.DropRecordIfUnneeded(written);
            return [.. written.Select(file => file.Path).Order(StringComparer.Ordinal)];
        }

        return Staging.Run(
            folder,
            guard.Require,
            renamer ?? Renamer.OnDisk,
            "The earlier outputs are unchanged",
            Write
        );
    }
}
