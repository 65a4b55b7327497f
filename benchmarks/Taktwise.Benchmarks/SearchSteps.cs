using BenchmarkDotNet.Attributes;
using Taktwise.Generation;
using Taktwise.Search;

namespace Taktwise.Benchmarks;

/// <summary>
/// The same number of steps of each search. Turns are shared out by steps, so the ratios should stay near 1.
/// </summary>
[MemoryDiagnoser]
public class SearchSteps
{
    private const long Steps = 1_000_000;

    private static readonly SolveOptions Options = new() { TimeLimit = TimeSpan.FromHours(1), Threads = 1 };

    private Trial trial = null!;

    [Params("plain", "u", "mixed", "two-sided")]
    public string Kind { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var (line, _) = LineGenerator.Generate(
            new LineRecipe
            {
                Tasks = 200,
                Times = TaskLengths.Middle,
                Layout = Kind switch
                {
                    "u" => Layout.U,
                    "two-sided" => Layout.TwoSided,
                    _ => Layout.Straight,
                },
                Models = Kind == "mixed" ? 5 : 1,
                Zoning = Kind == "mixed" ? 20 : 0,
            }
        );
        var problem = new ProblemCompiler(line).Exact(null);
        trial = new Trial(problem, line.CycleLimit!.Value / problem.Tick);
    }

    [Benchmark(Baseline = true)]
    public long Beam()
    {
        using var run = new Run(trial.Problem.Line, Options.Settings, default);
        return new Beam(
            run,
            new Target(trial, trial.Problem.MostOperators),
            BeamGuide.Field(trial.Problem, false).First(),
            width: 100,
            seed: 1
        ).Advance(Steps);
    }

    [Benchmark]
    public long Exact()
    {
        using var run = new Run(trial.Problem.Line, Options.Settings, default);
        return new ExactSearch(run, new Target(trial, trial.Bound() + 1), reversed: false).Advance(Steps);
    }

    [Benchmark]
    public long Relaxation()
    {
        var relaxation = new ColumnGeneration(trial, new StationPricer(trial));
        relaxation.Advance(Steps);
        return relaxation.Steps;
    }
}
