namespace Taktwise;

/// <summary>The one judge of every balance. It shares no code with the searches.</summary>
internal static class Evaluator
{
    public static Balance Evaluate(Line line, Assignment assignment) => throw new NotImplementedException();
}
