namespace Solvers.IO;

/// <summary>The input is at fault. The message reads "line:column: case, row: why".</summary>
internal class InputException(TextPosition position, string why) : Exception($"{position}: {why}");

/// <summary>The input must be unpacked first.</summary>
internal sealed class PackedDataException(Packing packing) : InputException(TextPosition.Start, packing.AdviceForInput)
{
    public string AdviceForTests { get; } = packing.AdviceForTests;
}

/// <summary>The input is not there at all: a checkout has left a pointer in its place.</summary>
internal sealed class LfsPointerException() : InputException(TextPosition.Start, Advice)
{
    public const string Advice = "this is a Git LFS pointer, not the file that it stands for; run: git lfs pull";
}
