using Taktwise.Editing;
using Taktwise.Workbench.Controls;
using Taktwise.Workbench.Shell;

namespace Taktwise.Workbench.Describe;

/// <summary>A part of the line's description, whose edits may be refused.</summary>
public abstract class FormComponent : DeskComponent
{
    /// <summary>Why the last edit was not made, until the next change.</summary>
    protected string? Refusal { get; private set; }

    protected Line Line => Desk.Line;

    internal void Edit(string label, Func<Draft> change)
    {
        try
        {
            Desk.Edit(label, change());
        }
        catch (LineException refusal)
        {
            Refusal = ControlWording.Of(refusal);
        }
    }

    protected void Edit(string label, Func<Line, Line> change) => Edit(label, () => Desk.Draft.With(change(Line)));

    /// <summary>The first fault of a key of the line itself, to show under its field.</summary>
    protected string? FaultOf(string key) => FaultsOf(key).FirstOrDefault();

    /// <summary>The faults of a key, in the words of the screen.</summary>
    protected IEnumerable<string> FaultsOf(string key) =>
        Desk
            .Faults.Where(fault => fault.Key == key && (key != "stations" || fault.Tasks.Count == 0))
            .Select(fault => fault.Text.In(FieldWording.UnderField));

    protected override void OnDeskChanged()
    {
        Refusal = null;
        base.OnDeskChanged();
    }
}
