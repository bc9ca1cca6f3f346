using Solvers.Judge.Files;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building;

/// <summary>
/// Says what to write instead of a COMMAND that could not be started, where the mistake is a known one.
/// </summary>
internal static class CommandAdvice
{
    public static string? For(string name)
    {
        string? place = WorkingFolder.Current.Locate(name);
        bool isBatchFile = WindowsArgument.IsBatchFile(name);
        if (File.Exists(place) && !Executable.LooksLikeProgram(Executable.Opening(place)) && !isBatchFile)
        {
            return $"it is no program, nor a source file in {Language.Names}. "
                + $"For another language, give the command that runs it: -- INTERPRETER {name}";
        }

        string[] words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (Path.Exists(place))
        {
            return null;
        }

        if (words is not [string first, _, ..] || Executable.Find(first) is null)
        {
            return Language.Of(name) is null ? null : "no such file";
        }

        return name.Any("|&;<>$".Contains)
            ? "there is no shell; for one, write: -- sh -c '...'"
            : $"each word is an argument of its own, so drop the quotes: -- {name}";
    }
}
