using System.Runtime.CompilerServices;
using Taktwise.Workbench.Desks;

namespace Taktwise.Workbench.Decide;

/// <summary>What a tab last asked and found on one screen of one scenario. It lasts as long as the tab's desk.</summary>
internal sealed class Notebook
{
    private static readonly ConditionalWeakTable<Desk, Dictionary<(long, Type), Notebook>> Tabs = [];

    public object? Form { get; set; }

    public Finding? Finding { get; set; }

    public static Notebook Of(Desk desk, Type screen)
    {
        var (books, key) = (Tabs.GetOrCreateValue(desk), (desk.ScenarioId, screen));
        return books.GetValueOrDefault(key) ?? (books[key] = new());
    }
}
