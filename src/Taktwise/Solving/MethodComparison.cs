using System.Globalization;

namespace Taktwise;

/// <summary>A method's result, and each better value on the way to it.</summary>
internal sealed record Compared(SolveResult Result, IReadOnlyList<(double Seconds, double Value)> Improvements);

/// <summary>Several methods' results on one line.</summary>
public sealed class MethodComparison
{
    internal const int TextColumns = 2;

    private readonly Line line;
    private readonly List<Compared> entries = [];

    internal MethodComparison(Line line) => this.line = line;

    /// <summary>The line that was solved.</summary>
    public Line Line => line;

    /// <summary>Best value first; of equals, the first to run.</summary>
    public IReadOnlyList<SolveResult> Results => [.. Entries.Select(entry => entry.Result)];

    internal IReadOnlyList<Compared> Entries => [.. entries.OrderBy(entry => entry.Result.Value ?? double.MaxValue)];

    /// <summary>The best bound that any of the methods proved.</summary>
    public double Bound => entries.Max(entry => entry.Result.Bound);

    internal string ValueName =>
        line.Goal switch
        {
            Objective.Operators => "Operators",
            Objective.Cycle => "Cycle time",
            Objective.Cost => "Cost per unit",
            _ => "Equal-piles index",
        };

    internal string[] Headings =>
        [
            "Method",
            "Status",
            ValueName,
            "Gap",
            line.Goal == Objective.Cycle ? "Operators" : "Cycle time",
            "Smoothness",
            "Seconds",
        ];

    internal string Remark =>
        entries.Find(entry => entry.Result.Status == SolveStatus.Infeasible) is { } proof
            ? $"{ResultVerdict.Of(proof.Result)} {proof.Result.Reason}"
            : $"Gaps are to the best bound that any method proved, "
                + $"{Text(Math.Floor((Bound * 1e4) + 1e-6) / 1e4)}. "
                + $"A status says what that method proved by itself.";

    internal static string Text(double? number, string format = "0.####") =>
        number?.ToString(format, CultureInfo.InvariantCulture) ?? "-";

    /// <summary>The method, with its seed where the seeds differ.</summary>
    internal string NameOf(SolveResult result) =>
        entries.TrueForAll(entry => entry.Result.Seed == result.Seed)
            ? result.Method
            : $"{result.Method} (seed {Text(result.Seed)})";

    internal double? Gap(SolveResult result) =>
        SolveProgress.GapBetween(result.Value, Math.Min(Bound, result.Value ?? 0));

    internal void Add(SolveOptions options, CancellationToken cancellation)
    {
        var history = new History();

        // Only some methods can start from today's stations, so none does.
        var result = Balancer.Solve(line, options with { Progress = history, Start = [] }, cancellation);
        entries.Add(new(result, history.Improvements));
    }

    internal string[] Cells(Compared entry)
    {
        var result = entry.Result;
        var balance = entry.Result.Found;
        return
        [
            NameOf(result),
            result.Status.ToString().ToLowerInvariant(),
            Text(result.Value),
            Text(Gap(result), "0.0%"),
            Text(line.Goal == Objective.Cycle ? balance?.Operators : (double?)balance?.CycleTime),
            Text(balance?.Metrics.SmoothnessIndex, "0.00"),
            Text(result.Elapsed.TotalSeconds, "0.000"),
        ];
    }

    // A run reports under its own lock.
    private sealed class History : IProgress<SolveProgress>
    {
        public List<(double Seconds, double Value)> Improvements { get; } = [];

        public void Report(SolveProgress value)
        {
            if (value.Value is { } found && (Improvements.Count == 0 || found < Improvements[^1].Value))
                Improvements.Add((value.Elapsed.TotalSeconds, found));
        }
    }
}
