using static System.FormattableString;

namespace Taktwise.Generation;

/// <summary>Makes the operation bulletin of a sewing line, with a team of unequal pace and skills.</summary>
internal static class SewingGenerator
{
    private const double SameMachineAgain = 0.35;
    private const double FurtherSkill = 0.35;

    /// <summary>Each machine type, with its share of the operations. Work by hand has none.</summary>
    private static readonly (string? Type, int Share)[] Machines =
    [
        ("lockstitch", 40),
        ("overlock", 20),
        ("coverstitch", 10),
        ("iron", 10),
        ("bartack", 5),
        ("buttonhole", 5),
        (null, 10),
    ];

    public static Line Generate(int operations, int people, int seed)
    {
        var random = new Random(seed);
        string?[] urn = [.. Machines.SelectMany(machine => Enumerable.Repeat(machine.Type, machine.Share))];
        var tasks = new WorkTask[operations];
        for (var k = 0; k < operations; k++)
        {
            var type =
                k > 0 && random.NextDouble() < SameMachineAgain ? tasks[k - 1].Skill : urn[random.Next(urn.Length)];

            // From 0.15 to 1.35 minutes, and most near 0.45.
            var minutes = 0.15 * Math.Pow(3, random.NextDouble() + random.NextDouble());
            tasks[k] = new(Invariant($"{k + 1}"), Math.Round((decimal)minutes, 2))
            {
                After = k > 0 ? [tasks[k - 1].Id] : [],
                Needs = type is null ? [] : [type],
                Skill = type,
            };
        }

        return new()
        {
            Name = Invariant($"Sewing line {seed}"),
            TimeUnit = "min",
            Tasks = tasks,
            Workers = [.. MainSkills(tasks, people).Select((skills, k) => Person(k, skills, random))],
        };
    }

    /// <summary>Each person learns the machine with the most work per head. Someone learns each.</summary>
    private static List<string>[] MainSkills(WorkTask[] tasks, int people)
    {
        var work = tasks
            .Where(task => task.Skill is not null)
            .GroupBy(task => task.Skill!, (type, same) => (Type: type, Minutes: same.Sum(task => task.Time.Longest)))
            .ToList();
        var trained = work.ToDictionary(each => each.Type, _ => 0);
        List<string>[] skills = [.. Enumerable.Range(0, people).Select(_ => new List<string>())];
        for (var k = 0; work.Count > 0 && k < Math.Max(people, work.Count); k++)
        {
            var type = k < work.Count ? work[k].Type : work.MaxBy(each => each.Minutes / trained[each.Type]).Type;
            trained[type]++;
            skills[k % people].Add(type);
        }

        return skills;
    }

    private static Worker Person(int number, List<string> main, Random random)
    {
        var further = Machines
            .Select(machine => machine.Type)
            .OfType<string>()
            .Where(_ => random.NextDouble() < FurtherSkill);
        return new(Invariant($"W{number + 1}"))
        {
            Pace = (70 + random.Next(31) + random.Next(31)) / 100m,
            Skills = [.. main.Union(further)],
        };
    }
}
