using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.People;

/// <summary>Reads tables of workers one after the other into a roster, and says how it read each.</summary>
internal sealed class PeopleReader(Subjects subjects, WorkerDrafts roster, ReadLog log)
{
    private readonly IReadOnlyList<WorkTask> tasks = subjects.Line.Tasks;
    private readonly Dictionary<int, FilePlace> rated = [];
    private readonly HashSet<int> ratedDirectly = [];
    private readonly bool hadSkills = roster.All.Exists(draft => draft.Worker.Skills.Count > 0);
    private bool statesSkills;

    public bool HasLevels { get; private set; }

    public bool HasMatrix { get; private set; }

    /// <summary>Where the matrix rates the task with this index.</summary>
    public FilePlace? Locate(int task) => rated.GetValueOrDefault(task);

    public void Read(PeopleTable table, Ratings ratings, List<string> captions)
    {
        var cells = new WorkerCells(table, subjects, log);
        var isAttendance =
            table.Details.Any()
            && table.Details.All(field =>
                field is WorkerField.Absent or WorkerField.Present or WorkerField.Attendance or WorkerField.Station
            );
        var mayAdd = ratings.Exist || roster.All.Count == 0 || !(HasMatrix || isAttendance);
        var drafts = roster.Of(table, mayAdd, mayRepeat: ratings.IsList);
        var account = ratings.Exist ? Rate(table, ratings, drafts, captions) : null;
        foreach (var (row, draft) in drafts.DistinctBy(entry => entry.Value))
            cells.AddTo(draft, row);
        statesSkills |= cells.ListsSkills;
        Describe(table, drafts.Values.Distinct().Count(), account);
    }

    /// <summary>Turns the file's ratings into each worker's skills, barred tasks and times.</summary>
    public void Finish(string file)
    {
        var open = tasks.Where((_, index) => !rated.ContainsKey(index)).Select(task => task.Id).ToList();
        var (noun, pronoun) = open.Count == 1 ? ("task", "it") : ("tasks", "them");
        if (HasMatrix && !statesSkills && open.Count > 0)
            log.Warn(
                file,
                $"the matrix says nothing of {noun} {ReadLog.Some(open)}, so it bars nobody from {pronoun}."
            );

        // Where nothing says who has which skill, the matrix alone decides who can do what.
        bool Grants(int task) => !statesSkills && (!hadSkills || ratedDirectly.Contains(task));
        roster.All.ForEach(draft => draft.Settle(tasks, Grants));
    }

    private Sentence Rate(
        PeopleTable table,
        Ratings ratings,
        Dictionary<int, WorkerDraft> drafts,
        List<string> captions
    )
    {
        var sheet = table.Sheet;
        var all = ratings.Read(log).FindAll(rating => drafts.ContainsKey(rating.Row));
        var scale = new RatingScale(
            sheet,
            all,
            ratings.ValueTitle is { } title ? [title] : captions,
            subjects.Line,
            log
        );
        HasMatrix = true;
        HasLevels |= scale.HasLevels;
        foreach (var (subject, place) in ratings.Headers)
        {
            statesSkills |= subject.Kind == SubjectKind.Skill;
            Array.ForEach(subject.Tasks, task => rated.TryAdd(task, place));
            ratedDirectly.UnionWith(subject.Kind == SubjectKind.Skill ? [] : subject.Tasks);
        }

        var byWorker = all.ToLookup(rating => drafts[rating.Row]);
        foreach (var (row, draft) in drafts.DistinctBy(entry => entry.Value))
        {
            if (!Rate(draft, [.. byWorker[draft]], ratings, scale, sheet))
                log.Warn(sheet.Place(row), $"{table.Name(row) ?? table.Id(row)} can do nothing that the matrix lists.");
        }

        if (roster.All.Except(drafts.Values).Select(draft => draft.Worker).ToList() is { Count: > 0 } others)
            log.Warn(sheet.Title, $"this says nothing of {Wording.People(others)}, who can do what they could before.");
        var counts = ratings
            .Headers.Keys.CountBy(subject => subject.Noun)
            .Select(kind => Numbers.Count(kind.Value, kind.Key));
        var shape =
            ratings.IsList ? "listed beside them"
            : sheet.Turned ? "in the rows"
            : "in the columns";
        return $", and {Wording.List(counts)} {shape}. {scale.Account}";
    }

