namespace Solvers.Judge.Building;

/// <summary>Another way to build a source that does not compile.</summary>
/// <param name="Words">What follows "it was built" in a note.</param>
/// <param name="Option">What the compiler is given for it, if anything.</param>
internal sealed record Fallback(string Words, string? Option = null)
{
    public static Fallback With(string option) => new($"with {option}", option);
}

/// <summary>One run of a compiler.</summary>
internal sealed record Attempt(BuildSite Site, bool IsBuilt, CompilerOutput Output);
