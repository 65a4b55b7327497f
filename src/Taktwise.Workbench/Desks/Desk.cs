using Taktwise.Editing;
using Taktwise.Workbench.Storage;

namespace Taktwise.Workbench.Desks;

/// <summary>
/// The scenario that one browser tab has open. Every change goes through here, and is saved before it is shown.
/// </summary>
internal sealed class Desk(Store store)
{
    public const string FirstScenario = "Base";

    private SavedScenario? saved;
    private UndoHistory history = new();
    private Reading reading = new(new(new() { Tasks = [] }));

    /// <summary>Raised on the tab's own thread after anything that a screen may show has changed.</summary>
    public event Action? Changed;

    public long LineId => Saved.Line;

    public long ScenarioId => saved?.Id ?? 0;

    public string ScenarioName => Saved.Name;

    public IReadOnlyList<ScenarioEntry> Scenarios { get; private set; } = [];

    public Draft Draft => reading.Draft;

    public Line Line => Draft.Line;

    /// <summary>What is wrong with the line's description. Nothing is measured or solved until there is none.</summary>
    public IReadOnlyList<LineError> Faults => reading.Faults;

    /// <summary>
    /// The draft's balance, which may break rules. Null while the line has faults or no task has a station.
    /// </summary>
    public Balance? Balance => reading.Balance;

    /// <summary>The balance with what is proved of it. Null if there is none that keeps every rule.</summary>
    public SolveResult? Result => reading.Result;

    /// <summary>Why the draft on screen is not the stored one. Null when it is saved.</summary>
    public Unsaved? Unsaved { get; private set; }

    public string? UndoLabel => history.UndoLabel;

    public string? RedoLabel => history.RedoLabel;

    /// <summary>The scenario as this tab last read or wrote it.</summary>
    public SavedScenario Saved => saved ?? throw new InvalidOperationException("No scenario is open.");

    /// <summary>Reads a scenario afresh, dropping whatever is unsaved. False if there is none with this id.</summary>
    public bool Open(long scenario)
    {
        if (store.Load(scenario) is not { } found)
            return false;
        saved = found;
        reading = new(found.Draft);
        history = new();
        Unsaved = null;
        Scenarios = store.Scenarios(found.Line);
        Changed?.Invoke();
        return true;
    }

    /// <summary>Gives up an unsaved draft whose scenario is gone.</summary>
    public void Close() => Unsaved = null;

    /// <summary>
    /// Changes the line as one step that can be undone. The label says what was done: "Delete task 30".
    /// </summary>
    public void Edit(string label, Func<Line, Line> change) => Edit(label, Draft.With(change(Line)));

    /// <inheritdoc cref="Edit(string, Func{Line, Line})"/>
    public void Edit(string label, Draft draft)
    {
        history.Add(label, Draft);
        Show(draft);
    }

    public void Undo() => Show(history.Undo(Draft));

    public void Redo() => Show(history.Redo(Draft));

    /// <summary>Stores a further scenario of this line under a name of its own, and returns its id.</summary>
    public long AddScenario(string name, Draft draft)
    {
        var id = store.AddScenario(
            LineId,
            LineLists.FreeName(name, store.Scenarios(LineId).Select(each => each.Name)),
            draft
        );
        Scenarios = store.Scenarios(LineId);
        Changed?.Invoke();
        return id;
    }

    /// <summary>Adds to the line's list of runs, and returns the run's id.</summary>
    public long Record(RunRecord run) => store.AddRun(LineId, ScenarioName, run);

    /// <summary>Saves the draft, under another name if one is given.</summary>
    public void Save(string? name = null)
    {
        try
        {
            var now = store.Save(Saved, name ?? Saved.Name, Draft);
            saved = now ?? saved;
            Unsaved = now is null ? Unsaved.Conflict : null;
            Scenarios = name is null ? Scenarios : store.Scenarios(LineId);
        }
        catch (StoreException failure)
        {
            Unsaved = new(failure.Message);
        }

        Changed?.Invoke();
    }

    /// <summary>False if another tab has changed the scenario, which then stays.</summary>
    public bool Delete() => store.DeleteScenario(Saved);

    private void Show(Draft? draft)
    {
        if (draft is null)
            return;
        reading = new(draft, reading);
        Save();
    }
}
