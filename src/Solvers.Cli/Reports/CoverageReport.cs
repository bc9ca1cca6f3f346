using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Stress;

namespace Solvers.Cli.Reports;

/// <summary>Says what "no failure" amounts to.</summary>
internal static class CoverageReport
{
    public static void Print(OutputBuffer output, StressResult.Passed pass, Referee referee, ulong seed, bool showsPeak)
    {
        Coverage coverage = pass.Coverage;
        string inputs = Plural.Of(coverage.Inputs, "input");
        output.WriteLine(
            pass.WasInterrupted
                ? $"Interrupted: {inputs} had passed, with seed {seed}."
                : $"No failure in {inputs}, with seed {seed}."
        );
        if (coverage.Inputs == 0)
        {
            return;
        }

        if (coverage.Files > 0)
        {
            output.WriteLine($"Yours:   {Plural.Of(coverage.Files, "file")}, tried first.");
        }

        IEnumerable<string> sizes =
            from field in referee.Problem.Format.Header.Index()
            where field.Index == 0 || field.Item.IsSize
            select $"{field.Item.Symbol} up to {coverage.Largest[field.Index]}";
        output.WriteLine($"Covered: {Plural.Of(coverage.Cases, "case")}, with {string.Join(" and ", sizes)}.");
        if (referee.Problem.Format is { LimitsCases: false } format)
        {
            string rows = Plural.Of(format.RowCount.Statement.Max, format.RowNoun);
            string butYours = coverage.Files > 0 ? "Yours aside, no" : "No";
            output.WriteLine($"         {butYours} input had more than {rows} in all. A judge's may have more.");
        }

        int shapes = referee.Problem.Shapes.Length;
        output.WriteLine(
            coverage.ShapesMissed > 0
                ? $"Shapes:  not reached: {coverage.ShapesMissed} of {shapes}. Give it a longer --duration."
                : $"Shapes:  all {shapes} reached."
        );
        if (!coverage.HasFinishedFirstRound)
        {
            output.WriteLine("         The first round of corner and largest cases was cut short.");
        }

        if (coverage.Cut is { } cut)
        {
            string cases = Plural.Of(cut.MostCases, "case");
            double seconds = cut.PerCase.TotalSeconds;
            output.WriteLine($"Cut:     inputs were cut down to {cases}, as more took too long:");
            output.WriteLine($"         a case takes about {seconds:F2} s, and the statement does not limit T.");
        }

        if (coverage.Checked is { } round)
        {
            output.WriteLine($"Checked: {Describe(round)}.");
        }

        if (showsPeak)
        {
            double peak = JudgementText.Megabytes(coverage.PeakMemory);
            double limit = JudgementText.Megabytes(referee.Limits.Memory);
            output.WriteLine($"Memory:  {peak:F1} MB at the peak, of the {limit:F0} MB limit.");
        }

        if (coverage.Slowest is { } slowest)
        {
            if (coverage.RepeatedTimes is [_, ..] || Referee.IsAtEdge(slowest.Time, referee.Limits))
            {
                TimeSpan[] times = coverage.RepeatedTimes is [] ? [slowest.Time] : coverage.RepeatedTimes;
                output.WriteLine($"Time:    {JudgementText.AtEdge(times)}.");
            }

            string framing = referee.Single ? "--single" : $"--cases {slowest.Cases}";
            string options = $"--shape {slowest.Shape.Name} --seed {seed} --size {slowest.Rows} {framing}";
            double seconds = slowest.Time.TotalSeconds;
            double limit = referee.Limits.Time.TotalSeconds;
            output.WriteLine($"Slowest: {seconds:F2} s of the {limit} s limit, on an input like that of");
            output.WriteLine($"         solve gen {referee.Problem.Name} {options}");
        }
    }

    private static string Describe(CheckedRound round) =>
        round.Inputs is int inputs
            ? $"a build with checks passed {Plural.Of(inputs, "input")} of the first round"
            : "the compiler made no build with checks, so a bad index may have gone unseen";
}
