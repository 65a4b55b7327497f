using System.Text;
using System.Text.Json.Nodes;

namespace Taktwise.Cli.Tests;

/// <summary>Runs commands in process, with a folder of its own for each test.</summary>
public abstract class CommandTest : IDisposable
{
    /// <summary>Three tasks in a chain: two operators at a cycle of 10.</summary>
    protected const string Tasks = """
        "tasks": [{"id": "a", "time": 4}, {"id": "b", "time": 6, "after": ["a"]}, {"id": "c", "time": 7, "after": ["b"]}]
        """;

    protected string Folder { get; } = Directory.CreateTempSubdirectory("taktwise-").FullName;

    protected string Input { get; set; } = "";

    protected int? ScreenWidth { get; set; }

    protected CancellationToken Interrupt { get; set; }

    protected Action<string> OnNote { get; set; } = _ => { };

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Example(string name) => Path.Join(AppContext.BaseDirectory, "examples", name);

    protected static string Page(string name) => new Manual.ManualPage($"docs/{name}").Text;

    protected string At(string name) => Path.Join(Folder, name);

    protected string Save(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
        return At(name);
    }

    /// <summary>A line file of the three tasks, with these keys before them.</summary>
    protected string SaveLine(string keys = "'cycleTime': 10,", string name = "line.json") =>
        Save(name, $"{{{keys.Replace('\'', '"')} {Tasks}}}");

    protected Outcome Run(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new WatchedWriter(OnNote);
        var terminal = new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(Input)))
        {
            RichWidth = ScreenWidth,
            Interrupt = Interrupt,
        };
        var outcome = new Outcome(App.Run(args, terminal), output.ToString(), error.ToString());
        Assert.DoesNotContain("Taktwise itself failed", outcome.Error);
        return outcome;
    }

    protected sealed record Outcome(int Status, string Out, string Error)
    {
        public JsonNode Json => JsonNode.Parse(Out);

        public Outcome Succeeds()
        {
            Assert.True(Status == 0, $"Exit status {Status}: {Error}{Out}");
            return this;
        }

        public void IsRefused(string words)
        {
            Assert.True(Error.Contains(words, StringComparison.Ordinal), $"Expected \"{words}\" in: {Error}");
            Assert.Equal((2, ""), (Status, Out));
        }
    }

    private sealed class WatchedWriter(Action<string> watch) : StringWriter
    {
        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            watch(value);
        }
    }
}
