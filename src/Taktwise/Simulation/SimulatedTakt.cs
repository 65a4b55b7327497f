namespace Taktwise.Simulation;

/// <summary>Sets a simulation's output against the line's takt.</summary>
internal static class SimulatedTakt
{
    /// <summary>A line that is paced at its takt makes just that, but for rounding error.</summary>
    private const double Noise = 1e-9;

    /// <summary>The check of the mean time between two units. Null where the line has no takt.</summary>
    public static TaktCheck? Check(SimulationResult result)
    {
        var line = result.Balance.Line;
        var cycle = 1 / result.Throughput.Mean;
        if (line.Takt is not { } takt || !(cycle < (double)decimal.MaxValue))
            return null;
        return new(line, takt, Math.Abs((cycle / takt.ToDouble()) - 1) < Noise ? takt : (decimal)cycle);
    }

    public static string? Sentence(SimulationResult result)
    {
        if (Check(result) is not { } check)
            return null;
        var outcome = check.IsMet ? "met" : $"missed by {check.Missing}";
        var tally = check.Period.IsKnown ? $": the line {check.Tally}" : "";
        var gap = Math.Abs(result.Throughput.Mean - (1 / check.Takt.ToDouble()));
        var isClose = check.Cycle != check.Takt && gap < result.Throughput.HalfWidth;
        return $"On average the takt of {Wording.Time(check.Line, check.Takt)} is {outcome}{tally}."
            + (isClose ? " The gap is within the confidence interval, so it may go either way." : "");
    }
}
