using static Solvers.Judge.GoldenFiles.FileName;

namespace Solvers.Judge.GoldenFiles;

/// <summary>Contents say which files are inputs, and names say where their answers are.</summary>
internal static class Pairing
{
    public static StoredFile[] InputsAmong(StoredFile[] files)
    {
        // Such a call needs no listing of a folder, which may be large.
        if (files.All(file => HasInputEnding(file.Path)))
        {
            return files;
        }

        StoredFile[] likely = WithoutAnswers([.. files.Where(IsLikelyInput)]);

        // An emptied test is known only by its expected file. But 1.txt is no test because 1.out is there for 1.in.
        HashSet<StoredFile> taken = [.. likely.SelectMany(input => input.Partners)];
        bool HasOwnExpected(StoredFile file) => file.Expected is { } expected && !taken.Contains(expected);
        IEnumerable<StoredFile> rest = files.Except(likely).Except(taken);
        return WithoutAnswers([.. likely, .. rest.Where(IsPlainText).Where(HasOwnExpected)]);
    }

    /// <summary>Makes a test of each input. A file that several inputs lead to has one owner.</summary>
    /// <param name="inputs">In the order in which they are run.</param>
    /// <param name="update">How the files are to be written, if they are. New names and links then count too.</param>
    public static GoldenFile[] Pair(StoredFile[] inputs, Updater? update)
    {
        GoldenFile[] tests = Array.ConvertAll(inputs, input => new GoldenFile(input, update?.TargetFor(input)));
        string Identity(GoldenFile test, string path) =>
            update is null ? test.Store.FullPath(path) : test.Store.RealPath(path);

        Dictionary<string, GoldenFile> owners = [];
        var claims = tests.SelectMany(test => test.Claims, (test, path) => (test, path));
        HashSet<string> inputPaths = [.. tests.Select(test => Identity(test, test.Input))];
        foreach ((GoldenFile test, string path) in claims.OrderBy(claim => Rank(claim.test.Input, claim.path)))
        {
            string target = Identity(test, path);
            owners.TryAdd(target, test);
            GoldenFile owner = owners[target];
            if (inputPaths.Contains(target) || IsNameIn(target))
            {
                test.Obstacle = $"{path} leads to an input, so no answers can go there: remove the link";
            }
            else if (owner != test && Identity(owner, owner.Input) != Identity(test, test.Input))
            {
                test.Obstacle = $"{path} is the expected file of {owner.Input}, so rename one of the two inputs";
            }
        }

        return tests;
    }

    private static bool IsLikelyInput(StoredFile file)
    {
        if (IsPacked(file.Path))
        {
            return SaysInput(file.Path);
        }

        return HasInputEnding(file.Path)
            || file.Contents.HoldsNumbers
            || (IsPlainText(file) && SaysInput(file.Path) && file.Contents.HasDigit)
            || (file.IsNamed && (IsPlainText(file) || file.Store.IsPipe(file.Path)));
    }

    private static bool IsPlainText(StoredFile file) => HasPlainEnding(file.Path) && file.Contents.IsText;

    /// <summary>Answers may be lines of numbers too. A file such as my.out bears its own expected name.</summary>
    private static StoredFile[] WithoutAnswers(StoredFile[] files) =>
        [.. files.Except(files.SelectMany(file => file.Partners))];

    /// <summary>NAME.in has the first claim to NAME.out, and then comes any other file that ends in .in.</summary>
    private static int Rank(string input, string expected) =>
        !IsNameIn(input) ? 2
        : Path.GetFileNameWithoutExtension(input) == Path.GetFileNameWithoutExtension(expected) ? 0
        : 1;
}
