namespace Solvers;

/// <summary>A well-formed case has no answer, or is past a limit of the solver. The message says which.</summary>
public sealed class CaseRefusedException : Exception
{
    internal CaseRefusedException(string message)
        : base(message) { }

    internal static void ThrowIfPastReferenceLimit(string quantity, long value, long limit)
    {
        if (value > limit)
        {
            throw new CaseRefusedException($"{quantity} is {value}, past the reference solver's limit of {limit}");
        }
    }
}
