using System.Security.Cryptography;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Manifests;

/// <summary>
/// Writes outputs in parallel, hashing each on its way to wherever it is kept, so that none is held whole.
/// </summary>
/// <param name="create">Opens a new file, by its path among the outputs. Several threads call it.</param>
internal sealed class OutputWriter(Func<string, Stream> create)
{
    private readonly List<FileDigest> written = [];

    /// <summary>Every file written so far.</summary>
    public IReadOnlyList<FileDigest> Written => written;

    /// <summary>
    /// Writes files, and returns their digests. They are started in order, so the slowest should come first.
    /// </summary>
    public IReadOnlyList<FileDigest> Write(params IReadOnlyList<OutputFile> files)
    {
        IReadOnlyList<FileDigest> digests = ParallelWork.Select(files, Write);
        written.AddRange(digests);
        return digests;
    }

    private FileDigest Write(OutputFile file)
    {
        using var target = create(file.Path);
        using var hashing = new HashingStream(target);
        file.WriteTo(hashing);
        (target as FileStream)?.Flush(flushToDisk: true);
        return hashing.Digest(file.Path);
    }

    private sealed class HashingStream(Stream target) : Stream
    {
        private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        private long length;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => length;

        public override long Position
        {
            get => length;
            set => throw new NotSupportedException();
        }

        public FileDigest Digest(string path) => new(path, length, Convert.ToHexStringLower(hash.GetCurrentHash()));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            hash.AppendData(buffer);
            target.Write(buffer);
            length += buffer.Length;
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Flush() => target.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            hash.Dispose();
            base.Dispose(disposing);
        }
    }
}
