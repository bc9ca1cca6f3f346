using System.Xml.Linq;
using Solvers.Core;
using Solvers.IO;
using Solvers.Judge;
using Solvers.Judge.Files;

namespace Solvers.Cli.Reports;

/// <summary>A test run as JUnit XML, which CI services can show.</summary>
/// <param name="here">Where its path starts.</param>
/// <param name="path">Where it goes.</param>
/// <param name="problem">The name of the suite.</param>
internal sealed class JUnitReport(WorkingFolder here, string path, string problem)
{
    private readonly string? place = here.Locate(path);

    private static ReadOnlySpan<byte> Opening =>
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!-- Written by solve test. -->\n"u8;

    private bool MayWrite => path != "" && (!Path.Exists(place) || IsEarlierReport(place));

    /// <summary>
    /// Runs the tests, and writes the report however that ends: one that was left as it was would show CI the last
    /// run's result. Before any test is run, it checks that it would replace nothing but an earlier report.
    /// </summary>
    public List<FileResult> Record(Func<List<FileResult>> runTests)
    {
        try
        {
            List<FileResult> results = MayWrite
                ? runTests()
                : throw new IOException(
                    $"cannot write the report to '{path}': name a new file, or a report that solve wrote"
                );
            WriteSuite(results.Sum(result => result.Time.TotalSeconds), [.. results.Select(Describe)]);
            return results;
        }
        catch (Exception failure) when (failure is not UsageException)
        {
            RecordError(failure);
            throw;
        }
    }

    /// <summary>For a run that ends with no results, and for a wrong call once it is rejected.</summary>
    public void RecordError(Exception failure)
    {
        try
        {
            string why = Printable.Escape(Failure.Describe(failure));
            string details = string.Join('\n', Failure.Quotation(failure).Prepend(why));
            if (MayWrite)
            {
                var error = new XElement("error", new XAttribute("message", why), details);
                WriteSuite(seconds: 0, [TestCase("solve test", seconds: 0, error)]);
            }
        }
        catch (Exception second) when (second is IOException or UnauthorizedAccessException)
        {
            // The first failure is the one to tell.
        }
    }

    private XElement Describe(FileResult result) =>
        TestCase(result.Name, result.Time.TotalSeconds, Peak(result), Fault(result), Notes(result));

    private XElement TestCase(string name, double seconds, params XElement?[] content) =>
        new("testcase", new XAttribute("classname", problem), new XAttribute("name", name), Time(seconds), content);

    private static XElement? Peak(FileResult result) =>
        result.Megabytes is double peak
            ? new(
                "properties",
                new XElement(
                    "property",
                    new XAttribute("name", "peak-memory-mb"),
                    new XAttribute("value", $"{peak:F1}")
                )
            )
            : null;

    private static XElement? Notes(FileResult result) =>
        result is { Verdict: Verdict.AC, Details: [_, ..] }
            ? new("system-out", string.Join('\n', result.Details))
            : null;

    private void WriteSuite(double seconds, XElement[] cases)
    {
        var suite = new XElement(
            "testsuite",
            new XAttribute("name", problem),
            new XAttribute("tests", cases.Length),
            new XAttribute("failures", cases.Elements("failure").Count()),
            new XAttribute("errors", cases.Elements("error").Count()),
            Time(seconds),
            cases
        );
        byte[] report = OutputBuffer.Capture(output =>
        {
            output.Write(Opening);
            output.WriteLine(new XElement("testsuites", suite).ToString().ReplaceLineEndings("\n"));
        });

        if (place is not null && IsEmpty(place))
        {
            // It may be a device, which a rename would destroy.
            File.AppendAllBytes(place, report);
        }
        else
        {
            here.WriteWhole(path, report, overwrite: IsEarlierReport(place));
        }
    }

    private static bool IsEmpty(string path) => File.Exists(path) && new FileInfo(path).Length == 0;

    private static bool IsEarlierReport(string? path)
    {
        if (!File.Exists(path) || IsEmpty(path))
        {
            return File.Exists(path);
        }

        using FileStream file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[Opening.Length];
        return file.CanSeek
            && start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)].SequenceEqual(Opening);
    }

    private static XAttribute Time(double seconds) => new("time", $"{seconds:F3}");

    private static XElement? Fault(FileResult result) =>
        result.Verdict == Verdict.AC
            ? null
            : new(
                "failure",
                new XAttribute("type", $"{result.Verdict}"),
                new XAttribute("message", $"{result.Verdict}: {result.Details[0]}"),
                string.Join('\n', result.Details)
            );
}
