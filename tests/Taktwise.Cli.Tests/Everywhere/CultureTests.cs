using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Taktwise.Disassembly;
using Taktwise.Formats;
using Taktwise.Planning;
using Taktwise.Simulation;
using Taktwise.Web;

namespace Taktwise.Cli.Tests.Everywhere;

/// <summary>The command is invariant by its settings, but the libraries run under their host's culture.</summary>
public partial class CultureTests : CommandTest
{
    private static readonly SolveOptions Repeatable = new()
    {
        Threads = 1,
        Polish = false,
        TimeLimit = TimeSpan.FromMinutes(5),
    };

    private static readonly string[] Faulty =
    [
        """{"LAYOUT": "STRAIGHT", "cycleTime": -1234.5, "tasks": [{"id": "I", "time": 1234567890.5, "after": ["ı"], "stations": [-1]}]}""",
        """{"cycleTime": 1234.5, "timeUnit": "MIN", "layout": "STRAIGHT", "tasks": [{"id": "a", "time": 2345.75}]}""",
        "ID;TIME (MIN);SIDE;PREDECESSORS\nI;1.234,5;RIGHT;\nII;0,25;EITHER;i\n",
        "<NUMBER OF TASKS>\n1\n<CYCLE TIME>\n2.5\n<TASK TIMES>\n1 1.5\n<PRECEDENCE RELATIONS>\n",
    ];

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Every_reading_message_file_and_report_is_the_same_as_under_the_invariant_culture(string name)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        Assert.Equal("1,5", 1.5.ToString(culture));

        Assert.All(Under(CultureInfo.InvariantCulture).Zip(Under(culture)), texts =>
            Assert.Equal(texts.First, texts.Second)
        );
    }

    // The time that a search took is all that may differ.
    [GeneratedRegex(@"(?<=""seconds"": )[0-9.]+|[0-9][0-9.]* m?s(?=[ .,<])")]
    private static partial Regex Clock();

    private static string Refusal(Func<string> work)
    {
        try
        {
            return work();
        }
        catch (LineException refusal)
        {
            return refusal.Message;
        }
    }

    private static string Told(LineImport import) =>
        string.Join('\n', [.. import.Notes, .. import.Warnings, LineFile.ToJson(import.Line)]);

    private List<string> Under(CultureInfo culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return [.. Readings(), .. Answers()];
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private IEnumerable<string> Readings() =>
        [
            .. Directory
                .GetFiles(Path.Join(AppContext.BaseDirectory, "Inputs"))
                .Order(StringComparer.Ordinal)
                .Select(file => Told(LineFile.Import(file))),
            .. Faulty.Select(text =>
                Refusal(() =>
                    LineFile.Import(Save("FILE.TXT", text)) is var import
                        ? Told(import) + Balancer.Solve(import.Line with { Operators = 2 }, Repeatable).Reason
                        : ""
                )
            ),
        ];

    private IEnumerable<string> Answers()
    {
        foreach (
            var example in new[]
            {
                "desk-fan.json",
                "coffee-maker-mixed.json",
                "cordless-drill-u.json",
                "riding-mower-two-sided.json",
            }
        )
        {
            var line = LineFile.Read(Example(example));
            var solved = Balancer.Solve(line, Repeatable);
            var result = new SolveResult
            {
                Line = line,
                Status = solved.Status,
                Found = solved.Found,
                Value = solved.Value,
                Bound = solved.Bound,
                Method = solved.Method,
                Elapsed = TimeSpan.FromSeconds(1.5),
            };
            yield return Report.ToHtml(result);
            foreach (var extension in new[] { ".JSON", ".CSV", ".XLSX", ".ALB", ".DOT" })
                yield return Written(extension, path => LineFile.Write(line, path))
                    + Written(extension, path => ResultFile.Write(result, path));
            yield return PlanFile.ToJson(
                Simulator.Run(
                    result.Balance,
                    new()
                    {
                        Variation = 0.15,
                        Units = 50,
                        WarmUp = 5,
                        Replications = 2,
                    }
                )
            );
        }

        var today = LineFile.Read(Example("pump-existing-line.json"));
        var (review, sweep) = (
            Planner.Evaluate(today, options: Repeatable),
            Planner.Sweep(LineFile.Read(Example("desk-fan.json")), new(3, 4), Repeatable)
        );
        var product = Disassembler.Solve(LineFile.Read(Example("disassembly/radio.json")));
        foreach (
            var text in new[]
            {
                PlanFile.ToJson(review),
                Report.ToHtml(review),
                PlanFile.ToJson(sweep),
                Report.ToHtml(sweep),
                Report.ToHtml(product),
            }
        )
            yield return Clock().Replace(text, "");
    }

    private string Written(string extension, Action<string> write) =>
        Refusal(() =>
        {
            write(At("FILE" + extension));
            if (extension != ".XLSX")
                return File.ReadAllText(At("FILE" + extension));
            using var zip = ZipFile.OpenRead(At("FILE" + extension));
            return string.Concat(
                zip.Entries.Where(part =>
                        part.FullName.StartsWith("xl/", StringComparison.Ordinal)
                        && part.Name.EndsWith(".xml", StringComparison.Ordinal)
                        && part.Name != "workbook.xml"
                    )
                    .Select(part => new StreamReader(part.Open()).ReadToEnd())
            );
        });
}
