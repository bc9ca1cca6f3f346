using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.Unicode;
using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.GoldenFiles;

/// <summary>A zip, read in place as if it were a folder. No name in it is ever used on the disk.</summary>
internal sealed class ZipStore : FileStore, IDisposable
{
    private const long LargestUnpacked = 1024 * Limits.Megabyte;
    private const int LongestPointer = 1024;

    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> entries = [];
    private readonly HashSet<ZipArchiveEntry> intact = [];
    private readonly ILookup<string?, string> namesByFolder;

    public ZipStore(WorkingFolder here, string path)
    {
        ZipPath = path;
        Stream file = here.Open(path);
        if (file is { CanSeek: true, Length: < LongestPointer })
        {
            byte[] whole = ReadAll(path, file);
            ThrowIfLfsPointer(path, whole);
            file = new MemoryStream(whole);
        }

        try
        {
            // Latin-1 keeps names apart, whatever their code page is.
            archive = new(file, ZipArchiveMode.Read, leaveOpen: false, Encoding.Latin1);

            // Reading an entry stops at the size that it declares, so the declared sizes can be trusted.
            if (archive.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
            {
                throw new InvalidDataException(
                    $"it unpacks to more than the limit of {LargestUnpacked / Limits.Megabyte} MiB"
                );
            }
        }
        catch (InvalidDataException failure)
        {
            file.Dispose();
            throw new UnreadableFileException(path, failure.Message);
        }

        // Of entries with one name the last keeps it, as it would if they were unpacked.
        foreach (ZipArchiveEntry entry in archive.Entries.Reverse().Where(IsFile))
        {
            string[] rawParts = entry.FullName.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
            Add(Array.ConvertAll(rawParts, Decode), entry);
        }

        IEnumerable<string> paths = Files.SelectMany(WithFolders).Distinct();
        namesByFolder = paths.ToLookup(Path.GetDirectoryName, inner => Path.GetFileName(inner));
    }

    public string ZipPath { get; }

    public IEnumerable<string> Files => entries.Keys;

    public override Stream Open(string path)
    {
        ZipArchiveEntry entry = entries[path];
        if (entry.IsEncrypted)
        {
            throw new UnreadableFileException(path, "it is encrypted");
        }

        if (!intact.Contains(entry) && ReadChecksum(path) != entry.Crc32)
        {
            throw new UnreadableFileException(path, "it is damaged: it does not match its checksum (CRC)");
        }

        intact.Add(entry);
        return entry.Open();
    }

    public override bool IsRegular(string path) => entries.ContainsKey(path);

    public override string FullPath(string path) => path;

    public override string OriginOf(string input) => ZipPath;

    public void Dispose() => archive.Dispose();

    protected override IEnumerable<string> NamesIn(string folder) => namesByFolder[folder];

    private static IEnumerable<string> WithFolders(string path) =>
        Path.GetDirectoryName(path) is [_, ..] folder ? WithFolders(folder).Append(path) : [path];

    private static bool IsFile(ZipArchiveEntry entry) => entry.FullName is [.., not ('/' or '\\')];

    /// <summary>Many programs write UTF-8 names without the flag that says so.</summary>
    private static string Decode(string name)
    {
        byte[] bytes = Encoding.Latin1.GetBytes(name);
        bool isUtf8 = Encoding.Latin1.GetString(bytes) == name && Utf8.IsValid(bytes);
        return isUtf8 ? Encoding.UTF8.GetString(bytes) : name;
    }

    /// <summary>ZipArchive itself checks none.</summary>
    private uint ReadChecksum(string path)
    {
        try
        {
            var checksum = new Crc32();
            using Stream content = entries[path].Open();
            checksum.Append(content);
            return checksum.GetCurrentHashAsUInt32();
        }
        catch (InvalidDataException failure)
        {
            throw new UnreadableFileException(path, $"{failure.Message} Unpack the zip first.");
        }
    }

    /// <summary>A name that is taken goes in a folder "copy 2", and so on, where it meets its partner's copy.</summary>
    private void Add(string[] parts, ZipArchiveEntry entry)
    {
        string name = string.Join(Path.DirectorySeparatorChar, [ZipPath, .. parts]);
        for (int copy = 2; !entries.TryAdd(name, entry); copy++)
        {
            name = string.Join(Path.DirectorySeparatorChar, [ZipPath, $"copy {copy}", .. parts]);
        }
    }
}
