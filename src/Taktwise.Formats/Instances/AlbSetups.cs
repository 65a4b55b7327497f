using System.Runtime.InteropServices;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Instances;

/// <summary>The set-up sections of an .alb file, whose rows are i,j:time. A pair in both becomes one set-up.</summary>
internal sealed class AlbSetups(NumberedTasks tasks, ReadLog log)
{
    public const string Forward = "setup times forward";
    public const string Backward = "setup times backward";

    private readonly Dictionary<long, int> indexes = [];

    // 0 where a pair is not in that section.
    private readonly List<(int Forward, int Backward)> rows = [];

    public List<Setup> Setups { get; } = [];

    public void Read(List<TextRow> section, bool isBack)
    {
        indexes.EnsureCapacity(section.Count);
        foreach (var row in section)
        {
            var (from, rest) = row.Entry();
            var (to, time) = TextRow.Entry(rest);
            if (TextRow.ToNumber(time) is not { } value)
                log.Error(
                    FaultCode.NotANumber,
                    log.Row(row.Number),
                    $"{ReadLog.Given(row.Text)} is not a set-up time. Give two tasks and a time, as in 1,2:3."
                );
            else if ((tasks.Find(from, row), tasks.Find(to, row)) is ({ } first, { } second))
                Add(first, second, value, isBack, row);
        }
    }

    public FilePlace Locate(int setup) =>
        log.Rows(new[] { rows[setup].Forward, rows[setup].Backward }.Where(row => row > 0));

    private void Add(int from, int to, decimal time, bool isBack, TextRow row)
    {
        var pair = ((long)from * tasks.Tasks.Count) + to;
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(indexes, pair, out var isKnown);
        if (!isKnown)
        {
            index = Setups.Count;
            Setups.Add(
                new(tasks.Tasks[from].Id, tasks.Tasks[to].Id) { Time = isBack ? 0 : time, Back = isBack ? time : 0 }
            );
            rows.Add(isBack ? (0, row.Number) : (row.Number, 0));
            return;
        }

        var (setup, (forward, backward)) = (Setups[index], rows[index]);
        if ((isBack ? backward : forward) is > 0 and var earlier)
            log.Error(
                FaultCode.GivenTwice,
                log.Rows([earlier, row.Number]),
                $"the set-up from task {setup.From:task} to {setup.To} is given twice. Keep one."
            );
        Setups[index] = isBack ? setup with { Back = time } : setup with { Time = time };
        rows[index] = isBack ? (forward, row.Number) : (row.Number, backward);
    }
}
