namespace Taktwise.Workbench.Api;

/// <summary>Words each remedy by the keys and routes that apply it.</summary>
internal sealed class KeyWording : Audience
{
    private const string Cycle = "\"cycleTime\" (or \"horizon\" with \"demand\")";

    public static KeyWording Instance { get; } = new();

    public override string Word(Remedy remedy) =>
        remedy.Kind switch
        {
            RemedyCode.SetGoal =>
                $"Give {Cycle} to find the fewest operators, or \"operators\" to find the shortest cycle.",
            RemedyCode.SetCycleTime => $"Give {Cycle}.",
            RemedyCode.SetOperators => "Give \"operators\"",
            RemedyCode.SetDisassemblyCycleTime =>
                "Give \"cycleTime\", or \"horizon\" with a demand for products or parts.",
            RemedyCode.SetDisassemblyStations => "Give \"operators\".",
            RemedyCode.RoundCycleTime => "give \"cycleTime\"",
            RemedyCode.PlanDisassembly => $"Post it to {ApiRoutes.Disassemblies}.",
            _ => base.Word(remedy),
        };
}
