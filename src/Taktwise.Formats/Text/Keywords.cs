namespace Taktwise.Formats;

/// <summary>The words that files use for each enumeration, in the order of its members.</summary>
internal static class Keywords
{
    public const int FormatVersion = 1;

    public static readonly string[] Layouts = LayoutRule.Names;
    public static readonly string[] Objectives = ObjectiveRule.Names;
    public static readonly string[] Capacities = ModelCapacityRule.Names;
    public static readonly string[] Categories = CategoryRule.Names;
    public static readonly string[] Statuses = ["optimal", "feasible", "infeasible", "unknown"];
    public static readonly string[] Legs = ["front", "back"];
}
