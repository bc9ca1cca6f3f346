using System.Collections;
using System.IO.Enumeration;

namespace Solvers.Judge.Running;

/// <summary>How to start a program.</summary>
/// <param name="Words">Its command line, starting with its name.</param>
internal sealed record Launch(string[] Words)
{
    /// <summary>Set on top of those that it inherits.</summary>
    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>Which of our variables it gets, by name.</summary>
    public Func<string, bool> Inherits { get; init; } = _ => true;

    /// <summary>What the user should know of how this was chosen.</summary>
    public string? Note { get; init; }

    /// <summary>Its working folder, if that is not ours.</summary>
    public string? Folder { get; init; }

    /// <summary>Whether each run gets a new working folder, which has none of the user's files.</summary>
    public bool NeedsEmptyFolder { get; init; }

    /// <summary>Whatever it leaves in its temporary folder then goes with ours, however it ends.</summary>
    public Launch WithTemporaryFolder(string path) =>
        Setting("TMPDIR", path).Setting("TMP", path).Setting("TEMP", path);

    public Launch Setting(string variable, string value) =>
        this with { Variables = new(Variables) { [variable] = value } };

    /// <summary>Keeps some of our variables from it. A * in a name stands for any text.</summary>
    public Launch Dropping(params string[] variables)
    {
        bool IsDropped(string name) => variables.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name));
        return this with { Inherits = name => Inherits(name) && !IsDropped(name) };
    }

    /// <summary>All its variables, as NAME=value.</summary>
    public string[] Environment()
    {
        Dictionary<string, string> all = new(
            Variables,
            OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
        );
        foreach (DictionaryEntry ours in System.Environment.GetEnvironmentVariables())
        {
            (string name, string value) = ((string)ours.Key, $"{ours.Value}");
            if (Inherits(name))
            {
                all.TryAdd(name, Folder is null ? value : PathVariables.ForOtherFolder(name, value, Folder));
            }
        }

        return [.. all.Select(variable => $"{variable.Key}={variable.Value}")];
    }
}
