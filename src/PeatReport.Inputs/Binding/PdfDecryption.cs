using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>
/// Opens a PDF whose user password is empty, as any viewer does, by the standard security handler
/// (ISO 32000-2, 7.6.4). No password is ever guessed, and the author's permissions are honoured.
/// </summary>
[SuppressMessage(
    "Security",
    "CA5351",
    Justification = "The format prescribes MD5, and nothing is protected with it here."
)]
internal sealed class PdfDecryption
{
    // Bits of the permissions.
    private const int MayPrint = 1 << 2;
    private const int MayModify = 1 << 3;
    private const int MayCopy = 1 << 4;
    private const int MayAssemble = 1 << 10;

    private const int BlockBytes = 16;

    /// <summary>The standard's bytes that an empty password is padded to.</summary>
    private static readonly byte[] Padding = Convert.FromHexString(
        "28BF4E5E4E758A4164004E56FFFA01082E2E00B6D0683E802F0CA9FE6453697A"
    );

    private readonly PdfFile file;
    private readonly IToken settings;
    private readonly long revision;
    private readonly byte[] key;

    /// <exception cref="Files.InputFault">If it needs a password, or may not be bound.</exception>
    public PdfDecryption(PdfFile file, IToken settings, IToken? fileId)
    {
        this.file = file;
        this.settings = settings;
        revision = file.Number(settings, "R");
        if (file.Name(settings, "Filter") != "Standard")
            throw PdfFaults.Encrypted("it needs a certificate");

        var id = (fileId as StringToken)?.GetBytes() ?? [];
        key = (revision >= 5 ? Aes256Key() : Md5Key(id)) ?? throw PdfFaults.Encrypted("it needs a password");

        // The report is not encrypted, so binding would lift a ban on printing or copying.
        var allowed = file.Number(settings, "P");
        var mayTakePages = revision >= 3 ? MayModify | MayAssemble : MayModify;
        if ((allowed & MayPrint) == 0 || (allowed & MayCopy) == 0 || (allowed & mayTakePages) == 0)
            throw PdfFaults.Encrypted("its author does not allow printing, copying and assembly");
    }

    public byte[] Decrypt(byte[] data, long number, long generation, bool isStream)
    {
        var filter = file.Get(file.Get(settings, "CF"), file.Name(settings, isStream ? "StmF" : "StrF") ?? "");
        byte[] ObjectKey(ReadOnlySpan<byte> salt) =>
            MD5.HashData([.. key, .. LittleEndian(number)[..3], .. LittleEndian(generation)[..2], .. salt])[
                ..Math.Min(BlockBytes, key.Length + 5)
            ];

        return (file.Number(settings, "V") < 4 ? "V2" : file.Name(filter, "CFM")) switch
        {
            "V2" => Rc4(ObjectKey([]), data),
            "AESV2" => AesCbc(ObjectKey("sAlT"u8), data),
            "AESV3" => AesCbc(key, data),
            _ => data,
        };
    }

    private byte[] Bytes(string entry) => (file.Get(settings, entry) as StringToken)?.GetBytes() ?? [];

    /// <summary>The file's key, by the standard's algorithms 2 and 6. Null if the password is not empty.</summary>
    private byte[]? Md5Key(byte[] id)
    {
        var bits = file.Number(settings, "V") switch
        {
            1 => 40,
            4 => 128,
            _ => Math.Clamp(file.Number(settings, "Length"), 40, 128),
        };
        var length = (int)bits / 8;
        var isMetadataPlain = revision >= 4 && file.Get(settings, "EncryptMetadata") is BooleanToken { Data: false };
        byte[] ending = isMetadataPlain ? LittleEndian(-1) : [];
        var found = MD5.HashData([
            .. Padding,
            .. Bytes("O")[..32],
            .. LittleEndian(file.Number(settings, "P")),
            .. id,
            .. ending,
        ])[..length];
        for (var round = 0; revision >= 3 && round < 50; round++)
            found = MD5.HashData(found)[..length];

        var check = revision >= 3 ? MD5.HashData([.. Padding, .. id]) : Padding;
        for (var round = 0; round < (revision >= 3 ? 20 : 1); round++)
            check = Rc4(Array.ConvertAll(found, each => (byte)(each ^ round)), check);
        return Bytes("U").AsSpan().StartsWith(check) ? found : null;
    }

    /// <summary>The file's key, by the standard's algorithm 2.A. Null if the password is not empty.</summary>
    private byte[]? Aes256Key()
    {
        var user = Bytes("U");
        if (!user.AsSpan().StartsWith(Hash(salt: user[32..40])))
            return null;

        using var aes = Aes.Create();
        aes.Key = Hash(salt: user[40..48]);
        return aes.DecryptCbc(Bytes("UE")[..32], new byte[BlockBytes], PaddingMode.None);
    }

    /// <summary>The hash of the empty password with a salt, by the standard's algorithm 2.B.</summary>
    private byte[] Hash(byte[] salt)
    {
        var hash = SHA256.HashData(salt);
        using var aes = Aes.Create();
        for (var (round, last) = (0, 0); revision >= 6 && (round < 64 || last > round - 32); round++)
        {
            aes.Key = hash[..BlockBytes];
            byte[] repeated = [.. Enumerable.Repeat(hash, 64).SelectMany(bytes => bytes)];
            var mixed = aes.EncryptCbc(repeated, hash[BlockBytes..32], PaddingMode.None);
            last = mixed[^1];
            hash = (mixed[..BlockBytes].Sum(each => each) % 3) switch
            {
                0 => SHA256.HashData(mixed),
                1 => SHA384.HashData(mixed),
                _ => SHA512.HashData(mixed),
            };
        }

        return hash[..32];
    }

    private static byte[] LittleEndian(long value)
    {
        var bytes = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, (int)value);
        return bytes;
    }

    /// <summary>Decrypts AES in CBC mode. The first block of the data is the initialisation vector.</summary>
    private static byte[] AesCbc(byte[] secret, byte[] data)
    {
        if (data.Length < 2 * BlockBytes)
            return [];

        using var aes = Aes.Create();
        aes.Key = secret;
        return aes.DecryptCbc(
            data.AsSpan(BlockBytes..(data.Length - data.Length % BlockBytes)),
            data.AsSpan(0, BlockBytes)
        );
    }

    /// <summary>The RC4 stream cipher, which .NET lacks.</summary>
    private static byte[] Rc4(byte[] secret, byte[] data)
    {
        byte[] state = [.. Enumerable.Range(0, 256).Select(each => (byte)each)];
        for (int i = 0, j = 0; i < state.Length; i++)
        {
            j = (byte)(j + state[i] + secret[i % secret.Length]);
            (state[i], state[j]) = (state[j], state[i]);
        }

        var output = new byte[data.Length];
        for (int n = 0, i = 0, j = 0; n < data.Length; n++)
        {
            i = (byte)(i + 1);
            j = (byte)(j + state[i]);
            (state[i], state[j]) = (state[j], state[i]);
            output[n] = (byte)(data[n] ^ state[(byte)(state[i] + state[j])]);
        }

        return output;
    }
}
