namespace Taktwise.Web.Charts;

/// <summary>
/// Each method's best value against time, on a logarithmic time axis: a rule takes a millisecond and a colony a second.
/// </summary>
internal sealed class Convergence
{
    public const int Left = 64,
        Right = 960,
        Top = 12,
        Bottom = 340;

    private static readonly string[] Colours =
    [
        "#2f7ed8",
        "#e0701a",
        "#2a9d5c",
        "#d1436b",
        "#8a63d2",
        "#1aa3b0",
        "#b08d12",
        "#7d8794",
    ];

    private readonly double least,
        most,
        step;
    private readonly int firstDecade,
        lastDecade;

    public Convergence(MethodComparison comparison)
    {
        var points = comparison
            .Entries.SelectMany(entry => entry.Improvements)
            .DefaultIfEmpty((Seconds: 1, Value: comparison.Bound))
            .ToArray();
        var low = comparison.Bound;
        var high = points.Max(point => point.Value);
        var rough = Math.Max(high - low, high > 0 ? high / 50 : 1) / 6;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        step = Math.Max(
            power
                * (
                    rough <= 2 * power ? 2
                    : rough <= 5 * power ? 5
                    : 10
                ),
            comparison.Line.Goal == Objective.Operators ? 1 : 0
        );
        least = Math.Max(0, (Math.Ceiling(low / step) - 1) * step);
        most = (Math.Floor(high / step) + 1) * step;
        firstDecade = (int)Math.Floor(Math.Log10(Math.Max(1e-5, points.Min(point => point.Seconds))));
        lastDecade = Math.Max(
            firstDecade + 1,
            (int)Math.Ceiling(Math.Log10(comparison.Entries.Max(entry => entry.Result.Elapsed.TotalSeconds) + 1e-5))
        );
    }

    public IEnumerable<double> ValueTicks =>
        Enumerable.Range(0, (int)Math.Round((most - least) / step) + 1).Select(k => least + (k * step));

    public IEnumerable<double> TimeTicks =>
        Enumerable.Range(firstDecade, lastDecade - firstDecade + 1).Select(decade => Math.Pow(10, decade));

    public static string Colour(int series) => Colours[series % Colours.Length];

    public static string Dashes(int series) =>
        (series / Colours.Length % 3) switch
        {
            0 => "none",
            1 => "7 4",
            _ => "2 3",
        };

    public string X(double seconds) =>
        MethodComparison.Text(
            Left + ((Right - Left) * Math.Max(0, Math.Log10(seconds) - firstDecade) / (lastDecade - firstDecade)),
            "0.#"
        );

    public string Y(double value) =>
        MethodComparison.Text(Bottom - ((Bottom - Top) * (value - least) / (most - least)), "0.#");

    /// <summary>A staircase from the first balance to the end of the run.</summary>
    public string Path(Compared entry) =>
        string.Concat(
            entry.Improvements.Select(
                (point, k) => k == 0 ? $"M{X(point.Seconds)} {Y(point.Value)}" : $"H{X(point.Seconds)}V{Y(point.Value)}"
            )
        ) + $"H{X(entry.Result.Elapsed.TotalSeconds)}";
}
