namespace Taktwise;

/// <summary>How much work a line holds, before any balance.</summary>
internal static class WorkContent
{
    /// <summary>The operators' work on one product: the heaviest model's or the mix's, by the capacity rule.</summary>
    public static Fraction Of(Line line)
    {
        var models = line
            .Mix.Select(model => (model.Demand, Work: (Fraction)line.Tasks.Sum(task => task.BusyTime(model.Id))))
            .ToList();
        return line.Capacity == CapacityRule.Average && models.Sum(model => model.Demand) is > 0 and var demand
            ? models.Aggregate((Fraction)0, (sum, model) => sum + (model.Work * model.Demand)) / demand
            : models.Max(model => model.Work);
    }
}
