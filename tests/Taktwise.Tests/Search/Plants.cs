using Taktwise.Generation;
using Taktwise.Planning;

namespace Taktwise.Tests.Search;

/// <summary>Generated plant lines, each with the balance that it was built around.</summary>
internal static class Plants
{
    public static (Line Line, Balance Planted) Make(Layout layout, int tasks, int seed = 1)
    {
        var recipe = new LineRecipe
        {
            Plant = true,
            Layout = layout,
            Tasks = tasks,
            Models = 4,
            CycleTime = 60,
            Seed = seed,
        };
        var plant = PlantGenerator.Generate(recipe);
        return (plant.Line, Planner.Measure(plant.Line, plant.Planted));
    }
}
