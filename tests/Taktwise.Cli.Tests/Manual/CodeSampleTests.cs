using System.Reflection;
using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Taktwise.Formats;

namespace Taktwise.Cli.Tests.Manual;

public class CodeSampleTests : ReaderTest
{
    /// <summary>What a new console project has without asking.</summary>
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;
        """;

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
                .Split(Path.PathSeparator)
                .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "Taktwise")
                .Select(path => MetadataReference.CreateFromFile(path)),
        ]
    );

    /// <summary>
    /// The samples of the library's page are tested with its packages, and so are the excerpts on adding a rule.
    /// </summary>
    public static TheoryData<string> PagesWithCode =>
        [.. ManualPage.Names.Except(["docs/library.md", "docs/adding-a-rule.md"]).Where(name => Programs(name).Any())];

    public static TheoryData<string> PagesWithData =>
        [
            .. ManualPage.Names.Where(name =>
                new ManualPage(name) is var page && page.Blocks("json").Concat(page.Blocks("csv")).Any()
            ),
        ];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void Each_C_sharp_sample_is_a_program_that_prints_or_writes_something(string name) =>
        InScratchFolder(() =>
        {
            foreach (var code in Programs(name))
            {
                var (files, console) = (Directory.GetFiles(Folder).Length, Console.Out);
                using var printed = new StringWriter();
                Console.SetOut(printed);
                try
                {
                    Compile(code).EntryPoint.Invoke(null, [Array.Empty<string>()]);
                }
                finally
                {
                    Console.SetOut(console);
                }

                Assert.True(printed.ToString().Length > 0 || Directory.GetFiles(Folder).Length > files, code);
            }
        });

    [Theory]
    [MemberData(nameof(PagesWithData))]
    public void Each_data_sample_parses_and_each_line_among_them_is_read_without_a_warning(string name)
    {
        var page = new ManualPage(name);
        var lines = page.Blocks("json")
            .Where(IsLine)
            .Concat(page.Blocks("csv").Where(table => table.StartsWith("Task,", StringComparison.Ordinal)));

        Assert.All(lines, text =>
            Assert.Empty(LineFile.Import(new MemoryStream(Encoding.UTF8.GetBytes(text)), name).Warnings)
        );
    }

    private static IEnumerable<string> Programs(string name) =>
        new[] { "csharp", "cs", "c#" }.SelectMany(new ManualPage(name).Blocks);

    /// <summary>Throws unless the text is JSON, or some of an object's members or of a list's items.</summary>
    private static bool IsLine(string json)
    {
        using var parsed = JsonDocument.Parse(json.StartsWith('"') ? $"[{{{json}}}]" : $"[{json}]");
        return parsed.RootElement[0] is { ValueKind: JsonValueKind.Object } first
            && first.TryGetProperty("tasks", out var tasks)
            && tasks.ValueKind == JsonValueKind.Array;
    }

    private static Assembly Compile(string code)
    {
        var compilation = CSharpCompilation.Create(
            $"Sample{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)],
            References.Value,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)
        );
        using var image = new MemoryStream();
        Assert.Empty(
            compilation
                .Emit(image)
                .Diagnostics.Where(fault => fault.Severity >= DiagnosticSeverity.Warning)
                .Select(fault => fault.ToString())
        );
        return Assembly.Load(image.ToArray());
    }
}
