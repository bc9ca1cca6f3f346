namespace Solvers.Judge;

/// <summary>A judge's verdicts, by the names that they are printed with.</summary>
internal enum Verdict
{
    /// <summary>Accepted.</summary>
    AC,

    /// <summary>Wrong answer.</summary>
    WA,

    /// <summary>Time limit exceeded.</summary>
    TLE,

    /// <summary>Run-time error.</summary>
    RE,

    /// <summary>Output limit exceeded.</summary>
    OLE,

    /// <summary>Memory limit exceeded.</summary>
    MLE,

    /// <summary>The test's own files are at fault, or the machine was too busy to give a verdict.</summary>
    FAIL,
}
