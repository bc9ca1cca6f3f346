using CsCheck;

namespace Solvers.Cli.Tests.Commands;

/// <summary>Whatever two inputs are called, and however they are updated, no answer is lost or misused.</summary>
public class StoredAnswerTests : CommandTest
{
    private static readonly string[] Inputs = [Case, "1\n1 1\n7 7 7 7 7\n"];

    // Many of these lead to one expected file.
    private static readonly Gen<string> Name = Gen.OneOf(
        (
            "1.in 2.in 1.inp 1.dat 1.in~ 1.in.txt 1.txt 1 1.input 1.first test.1 test.2 x.in x.in.1 x.in.2 x.in.txt "
            + "input input.1 input.2 input.txt input.in input1 input1.txt input1.dat in/1 in/1.in in/1.txt in/1.dat"
        ).Split(' ')
    );

    // The inputs that a call names. None stands for the folder, and * for every file.
    private static readonly Gen<(string Paths, bool AsAns)> Update = Gen.Select(
        Gen.OneOf("", "0", "1", "0 1", "1 0", "*"),
        Gen.Bool
    );

    private int samples;

    [LinuxFact]
    public void Without_force_no_stored_answer_changes_and_a_right_program_never_gets_WA()
    {
        int refusals = 0;
        int links = 0;
        Gen<string[]> twoNames = Name.Array[2].Where(names => names[0] != names[1]);
        Gen.Select(twoNames, Update.Array[3], Gen.OneOf("", "", "1.out", "2.out", "output.2", "x.ans.2"))
            .ForAll(300, sample =>
            {
                var (names, updates, link) = sample;
                string folder = $"data{++samples}";
                Array.ForEach([0, 1], index => Write($"{folder}/{names[index]}", Inputs[index]));
                foreach ((string paths, bool asAns) in updates)
                {
                    string[] files = FilesIn(folder);
                    string[] before = [.. files.Select(file => Read($"{folder}/{file}"))];
                    string call = $"test hurdles {Expand(paths, folder, names)}";
                    refusals += Solve($"{call} --update {(asAns ? "--ans" : "")}").ExitCode == 1 ? 1 : 0;

                    files.Select(file => Read($"{folder}/{file}")).Should().Equal(before);
                    Judge(call, Solving("hurdles")).Output.Should().NotContain("WA ");
                    if (link != "" && !File.Exists(PathOf($"{folder}/{link}")))
                    {
                        Link($"{folder}/{link}", FilesIn(folder)[^1]);
                        links++;
                    }
                }
            });

        Math.Min(refusals, links).Should().BeGreaterThan(20, "the samples must reach both");
    }

    private string Expand(string paths, string folder, string[] names)
    {
        IEnumerable<string> files = paths switch
        {
            "" => [""],
            "*" => FilesIn(folder),
            _ => paths.Split(' ').Select(index => names[index[0] - '0']),
        };
        return string.Join(' ', files.Select(file => $"{folder}/{file}"));
    }
}
