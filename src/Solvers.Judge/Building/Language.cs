using Solvers.Judge.Building.Languages;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>
/// How a source file becomes a program. A language is one short file, and one entry of <see cref="All"/>.
/// </summary>
/// <param name="name">What a message calls it.</param>
/// <param name="endings">Its files' endings, in lower case.</param>
/// <param name="tools">The compilers to look for, the first choice first.</param>
internal abstract class Language(string name, string[] endings, params string[] tools)
{
    public static readonly Language[] All =
    [
        new C(),
        new CPlusPlus(),
        new Python(),
        new Java(),
        new Kotlin(),
        new CSharp(),
        new JavaScript(),
        new Rust(),
        new Go(),
    ];

    /// <summary>"C, C++, ... or Go".</summary>
    public static string Names => $"{string.Join(", ", All[..^1].Select(language => language.Name))} or {All[^1].Name}";

    public string Name => name;

    public string[] Endings => endings;

    public string[] Tools => tools;

    /// <summary>The environment variable that names another compiler.</summary>
    public virtual string? ToolVariable => null;

    public virtual bool HasSanitizers => false;

    /// <summary>
    /// What its runtime says when the heap is full, if it sizes one by <see cref="BuildSite.HeapMegabytes"/>.
    /// </summary>
    public virtual string[] OutOfHeap => [];

    /// <summary>
    /// The user's variables that would make it build or run otherwise than on a judge. It inherits all the others,
    /// since no list can foresee what a toolchain or a script needs.
    /// </summary>
    public virtual string[] DroppedSettings => [];

    public static Language? Of(string path)
    {
        string ending = Path.GetExtension(path);

        // To a compiler, and only there, the capital letter means C++.
        ending = ending == ".C" ? ".cpp" : ending.ToLowerInvariant();
        return All.FirstOrDefault(language => language.Endings.Contains(ending));
    }

    /// <summary>
    /// Gives a run an empty folder, and a judge's variables. Some programs want ONLINE_JUDGE to be "true", so the
    /// user's value is kept.
    /// </summary>
    public virtual Launch AsOnJudge(Launch run, TemporaryFolder folder)
    {
        const string Guard = "ONLINE_JUDGE";
        string value = Environment.GetEnvironmentVariable(Guard) is [_, ..] theirs ? theirs : "1";
        return run.Dropping(DroppedSettings).Setting(Guard, value) with { NeedsEmptyFolder = true };
    }

    /// <summary>Adds what its programs need to any command that was not built here, and so may start one.</summary>
    public virtual Launch ForUnbuilt(Launch run, Host host, TemporaryFolder folder) => run;

    /// <summary>Whether an executable source is run by its #! line, and not built.</summary>
    public virtual bool Follows(ScriptLine line) => line.CanWork;

    /// <summary>
    /// What to try in turn on a source that does not compile. Of each group, only the first that the compiler knows is
    /// tried.
    /// </summary>
    public virtual Fallback[][] Fallbacks(BuildSite site) => [];

    /// <summary>If nothing builds, picks the attempt whose errors are true. The default comes first.</summary>
    public virtual Attempt ChooseQuoted(Attempt[] failed) => failed[0];

    /// <summary>What follows "it does not compile", where the errors depend on a standard.</summary>
    public virtual string DescribeStandard(BuildSite site) => site.Fallback is { } way ? $" {way.Words}" : "";

    /// <summary>How to start the compiler. It may write files into the folder.</summary>
    public abstract Launch Build(BuildSite site);

    /// <summary>How to start what was built.</summary>
    /// <exception cref="CannotStartException">That is no program.</exception>
    public abstract Launch Run(BuildSite site);
}
