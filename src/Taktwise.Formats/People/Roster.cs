using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>The workers of one reading. Sheets cite them by id or by name.</summary>
internal sealed class Roster(Line line, ReadLog log)
{
    public List<WorkerDraft> All { get; } = [.. line.Workers.Select(worker => new WorkerDraft(worker))];

    /// <summary>The worker of each of the table's rows. A row at fault has none.</summary>
    /// <param name="table">The table.</param>
    /// <param name="mayAdd">Whether someone new is welcome, or else a slip.</param>
    /// <param name="mayRepeat">Whether a worker may have several rows.</param>
    public Dictionary<int, WorkerDraft> Of(PeopleTable table, bool mayAdd, bool mayRepeat)
    {
        var earlier = All.ToList();
        var byId = new Dictionary<string, WorkerDraft?>();
        var seen = new HashSet<WorkerDraft>();
        var drafts = new Dictionary<int, WorkerDraft>();
        foreach (var row in table.Rows)
        {
            var place = table.Sheet.Place(row, table.IdColumn!.Value);
            var cell = table.Sheet[row, table.IdColumn.Value];
            if (cell.Kind is CellKind.Broken or CellKind.Date)
            {
                log.Error(place, NumberCells.Fault(cell, "the worker"));
                continue;
            }

            var name = table.HasIds ? table.Name(row) : null;
            var id = table.Id(row) is { Length: > 0 } given ? given : name ?? "";
            if (!byId.TryGetValue(id, out var draft))
                byId[id] = draft = Find(id, name, earlier, place)
                    ?? (mayAdd ? Add(id, !table.HasIds, place) : Unknown(id, place));
            if (draft is null)
                continue;
            if (!seen.Add(draft) && !mayRepeat)
            {
                log.Error(
                    FaultCode.DuplicateId,
                    place,
                    $"the worker {ReadLog.Given(id)} is listed twice. Keep one, or give each an id of their own."
                );
                continue;
            }

            if (name is not null)
                draft.Worker = draft.Worker with { Id = draft.LacksId ? id : draft.Worker.Id, Name = name };
            draft.LacksId &= name is null;
            drafts[row] = draft;
        }

        return drafts;
    }

    /// <summary>The worker with this id or name; null, with the fault logged, if there is none.</summary>
    public WorkerDraft? Cited(string text, FilePlace place) => Find(text, null, All, place) ?? Unknown(text, place);

    public WorkerDraft Add(string id, bool lacksId, FilePlace place)
    {
        if (All.Count == Limits.Workers)
            throw log.Stop(
                FaultCode.TooLarge,
                place,
                $"there are {Limits.Passed(Limits.Workers, "workers")} List only those who might work on this line."
            );
        All.Add(new(new(id)) { LacksId = lacksId, Places = { [("id", null)] = place } });
        return All[^1];
    }

    private static bool IsLike(string? one, string other) =>
        one is not null
        && Words.Key(one) is { Length: > 0 } key
        && key.TrimStart('0') == Words.Key(other).TrimStart('0');

    private WorkerDraft? Find(string id, string? name, List<WorkerDraft> among, FilePlace place)
    {
        // Beside an id, a name finds only someone who has no other id: two people may share a name.
        Predicate<WorkerDraft>[] tests =
        [
            draft => draft.Worker.Id == id,
            draft => IsLike(draft.Worker.Id, id),
            draft => name is null ? IsLike(draft.Worker.Name, id) : IsLike(draft.Worker.Id, name),
        ];
        var found = tests.Select(among.FindAll).FirstOrDefault(all => all.Count > 0);
        if (found is { Count: > 1 })
            log.Error(
                FaultCode.UnknownWorker,
                place,
                $"{ReadLog.Given(id)} could be worker {Wording.List(found.Select(draft => draft.Worker.Id), "or")}. "
                    + $"Give the id."
            );
        return found?[0];
    }

    private WorkerDraft? Unknown(string id, FilePlace place)
    {
        var meant = Spelling.Suggest(id, All.SelectMany(draft => new[] { draft.Worker.Id, draft.Worker.Label }));
        log.Error(
            FaultCode.UnknownWorker,
            place,
            $"there is no worker {ReadLog.Given(id)}."
                + $"{(meant.Length > 0 ? meant : " Correct it, or add them where the workers' skills are listed.")}"
        );
        return null;
    }
}
