using Taktwise.Formats.Headers;
using Taktwise.Formats.Precedence;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>
/// The columns that tell the tasks apart. Headers such as "Operation" leave this open, so the precedence decides.
/// </summary>
/// <param name="Id">The ids; null where tasks are numbered in row order.</param>
/// <param name="Name">The names, if any.</param>
/// <param name="Cited">The column whose texts the precedence uses, where that is not the id.</param>
internal sealed record KeyColumns(Column? Id, Column? Name, Column? Cited)
{
    private const int ReferencesTried = 300;
    private const int ColumnsTried = 20;

    /// <summary>The column that says whether a row is a task.</summary>
    public Column? Lead => Id ?? Name;

    public static KeyColumns Choose(Table table, List<Cell> references, ReadLog log)
    {
        references =
        [
            .. references
                .Where(cell => !Vocabulary.IsNothing(cell.Text) && !Vocabulary.Ends.Contains(Words.Key(cell.Text)))
                .Take(ReferencesTried),
        ];
        int Hits(IEnumerable<string> keys)
        {
            var lists = new IdLists([.. keys]);
            return references.Count(cell => lists.Read(cell) is { Fault: null, Tasks.Count: > 0 });
        }

        var candidates = Candidates(table);
        var hits = candidates.ToDictionary(
            column => column,
            column => Hits(table.Body.Select(row => table[row, column].Text))
        );
        var byRow = Hits(Enumerable.Range(1, table.Body.Count).Select(number => Numbers.Text(number)));

        // The column that the precedence cites is the id, whatever its header suggests.
        if (hits.Values.Append(byRow).Max() < references.Count)
        {
            var cited = table
                .With(Role.Unknown, Role.Ignore, Role.CurrentStation)
                .Where(column => !column.Forced && !candidates.Contains(column) && table.IsDistinct(column))
                .Take(ColumnsTried)
                .FirstOrDefault(column => Hits(table.Body.Select(row => table[row, column].Text)) == references.Count);
            if (cited is not null)
            {
                cited.Role = Role.Unknown;
                candidates.Add(cited);
                hits[cited] = references.Count;
            }
        }

        var best = candidates.MaxBy(column => hits[column]);
        var id = candidates.FirstOrDefault() is { Role: Role.Id } declared ? declared : best;
        var numbered = candidates.Exists(column => column.Role is Role.Id or Role.Number || table.IsNumeric(column));
        if (best is null || (!numbered && hits[best] < byRow))
        {
            id = null;
            best = null;
        }
        else if (hits[best] * 2 <= references.Count && hits[candidates[0]] > 0)
            id = best = candidates[0];

        // Where nothing cites the tasks, a study may list "Walk" or step 1 many times.
        if (
            references.Count == 0
            && id is { Role: not Role.Id }
            && table.With(Role.Predecessors, Role.Successors).Count == 0
        )
            id = best = candidates.Find(column =>
                table.Filled(column).CountBy(cell => cell.Text).All(same => same.Value == 1)
            );
        if (id is { Role: Role.Unknown })
            log.Warn(
                table.Place,
                $"{id} is taken as the id by its content. If that is wrong, {ReadRemedies.NameColumn("id")}."
            );
        var name = NameColumn(table, id);
        id?.Use = "id";
        name?.Use = "name";
        best?.Use ??= "what the precedence cites";
        return new(id, name, best == id ? null : best);
    }

    private static List<Column> Candidates(Table table)
    {
        var named = table.With(Role.Name).Count > 0;
        int Rank(Column column) =>
            column switch
            {
                { Role: Role.Id } => column.Forced ? 0 : 1,
                { Role: Role.Task, Header.Exact: true } => named || table.IsNumeric(column) ? 2 : 4,
                { Role: Role.Number } => 3,
                { Role: Role.Task } => 5,
                { Role: Role.Name } => 7,
                _ => 6,
            };

        // An unknown column is an id only if it leads the table: further right, distinct numbers are times.
        bool Leads(Column column) =>
            column.Role == Role.Unknown
            && table.Columns.Count > 1
            && table
                .Columns.TakeWhile(other => other != column)
                .All(other => other.Role is Role.Ignore or Role.CurrentStation or Role.StationName or Role.Derived);
        var all = table
            .Columns.Where(column => column.Role is Role.Id or Role.Task or Role.Number or Role.Name || Leads(column))
            .OrderBy(Rank)
            .ToList();
        var sound = all.FindAll(column => column.Role == Role.Id || table.IsDistinct(column));

        // A column with many repeats comes last, but if the precedence cites it the repeats are faults to report.
        return
        [
            .. sound,
            .. all.Except(sound).Where(column => column.Role is Role.Task or Role.Number && column.Header.Exact),
        ];
    }

    private static Column? NameColumn(Table table, Column? id)
    {
        var others = table
            .With(Role.Name, Role.Task)
            .Where(column => column != id && (column.Role == Role.Name || !table.IsNumeric(column)));
        return others
            .OrderBy(column => (!column.Forced, !column.Header.Exact, column.Role != Role.Name))
            .FirstOrDefault()
            ?? (
                id is null || table.Score == 0
                    ? table.With(Role.Unknown).Find(column => column != id && IsProse(table, column))
                    : null
            );
    }

    private static bool IsProse(Table table, Column column) =>
        table.Filled(column) is var cells
        && cells.Count == table.Body.Count
        && cells.Count(cell => cell.Text.Count(char.IsLetter) > 2) * 2 > cells.Count;
}
