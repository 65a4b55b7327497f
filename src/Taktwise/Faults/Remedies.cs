namespace Taktwise;

/// <summary>The remedies that change a line or the question asked of it.</summary>
internal static class Remedies
{
    private const string Cycle = "CycleTime (or Horizon with Demand)";

    public static Remedy SetGoal =>
        new(
            RemedyCode.SetGoal,
            $"Set {Cycle} to find the fewest operators, or Operators to find the shortest cycle.",
            ["cycleTime", "operators"]
        );

    public static Remedy SetCycleTime => new(RemedyCode.SetCycleTime, $"Set {Cycle}.", ["cycleTime"]);

    public static Remedy SetOperators => new(RemedyCode.SetOperators, "Set Operators", ["operators"]);

    public static Remedy SetDisassemblyCycleTime =>
        new(
            RemedyCode.SetDisassemblyCycleTime,
            "Set CycleTime, or Horizon with a demand for products or parts.",
            ["cycleTime"]
        );

    public static Remedy SetDisassemblyStations =>
        new(RemedyCode.SetDisassemblyStations, "Set Operators.", ["operators"]);

    public static Remedy RoundCycleTime => new(RemedyCode.RoundCycleTime, "set CycleTime", ["cycleTime"]);

    public static Remedy PlanDisassembly => new(RemedyCode.PlanDisassembly, "Plan it with Disassembler.", []);

    public static Remedy UseAuto => new(RemedyCode.UseAuto, "Use auto.", ["method"], "auto");

    public static Remedy Replicate(string above) =>
        new(
            RemedyCode.Replicate,
            $"To allow parallel stations, set ReplicateAbove to {above}.",
            ["replicateAbove"],
            above
        );

    public static Remedy Remove(string key) => new(RemedyCode.RemoveSetting, $"Remove {key}", [key]);
}