    /// <summary>Replaces one worker's ratings. Returns whether they can do anything.</summary>
    private bool Rate(WorkerDraft draft, List<Rating> own, Ratings ratings, RatingScale scale, Sheet sheet)
    {
        var abilities = ratings.Headers.Keys.ToDictionary(subject => subject, _ => new Ability(false));
        var seen = new HashSet<Subject>();
        foreach (var rating in own)
        {
            var ability = scale.Of(rating);
            if (!seen.Add(rating.Subject) && ratings.IsList && ability != abilities[rating.Subject])
                log.Error(
                    FaultCode.GivenTwice,
                    sheet.Place(rating.Row, rating.Column),
                    $"{draft.Worker.Id:worker} is rated twice on {ReadLog.Given(rating.Subject.Name)}. Keep one."
                );
            abilities[rating.Subject] = ability;
            foreach (var task in (ability.Time ?? ability.Efficiency) is null ? [] : rating.Subject.Tasks)
                draft.Places[("times", tasks[task].Id)] = sheet.Place(rating.Row, rating.Column);
        }

        var skills = draft.Worker.Skills.ToList();
        var cannot = draft.Worker.Cannot.ToHashSet();
        foreach (var (subject, ability) in abilities)
        {
            Array.ForEach(subject.Tasks, task => draft.Rate(task, ability));
            if (subject.Kind != SubjectKind.Skill)
            {
                cannot.ExceptWith(subject.Tasks.Select(task => tasks[task].Id));
                continue;
            }

            skills.RemoveAll(subjects.Spellings(subject).Contains);
            skills.AddRange(ability.Can ? subjects.Spellings(subject) : []);
        }

        draft.Worker = draft.Worker with { Skills = skills, Cannot = [.. draft.Worker.Cannot.Where(cannot.Contains)] };
        return abilities.Values.Any(ability => ability.Can);
    }

    private void Describe(PeopleTable table, int workers, Sentence? account)
    {
        var sheet = table.Sheet;
        var (rows, columns) = sheet.Turned ? ("columns", "Rows") : ("rows", "Columns");
        string Quoted(int column) =>
            table.Title(column) is { Length: > 0 } title ? ReadLog.Quote(title) : sheet.Address(table.Top, column);
        log.Note($"From {sheet.Title}: {Numbers.Count(workers, "worker")} in the {rows}{account ?? $"."}");
        var details = table.Details.Select(field => $"{Quoted(table.ColumnOf(field)!.Value)} as {Use(field)}").ToList();
        if (details.Count > 0)
            log.Note($"{columns} about each worker: {string.Join(", ", details)}.");
        bool IsNameless(int row) => table.Id(row) == "" && table.HasMarks(row) && !table.IsSummary(row);
        var skipped = table.Skipped.Select(row => ReadLog.Quote(table.Lead(row).Text));
        if (table.Unread.Select(Quoted).Concat(skipped).ToList() is { Count: > 0 } unread)
            log.Note($"Not read there: {ReadLog.Some(unread, 12)}.");
        foreach (var row in table.Skipped.Where(IsNameless))
            log.Warn(sheet.Place(row), $"this has no worker's name, so it is left out.");
    }

    private static string Use(WorkerField field) =>
        field switch
        {
            WorkerField.Cannot => "tasks they cannot do",
            WorkerField.Absent or WorkerField.Present or WorkerField.Attendance => "attendance",
            WorkerField.Pin => "pinned station",
            WorkerField.PinnedSide => "pinned side",
            WorkerField.Station => "today's station",
            _ => field.ToString().ToLowerInvariant(),
        };
}
