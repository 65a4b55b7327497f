namespace Taktwise;

/// <summary>The workbench's forms for describing a line.</summary>
internal enum RuleForm
{
    Tasks,
    Demand,
    Rules,
    People,
}
