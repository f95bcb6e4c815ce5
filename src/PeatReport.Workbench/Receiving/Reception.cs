namespace PeatReport.Workbench.Receiving;

/// <summary>The files that have been dropped and what has been said of them. It outlasts a reload of the page.</summary>
internal sealed class Reception
{
    private readonly Lock changing = new();
    private Uploads held = Uploads.None;

    /// <summary>The files since the last review, which came in one drop.</summary>
    private Uploads arriving = Uploads.None;

    public IntakeForm? Form { get; private set; }

    public void Add(string path, byte[] bytes)
    {
        lock (changing)
        {
            // The limits are on the two together.
            var more = arriving.With(path, bytes);
            more.RequireRoomBeside(held);
            arriving = more;
        }
    }

    public void Remove(string path)
    {
        lock (changing)
            held = held.Without(path);
    }

    public void Clear()
    {
        lock (changing)
            (held, arriving, Form) = (Uploads.None, Uploads.None, null);
    }

    public SortedUploads Sort(IntakeForm form)
    {
        Uploads all;
        lock (changing)
        {
            (var drop, arriving) = (arriving, Uploads.None);
            all = held = held.And(drop);
        }

        var sorted = new SortedUploads(all, form);
        Form = form;
        return sorted;
    }
}
