namespace Taktwise;

/// <summary>Which of two values of a measure a planner would rather have.</summary>
internal enum Better
{
    Neither,
    Lower,
    Higher,
}
