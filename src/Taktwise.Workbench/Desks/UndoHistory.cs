using Taktwise.Editing;

namespace Taktwise.Workbench.Desks;

/// <summary>The drafts that undo and redo return to.</summary>
internal sealed class UndoHistory
{
    private const int MostSteps = 200;

    private readonly List<(string Label, Draft Draft)> past = [];
    private readonly List<(string Label, Draft Draft)> future = [];

    public string? UndoLabel => past.LastOrDefault().Label;

    public string? RedoLabel => future.LastOrDefault().Label;

    public void Add(string label, Draft before)
    {
        future.Clear();
        past.Add((label, before));
        if (past.Count > MostSteps)
            past.RemoveAt(0);
    }

    public Draft? Undo(Draft now) => Step(past, future, now);

    public Draft? Redo(Draft now) => Step(future, past, now);

    private static Draft? Step(List<(string Label, Draft Draft)> from, List<(string Label, Draft Draft)> to, Draft now)
    {
        if (from is not [.., var (label, draft)])
            return null;
        from.RemoveAt(from.Count - 1);
        to.Add((label, now));
        return draft;
    }
}
