using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Taktwise.Cli.Tests.Everywhere;

/// <summary>The command in a real process, with what a shell can put around it.</summary>
public class SurroundingsTests : CommandTest
{
    private const string Decimals = "Id;Time (min);Predecessors\nİş;1,5;\nII;2,25;İş\n";

    [Fact]
    public void Paths_may_have_spaces_and_accents()
    {
        var (tasks, arcs) = (
            Save("Líneas Größe 工序/iş listesi.csv", "Id,Time\na,4\nb,6\n"),
            Save("Líneas Größe 工序/öncelik ı.csv", "From,To\nb,a\n")
        );
        string[] outputs =
        [
            .. "html xlsx csv json svg"
                .Split(' ')
                .Select(extension => At($"Líneas Größe 工序/résultat final.{extension}")),
        ];

        Run([
                "solve",
                tasks,
                "--precedence",
                arcs,
                "--cycle",
                "6",
                .. outputs.SelectMany(output => new[] { "--output", output }),
            ])
            .Succeeds();

        Assert.All(outputs, output => Assert.NotEmpty(File.ReadAllBytes(output)));
        Assert.Equal(
            2,
            (int)Run("evaluate", outputs[1], "--from", outputs[3], "--format", "json").Succeeds().Json["operators"]
        );
    }

    [LinuxFact]
    public void The_locale_changes_nothing()
    {
        Save("iş listesi.csv", Decimals);
        Outcome Under(string locale) =>
            Shell(
                $"export LANG={locale} LC_ALL={locale}; taktwise convert 'iş listesi.csv' | taktwise solve "
                    + $"- --cycle 2.5 --layout STRAIGHT --output RESULT.CSV >/dev/null 2>&1 && cat RESULT.CSV"
            );
        var plain = Under("C").Succeeds().Out;

        Assert.Contains("2,II,2.25,İş", plain);
        Assert.Equal([plain, plain], [Under("de_DE.UTF-8").Out, Under("tr_TR.UTF-8").Out]);
    }

    [LinuxFact]
    public void A_closed_pipe_costs_no_output_file()
    {
        SaveLine();

        var outcome = Shell("{ taktwise solve line.json --output result.json; echo status $? >&2; } | true");

        Assert.EndsWith("Wrote result.json\nstatus 0\n", outcome.Error);
        Assert.Equal(2, Operators(File.ReadAllText(At("result.json"))));
    }

    [LinuxFact]
    public void A_full_disk_behind_the_standard_streams_is_reported_and_costs_no_output_file()
    {
        SaveLine();

        Shell("taktwise solve line.json --output first.json >/dev/full")
            .IsRefused("error: Standard output could not be written");
        var withoutNotes = Shell("taktwise solve line.json --format json 2>/dev/full").Succeeds();

        Assert.Equal((2, 2), (Operators(File.ReadAllText(At("first.json"))), Operators(withoutNotes.Out)));
    }

    [LinuxFact]
    public void A_file_that_does_not_fit_leaves_the_old_one_whole_and_the_result_on_the_screen()
    {
        string[] files = [SaveLine(), Save("report.html", "old"), Save("result.xlsx", "old")];

        // The runtime's own code heap is a file too, unless told otherwise.
        var outcome = Shell(
            "ulimit -f 4; export DOTNET_EnableWriteXorExecute=0; "
                + "taktwise solve line.json --format json -o report.html -o result.xlsx -o small.csv"
        );

        Assert.Equal((2, 2), (outcome.Status, Operators(outcome.Out)));
        Assert.Matches(
            "error: report.html: The file would be larger.*\nerror: result.xlsx: "
                + "The file would be larger.*\nWrote small.csv",
            outcome.Error
        );
        Assert.Equal(["old", "old"], files[1..].Select(File.ReadAllText));
        Assert.Equal([.. files, At("small.csv")], Directory.GetFiles(Folder).Order(StringComparer.Ordinal));
    }

    // Not even the administrator can create a file in /proc.
    [LinuxFact]
    public void A_read_only_folder_is_refused_before_the_search() =>
        Run("solve", SaveLine(), "--output", "/proc/result.json").IsRefused("no file can be created in '/proc'");

    [Fact]
    public void A_read_only_file_stays_whole_and_the_result_is_still_printed()
    {
        var old = new FileInfo(Save("result.json", "old")) { IsReadOnly = true };

        var outcome = Run("solve", SaveLine(), "--format", "json", "--output", old.FullName);
        old.IsReadOnly = false;

        Assert.Contains("read-only", outcome.Error);
        Assert.Equal((2, 2, "old"), (outcome.Status, Operators(outcome.Out), File.ReadAllText(old.FullName)));
    }

    private static int Operators(string result) => (int)JsonNode.Parse(result)["operators"];

    private Outcome Shell(string script)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(
            new ProcessStartInfo(
                "/bin/sh",
                [
                    "-c",
                    $"host=$0 app=$1; taktwise() {{ \"$host\" \"$app\" \"$@\"; }}; {script}",
                    host,
                    typeof(App).Assembly.Location,
                ]
            )
            {
                WorkingDirectory = Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() =>
            Skip = OperatingSystem.IsLinux() ? null : "It needs /bin/sh, /dev/full or /proc.";
    }
}
