namespace Solvers.IO;

/// <summary>Knows by its first bytes a file that only stands for its data: an archive, or a Git LFS pointer.</summary>
internal static class WrappedData
{
    /// <summary>How many of the first bytes are enough to tell.</summary>
    public const int OpeningLength = 512;

    private const int TarMarkAt = 257;

    public static bool IsLfsPointer(ReadOnlySpan<byte> opening) => opening.StartsWith("version https://git-lfs."u8);

    /// <summary>Null unless the file is of a packed format.</summary>
    public static Packing? FindPacking(ReadOnlySpan<byte> opening) =>
        opening switch
        {
            _ when IsTar(opening) => new("tar"),
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, 0x07, ..] => new("rar"),
            [0x1F, 0x8B, ..] => new("gzip", "gzip -dc"),
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => new("xz", "xz -dc"),
            [(byte)'P', (byte)'K', 3, 4, ..] => new("zip", "unzip -p"),
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', (byte)'Y', ..] => new("bzip2", "bzip2 -dc"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => new("zstd", "zstd -dc"),
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => new("7z", "7z x -so"),
            _ => null,
        };

    /// <summary>Goes by as much of the opening as has come, so that no reader need wait for more.</summary>
    /// <exception cref="InputException">Names the format, and says how to get the data.</exception>
    public static void ThrowIfWrapped(ReadOnlySpan<byte> opening)
    {
        if (IsLfsPointer(opening))
        {
            throw new LfsPointerException();
        }

        if (FindPacking(opening) is { } packing)
        {
            throw new PackedDataException(packing);
        }
    }

    /// <summary>A tar starts with its first file's name, so its own mark comes later.</summary>
    private static bool IsTar(ReadOnlySpan<byte> opening) =>
        opening.Length > TarMarkAt && opening[(TarMarkAt - 1)..].StartsWith("\0ustar"u8);
}

/// <summary>A packed format, and what to do about it.</summary>
/// <param name="Format">Its name.</param>
/// <param name="PipeCommand">What writes a file's content to a pipe, if the format is usual for a single file.</param>
internal sealed record Packing(string Format, string? PipeCommand = null)
{
    public string AdviceForInput =>
        PipeCommand is null
            ? $"this is packed with {Format}, not text; unpack it first"
            : $"this is packed with {Format}, not text; unpack it through a pipe: {PipeCommand} FILE | solve ...";

    /// <summary>Test data is many files, which no pipe keeps apart.</summary>
    public string AdviceForTests =>
        $"it is packed with {Format}: unpack it, and give the folder or the file that it holds";
}
