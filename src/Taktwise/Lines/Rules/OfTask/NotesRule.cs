namespace Taktwise;

/// <summary>What a task's row says for people alone: key points, parts, remarks.</summary>
internal sealed class NotesRule() : Rule<WorkTask>("notes")
{
    public override string Title => "notes";

    public override string Help => "Text for the work sheets. It binds nothing.";

    public override bool IsDescriptive => true;

    /// <summary>Every heading that a task has a note under, in the order of the line.</summary>
    public static IEnumerable<string> Headings(Line line) => line.Tasks.SelectMany(task => task.Notes.Keys).Distinct();

    public override bool IsSetOn(WorkTask owner) => owner.Notes.Count > 0;

    public override string? Show(WorkTask owner) =>
        Shown.Phrase(
            owner.Notes.OrderBy(note => note.Key, StringComparer.Ordinal).Select(note => $"{note.Key}: {note.Value}")
        );

    public override WorkTask Merge(WorkTask merged, Merging<WorkTask> models) =>
        merged with
        {
            Notes = models
                .All.SelectMany(task => task.Notes)
                .GroupBy(note => note.Key, note => note.Value)
                .ToDictionary(heading => heading.Key, heading => Shown.Phrase(heading.Distinct())),
        };

    public override void Validate(Validation check)
    {
        if (IsSet(check.Line) && Headings(check.Line).Skip(Limits.NoteHeadings).Any())
        {
            check.Fault(
                FaultCode.TooLarge,
                Key,
                $"The line has {Limits.Passed(Limits.NoteHeadings, "headings of notes")} Put several under one."
            );
        }
    }

    public override void Validate(Validation check, WorkTask owner, int index)
    {
        if (IsSetOn(owner) && owner.Notes.Keys.Any(string.IsNullOrWhiteSpace))
        {
            check.Fault(
                FaultCode.MissingValue,
                Key,
                $"A note of task {owner.Id:task} has no heading. Give it one, such as Remarks.",
                index
            );
        }
    }
}
