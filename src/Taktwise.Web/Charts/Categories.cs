namespace Taktwise.Web.Components;

/// <summary>How value-added categories look. Each has a texture as well as a colour.</summary>
internal static class Categories
{
    public static string Name(WorkCategory? category) =>
        category switch
        {
            WorkCategory.ValueAdded => "Value-added",
            WorkCategory.NonValueAdded => "Non-value-added",
            WorkCategory.Waste => "Waste",
            _ => "No category",
        };

    /// <summary>The styles to paint over one another.</summary>
    public static string[] Layers(WorkCategory? category, bool anyIsCategorised) =>
        category switch
        {
            WorkCategory.ValueAdded => ["task adds"],
            WorkCategory.NonValueAdded => ["task needed", "hatch"],
            WorkCategory.Waste => ["task waste", "crosshatch"],
            _ => anyIsCategorised ? ["task unsorted", "dots"] : ["task work"],
        };

    /// <summary>Adds each category in use, set-up and walking, with their shares of the operators' work.</summary>
    public static void AddTo(Legend legend, BalanceView view, Model? model)
    {
        var work = view
            .Stations.SelectMany(station =>
                station.Station.Tasks.Select(placed => (placed.Task.Category, Time: view.Busy(station, placed, model)))
            )
            .ToLookup(task => task.Category, task => task.Time);
        var total = work.Sum(times => times.Sum()) + view.Stations.Sum(station => station.Changeovers);
        string Share(IEnumerable<double> times) => NumberFormats.Percent(total > 0 ? times.Sum() / total : 0);
        if (work.All(times => times.Key is null))
        {
            legend.AddSwatch("Task", Layers(null, false));
        }
        else
        {
            foreach (var times in work.OrderBy(times => (int?)times.Key ?? int.MaxValue))
                legend.AddSwatch($"{Name(times.Key)} {Share(times)}", Layers(times.Key, true));
        }

        var steps = view
            .Stations.SelectMany(station =>
                station.Station.Tasks.SelectMany(placed => view.StepsAfter(station, placed))
            )
            .GroupBy(step => step.IsWalk, step => step.Time);
        foreach (var times in steps.OrderBy(times => times.Key))
            legend.AddSwatch($"{ChangeoverStep.NameOf(times.Key)} {Share(times)}", ChangeoverStep.Layers(times.Key));
    }
}
