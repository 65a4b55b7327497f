using System.Collections.ObjectModel;

namespace Taktwise;

/// <summary>A named level of demand, for <c>Planner.BalanceScenarios</c>. It does not bind a solve.</summary>
/// <param name="Name">What the scenario is called.</param>
public sealed record Scenario(string Name)
{
    /// <summary>The units wanted within the horizon. When absent, the sum of <see cref="Mix"/>.</summary>
    public decimal? Demand { get; init; }

    /// <summary>The demand for every model, by id. When empty, the models keep the line's proportions.</summary>
    public IReadOnlyDictionary<string, decimal> Mix { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    /// <summary>The working time available. When absent, the line's.</summary>
    public decimal? Horizon { get; init; }

    internal static IEnumerable<LineError> Faults(Line line)
    {
        foreach (var twins in line.Scenarios.GroupBy(scenario => scenario.Name).Where(twins => twins.Count() > 1))
            yield return new(FaultCode.DuplicateId, $"There is more than one {Term.Scenario} '{twins.Key:scenario}'. Give each its own name.");
        foreach (var scenario in line.Scenarios)
        {
            if (scenario.Demand is null && scenario.Mix.Count == 0)
                yield return new(FaultCode.NoDemand, $"{Term.ScenarioFirst} '{scenario.Name:scenario}' has no demand. Give it a demand or a mix.");
            if (scenario.Demand <= 0 || scenario.Horizon <= 0 || scenario.Mix.Values.Any(demand => demand < 0))
                yield return new(FaultCode.OutOfRange, $"{Term.ScenarioFirst} '{scenario.Name:scenario}' needs a demand and a horizon above 0.");
            if (scenario.Demand > Limits.Demand || scenario.Horizon > Limits.Demand || scenario.Mix.Values.Any(demand => demand > Limits.Demand))
                yield return new(FaultCode.TooLarge, $"{Term.ScenarioFirst} '{scenario.Name:scenario}' has {Limits.Passed(Limits.Demand, "as a demand or horizon")} Use a larger unit.");
            if (scenario.Mix.Count > 0 && !scenario.Mix.Keys.ToHashSet().SetEquals(line.Models.Select(model => model.Id)))
                yield return new(FaultCode.UnknownModel, $"The mix of {Term.Scenario} '{scenario.Name:scenario}' must give a demand for each of the line's models, and for no other.");
        }
    }

    /// <summary>The line that asks for the fewest operators under this demand.</summary>
    internal Line ApplyTo(Line line) => line with
    {
        CycleTime = null,
        Horizon = Horizon ?? line.Horizon ?? throw new LineException(FaultCode.MissingValue, $"Scenario '{Name}' needs the working time for its demand. Give it, or the line, a horizon."),
        Demand = Demand,
        Models = Mix.Count == 0 ? line.Models : [.. line.Models.Select(model => model with { Demand = Mix[model.Id] })],
        Objective = Objective.Operators,
        Scenarios = [],
    };
}
