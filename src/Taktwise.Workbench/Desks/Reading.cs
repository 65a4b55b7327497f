using Taktwise.Editing;

namespace Taktwise.Workbench.Desks;

/// <summary>A draft, checked and measured once for all the screens.</summary>
internal sealed class Reading
{
    public Reading(Draft draft, Reading? before = null)
    {
        Draft = draft;
        Faults =
            before is not null && ReferenceEquals(before.Draft.Line, draft.Line)
                ? before.Faults
                : LineValidator.Check(draft.Line);
        Balance = Faults.Count == 0 ? draft.Measure() : null;
        Result = Balance is null ? null : Proof.Result(Balance, draft.Proof);
    }

    public Draft Draft { get; }

    public IReadOnlyList<LineError> Faults { get; }

    public Balance? Balance { get; }

    public SolveResult? Result { get; }
}
