namespace Taktwise.Generation;

/// <summary>Staffs a plant's line with people of unequal pace, so that its planted balance keeps every skill.</summary>
internal static class PlantWorkers
{
    private const double SkilledShare = 0.35;
    private const double FurtherSkillShare = 0.3;
    private const int WorkersPerSkill = 3;

    /// <summary>The paces change every load, so the line asks for the shortest cycle.</summary>
    public static PlantLine Staff(PlantLine plant, int count, Random random)
    {
        var stations = plant.Planted.GroupBy(place => (place.Position, place.Side)).ToArray();
        if (count < stations.Length)
        {
            throw new LineException(
                FaultCode.BadOption,
                $"This line has {stations.Length} stations. Ask for at least as many people, or for fewer tasks."
            );
        }

        // A station's tasks call for two skills between them, as in a plant with sections.
        var skills = Enumerable
            .Range(1, Math.Max(2, count / WorkersPerSkill))
            .Select(skill => $"skill{skill}")
            .ToArray();
        var called = new Dictionary<string, string>();
        foreach (var station in stations)
        {
            var local = random.GetItems(skills, 2);
            foreach (var place in station.Where(_ => random.NextDouble() < SkilledShare))
                called[place.Task] = local[random.Next(local.Length)];
        }

        // No worker's id may give their station away.
        var rows = Enumerable.Range(0, count).ToArray();
        random.Shuffle(rows);
        Worker Draw(int row)
        {
            var own = stations.ElementAtOrDefault(rows[row]);
            var needed = own?.Select(place => called.GetValueOrDefault(place.Task)).ToHashSet() ?? [];
            return new($"W{row + 1}")
            {
                Pace = random.Next(80, 121) / 100m,
                Skills = [.. skills.Where(skill => random.NextDouble() < FurtherSkillShare || needed.Contains(skill))],
                CurrentStation = own?.Key.Position,
            };
        }

        var line = plant.Line with
        {
            CycleTime = null,
            Tasks = [.. plant.Line.Tasks.Select(task => task with { Skill = called.GetValueOrDefault(task.Id) })],
            Workers = [.. Enumerable.Range(0, count).Select(Draw)],
        };
        return plant with { Line = line };
    }
}
