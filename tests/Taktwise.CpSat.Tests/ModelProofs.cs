using Taktwise.Testing;

namespace Taktwise.CpSat.Tests;

/// <summary>Runs the model by itself, and holds it to brute force.</summary>
internal static class ModelProofs
{
    public static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("TAKTWISE_SEEDS"), out var n)
        ? n
        : 1;

    public static void AssertProved(Line line)
    {
        var best = Oracle.Best(line);
        var standing = Solve(line);
        var right = best is { } value
            ? standing is { IsProved: true, IsInfeasible: false } && Math.Abs(standing.Bound.ToDouble() - value) < 1e-6
            : standing.IsInfeasible;
        Assert.True(right, $"Brute force gives {best}, and CP-SAT {standing.Bound}.\n{RandomLines.Describe(line)}");
    }

    // No quick check comes first, so that the model gives every proof.
    public static Standing Solve(Line line)
    {
        var options = new SolveOptions { Threads = 1, TimeLimit = TimeSpan.FromMinutes(5) };
        using var run = new Run(line, options.Settings, default);
        CpSatMethods.CpSat.Search(run);
        return run.Standing;
    }
}
