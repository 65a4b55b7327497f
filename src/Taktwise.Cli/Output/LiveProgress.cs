using System.Diagnostics;

namespace Taktwise.Cli.Output;

/// <summary>One line on standard error, redrawn while the search runs and wiped when it ends.</summary>
internal sealed class LiveProgress : IProgress<SolveProgress>, IDisposable
{
    private const string Wipe = "\r\e[K";

    // With wrapping off, a narrow screen cuts the line short instead of scrolling.
    private const string WrapOff = "\e[?7l",
        WrapOn = "\e[?7h";

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private volatile SolveProgress? latest;

    public LiveProgress(TextWriter screen, Objective objective, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        // A thread of its own, since the search may hold all of the pool's.
        painter = new Thread(() =>
        {
            while (!finished.Wait(Tick))
                screen.Write($"{Wipe}{WrapOff}{Describe(latest, objective, clock.Elapsed, limit)}{WrapOn}");
            screen.Write(Wipe);
        })
        {
            IsBackground = true,
        };
        painter.Start();
    }

    public static string Describe(SolveProgress? progress, Objective objective, TimeSpan elapsed, TimeSpan limit)
    {
        var name = objective switch
        {
            Objective.Operators => "Operators",
            Objective.Cycle => "Cycle",
            Objective.Cost => "Cost",
            _ => "Spread",
        };
        var best = progress?.Value is { } value ? Figures.Short(value) : "none yet";
        var gap = progress?.Gap is { } share ? $"  gap {Figures.Percent(share)}" : "";
        var time = $"{Figures.Seconds(elapsed.TotalSeconds)} of {Figures.Short(limit.TotalSeconds)} s";
        return $"{name}: best {best}  bound {Figures.Short(progress?.Bound ?? 0)}{gap}  {time}  (Ctrl-C stops)";
    }

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }
}
