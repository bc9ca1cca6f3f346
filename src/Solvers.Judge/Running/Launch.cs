using System.Collections;
using System.Text.RegularExpressions;

namespace Solvers.Judge.Running;

/// <summary>How to start a program.</summary>
/// <param name="Words">Its command line, starting with its name.</param>
internal sealed partial record Launch(string[] Words)
{
    /// <summary>Set on top of those that it inherits.</summary>
    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>Whether it inherits the user's settings, or only the variables that say where things are.</summary>
    public bool InheritsSettings { get; init; } = true;

    /// <summary>What the user should know of how this was chosen.</summary>
    public string? Note { get; init; }

    /// <summary>Its working folder, if that is not ours.</summary>
    public string? Folder { get; init; }

    /// <summary>All its variables, as NAME=value.</summary>
    public string[] Environment()
    {
        Dictionary<string, string> all = new(
            Variables,
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
        );
        foreach (DictionaryEntry ours in System.Environment.GetEnvironmentVariables())
        {
            if (InheritsSettings || SaysWhere().IsMatch((string)ours.Key))
            {
                all.TryAdd((string)ours.Key, $"{ours.Value}");
            }
        }

        return [.. all.Select(variable => $"{variable.Key}={variable.Value}")];
    }

    /// <summary>Paths, the locale, and what the system and the managers of toolchains need to find a program.</summary>
    [GeneratedRegex(
        "^(.*PATH|.*HOME|.*ROOT|.*_DIR|LANG|USER|GOCACHE|windir|ComSpec|PATHEXT|USERPROFILE|.*APPDATA|Program.*"
            + "|(LC|PYENV|CONDA|RUSTUP|NODENV|JENV|GOENV|ASDF|MISE|NIX)_.*|DOTNET_(ROOT|CLI|SYSTEM|GENERATE).*)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SaysWhere();
}
