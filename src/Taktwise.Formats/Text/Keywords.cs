namespace Taktwise.Formats;

/// <summary>The words that files use for each enumeration, in the order of its members.</summary>
internal static class Keywords
{
    public const int FormatVersion = 1;

    public static readonly string[] Layouts = ["straight", "u", "two-sided", "multi-sided"];
    public static readonly string[] Objectives = ["operators", "cycle", "smooth"];
    public static readonly string[] Capacities = ["every-model", "average"];
    public static readonly string[] Categories = ["value-added", "non-value-added", "waste"];
    public static readonly string[] Statuses = ["optimal", "feasible", "infeasible", "unknown"];
    public static readonly string[] Legs = ["front", "back"];
}
