using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solvers.Core;

/// <summary>Uncleared arrays, placed where the hardware handles them fastest.</summary>
internal static partial class AlignedArray
{
    private const int CacheLine = 64;
    private const int HugePage = 2 * 1024 * 1024;
    private const long RoomyHeap = 256L * 1024 * 1024;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// An array of any size. A large one asks Linux for huge pages: the first touch of an ordinary page is a fault,
    /// and on a large case those faults cost more than parsing the numbers that fill the pages.
    /// </summary>
    public static ArraySegment<T> Allocate<T>(int count)
        where T : unmanaged
    {
        long bytes = (long)count * Unsafe.SizeOf<T>();
        if (!SuitsHugePages(bytes))
        {
            return GC.AllocateUninitializedArray<T>(count);
        }

        long wholePages = (bytes + HugePage - 1) & -HugePage;
        ArraySegment<T> items = Align<T>((int)(wholePages / Unsafe.SizeOf<T>()) + 1, HugePage);

        // Only advice: if it is declined, the pages are ordinary ones.
        nint firstPage = Marshal.UnsafeAddrOfPinnedArrayElement(items.Array!, items.Offset) & -HugePage;
        _ = Advise(firstPage, (nuint)wholePages, AdviseHugePages);
        return items;
    }

    /// <summary>An array that starts on a cache line, so that no vector stored in it straddles two.</summary>
    public static ArraySegment<T> OnCacheLine<T>(int count)
        where T : unmanaged =>
        SuitsHugePages((long)count * Unsafe.SizeOf<T>()) ? Allocate<T>(count) : Align<T>(count, CacheLine);

    private static bool SuitsHugePages(long bytes) =>
        bytes >= HugePage / 4 && OperatingSystem.IsLinux() && !IsAddressSpaceTight();

    /// <summary>Whole huge pages waste up to two an array, which a judge's lowest limits can't spare.</summary>
    private static bool IsAddressSpaceTight() =>
        GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long and > 0 and < RoomyHeap;

    /// <summary>Starts at the first item on or after a boundary.</summary>
    private static ArraySegment<T> Align<T>(int count, int boundary)
        where T : unmanaged
    {
        int size = Unsafe.SizeOf<T>();
        T[] array = GC.AllocateUninitializedArray<T>(count + boundary / size + 1, pinned: true);
        int gap = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (boundary - 1));
        return new(array, (gap + size - 1) / size, count);
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint length, int advice);
}
