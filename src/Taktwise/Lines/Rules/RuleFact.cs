namespace Taktwise;

/// <summary>A row of the report's list of rules.</summary>
internal sealed record RuleFact(string Name, string Value, string? Remark = null);
