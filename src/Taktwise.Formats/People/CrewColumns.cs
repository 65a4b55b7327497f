using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>The columns of a result's assignment that say who mans each station, and how many do.</summary>
internal sealed class CrewColumns
{
    public const string Ids = "Workers";
    public const string Names = "Worker names";
    public const string Replicas = "Replicas";

    private readonly Table table;
    private readonly Column? ids;
    private readonly Column? names;
    private readonly Column? replicas;

    /// <summary>Claims the columns, so that they are taken for nothing else.</summary>
    public CrewColumns(Table table)
    {
        this.table = table;
        var leading = table.IsOurResult ? table.Columns.TakeWhile(column => column.Title != "Id").ToList() : [];
        Column? Claim(string title, string use)
        {
            var column = leading.Find(column => column.Title == title);
            column?.Role = Role.Ignore;
            column?.Use = use;
            return column;
        }

        ids = Claim(Ids, "today's workers");
        names = Claim(Names, "their names");
        replicas = Claim(Replicas, "today's replicas");
    }

    public bool HasWorkers => ids is not null;

    public List<string> WorkersIn(int row) => ids is null ? [] : TaskDetails.Names(table[row, ids]);

    /// <summary>Null for one.</summary>
    public int? ReplicasIn(int row, NumberCells numbers, ReadLog log)
    {
        if (replicas is null || table[row, replicas].IsEmpty)
            return null;
        var count = numbers.ReadWhole(row, replicas.Index, "the number of replicas");
        if (count is < 1 or > Limits.Replicas)
            log.Error(
                FaultCode.OutOfRange,
                table.PlaceOf(row, replicas),
                $"the number of replicas is {count:given}. Give one from 1 to {Limits.Shown(Limits.Replicas)}."
            );
        return count > 1 ? count : null;
    }

    /// <summary>Where a table gives each task's operator, its stations are named after their workers.</summary>
    public void ManNamesakes(WorkerDrafts roster, Line line)
    {
        if (!table.With(Role.CurrentStation).Exists(column => PeopleWords.NamesPerson(column.Title)))
            return;
        foreach (var draft in roster.All.Where(draft => draft.Worker.CurrentStation is null))
        {
            var own = line
                .StationNames.ToList()
                .FindIndex(name => name == draft.Worker.Id || name == draft.Worker.Name);
            draft.Worker = draft.Worker with { CurrentStation = own < 0 ? null : own + 1 };
        }
    }

    /// <summary>Puts the workers at their stations. Where no sheet lists them, these are all that there are.</summary>
    public void Man(WorkerDrafts roster, Line line, ReadLog log)
    {
        if (ids is null)
        {
            if (replicas is not null && table.Filled(replicas).Exists(cell => cell.Text != "1"))
                log.Warn(table.Place, $"a line does not hold today's replicas. {ReadRemedies.UseAsResult}");
            return;
        }

        var isAlone = roster.All.Count == 0;
        var skills = line.Tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id, task => task.Skill);
        var taskIds = table.Columns.Find(column => column.Title == "Id")!;
        roster.All.ForEach(draft => draft.Worker = draft.Worker with { CurrentStation = null });
        foreach (var row in table.Rows)
        {
            var place = table.PlaceOf(row, ids);
            var position = (int?)NumberText.Guess(table[row, table.Columns[0]]);
            var called = names is null ? [] : TaskDetails.Names(table[row, names]);
            var skill = isAlone ? skills.GetValueOrDefault(table[row, taskIds].Text) : null;
            foreach (var (seat, id) in WorkersIn(row).Index())
            {
                var draft = isAlone
                    ? roster.All.Find(other => other.Worker.Id == id) ?? roster.Add(id, lacksId: false, place)
                    : roster.Cited(id, place);
                if (draft is not { Worker: var worker })
                    continue;
                if (worker.CurrentStation is { } other && other != position)
                    log.Error(
                        FaultCode.GivenTwice,
                        place,
                        $"worker {id:worker} is at stations {other} and {position}. Keep them at one."
                    );
                draft.Worker = worker with
                {
                    CurrentStation = position,
                    Name = isAlone && called.ElementAtOrDefault(seat) is { } name && name != id ? name : worker.Name,
                    Skills = skill is null ? worker.Skills : [.. worker.Skills.Union([skill])],
                };
            }
        }

        if (isAlone)
            log.Warn(
                table.Place,
                $"the table names the workers, but not their paces or what else they can do. Each is taken to work "
                    + $"at the standard times, with the skills of their tasks. {ReadRemedies.GiveWorkers}"
            );
    }
}
