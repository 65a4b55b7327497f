namespace Taktwise.Workbench.Decide;

/// <summary>
/// What one browser tab last asked and found on each screen of each scenario, so that an answer outlasts a look at
/// another screen.
/// </summary>
internal sealed class Notebook
{
    private readonly Dictionary<(long Scenario, Type Screen), Note> notes = [];

    public Note For(long scenario, Type screen) =>
        notes.GetValueOrDefault((scenario, screen)) ?? (notes[(scenario, screen)] = new());

    public sealed class Note
    {
        public object? Form { get; set; }

        public Finding? Finding { get; set; }
    }
}
