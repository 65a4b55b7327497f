namespace Taktwise;

/// <summary>What a run knows at one moment. Values are in the line's own units.</summary>
internal sealed record Standing(Incumbent? Best, string? Reason, Fraction Bound, bool IsInfeasible)
{
    public bool IsProved => IsInfeasible || Best?.Value == Bound;
}

/// <summary>A checked balance and its value under the line's objective.</summary>
internal sealed record Incumbent(Assignment Assignment, Balance Balance, Fraction Value);
