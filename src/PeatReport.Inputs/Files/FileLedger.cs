using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// What became of the rows, features or entities of one file. Whatever is not left out was used. Where none is
/// counted, as in a raster, the file itself is the one thing found.
/// </summary>
/// <param name="role">The input that the file was read as.</param>
internal sealed class FileAccount(string path, string role)
{
    private readonly OrderedDictionary<string, int> leftOut = [];
    private readonly Dictionary<string, string> names = [];
    private int? counted;

    public string Path => path;

    public string Role => role;

    public int Found => counted ?? 1;

    public FileAccount Find(int count)
    {
        counted = (counted ?? 0) + count;
        return this;
    }

    /// <param name="count">How many of the items already found are left out.</param>
    /// <param name="reason">Words to follow the count, such as "not probed".</param>
    public void LeaveOut(int count, string reason)
    {
        if (count > 0)
            leftOut[reason] = leftOut.GetValueOrDefault(reason) + count;
    }

    /// <summary>Records a sheet or layer that was not used, with its name kept apart from the reason.</summary>
    public void LeaveOut(int count, string reason, string name)
    {
        LeaveOut(count, reason);
        names[reason] = names.TryGetValue(reason, out var others) ? $"{others}, \"{name}\"" : $"\"{name}\"";
    }

    public FileReadEntry ToEntry()
    {
        var parts = leftOut.Select(part => new LeftOutEntry(part.Value, part.Key)
        {
            Names = names.GetValueOrDefault(part.Key),
        });
        return new FileReadEntry(path, role, Found, Found - leftOut.Values.Sum(), [.. parts]);
    }
}

/// <summary>The accounts of a site's files. A file that serves two inputs has one for each.</summary>
internal sealed class FileLedger
{
    private readonly Dictionary<(string Path, string Role), FileAccount> accounts = [];

    public FileAccount Of(string path, string role)
    {
        if (!accounts.TryGetValue((path, role), out var account))
            accounts[(path, role)] = account = new FileAccount(path, role);
        return account;
    }

    /// <summary>An entry for each file that was read, in order of path.</summary>
    /// <param name="read">Every file read. One that has no account was read whole, and used.</param>
    /// <param name="roleOf">Gives the role of a file that has no account.</param>
    public IReadOnlyList<FileReadEntry> Entries(IEnumerable<string> read, Func<string, string> roleOf)
    {
        var others = read.Except(accounts.Keys.Select(key => key.Path));
        var all = accounts.Values.Concat(others.Select(path => new FileAccount(path, roleOf(path))));
        return [.. all.Select(account => account.ToEntry()).OrderBy(entry => entry.Path, StringComparer.Ordinal)];
    }
}
