using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>Whether a worker can, and if the matrix says so, how well or how fast.</summary>
internal readonly record struct Ability(bool Can, decimal? Efficiency = null, decimal? Time = null);

/// <summary>Decides what the cells of one matrix stand for, and then reads each.</summary>
internal sealed class RatingScale
{
    public const int DefaultLevel = 2;

    private readonly Sheet sheet;
    private readonly ReadLog log;
    private readonly RatingNumbers numbers;
    private readonly ILookup<CellMark, Rating> marks;
    private readonly SkillCells kind;
    private readonly int least;
    private readonly bool crossIsNo;
    private readonly bool ringIsNo;

    /// <exception cref="LineException">The cells have several readings, and no option settles it.</exception>
    public RatingScale(Sheet sheet, List<Rating> ratings, List<string> captions, Line line, ReadLog log)
    {
        this.sheet = sheet;
        this.log = log;
        marks = ratings.ToLookup(rating => Marks.Of(rating.Cell));
        numbers = new(sheet, [.. marks[CellMark.Number]], captions, line, log);
        least = log.Options.MinimumLevel ?? DefaultLevel;
        kind = log.Options.SkillCells ?? Guess();
        ringIsNo =
            marks[CellMark.Yes].Any(rating => Marks.IsDot(rating.Cell))
            || marks[CellMark.Level].Any(rating => rating.Cell.Text is "◔" or "◑" or "◐" or "◕");
        crossIsNo = CrossIsNo();
    }

    public bool HasLevels => kind == SkillCells.Levels;

    /// <summary>What the cells were taken for, to end a note with.</summary>
    public Sentence Account =>
        kind switch
        {
            SkillCells.Levels => Sentence.Of(
                $"The cells are levels{Letters}, and a worker can from level {least} up; "
                    + $"{ReadRemedies.SetMinimumLevel} for another."
            ),
            SkillCells.Percentages => Sentence.Of(
                $"The cells are efficiencies: a task takes its time divided by that. An empty cell means cannot."
            ),
            SkillCells.Times => Sentence.Of($"The cells are each worker's own times. An empty cell means cannot."),
            _ => Sentence.Of($"The cells are ticks. {Blanks} means cannot."),
        };

    private string Letters =>
        marks[CellMark.Level]
            .Select(rating => rating.Cell)
            .DistinctBy(cell => cell.Text)
            .OrderBy(Marks.LevelOf)
            .Select(cell => $"{cell.Text} is {Marks.LevelOf(cell)}")
            .ToList()
            is { Count: > 0 } letters
            ? $" ({ReadLog.Some(letters)})"
        : numbers.AreQuarters ? " (25% is 1)"
        : "";

    private string Blanks
    {
        get
        {
            var signs = new[] { crossIsNo ? CellMark.Cross : CellMark.No, ringIsNo ? CellMark.Ring : CellMark.No }
                .Where(mark => mark != CellMark.No)
                .SelectMany(mark => marks[mark].Take(1));
            return Wording.List(signs.Select(rating => ReadLog.Quote(rating.Cell.Text)).Prepend("An empty cell"), "or");
        }
    }

    public Ability Of(Rating rating) =>
        Marks.Of(rating.Cell) switch
        {
            CellMark.Empty or CellMark.No => new(false),
            CellMark.Yes => new(true),
            CellMark.Cross => new(!crossIsNo),

            // Between △ and ◎ a ring is the third level; as the O of ILUO it is the fourth.
            CellMark.Ring => new(!ringIsNo && (!HasLevels || least <= (rating.Cell.Text is "O" or "o" ? 4 : 3))),
            CellMark.Level => new(kind == SkillCells.Ticks || Marks.LevelOf(rating.Cell) >= least),
            CellMark.Number => numbers.Of(rating) is { } amount ? OfNumber(rating, amount) : new(true),
            _ => Refuse(
                rating,
                rating.Cell.Kind is CellKind.Broken or CellKind.Date
                    ? NumberCells.Fault(rating.Cell, "the rating")
                    : new(
                        FaultCode.UnknownChoice,
                        $"{ReadLog.Given(rating.Cell.Text)} is no tick, level, percentage or time. "
                            + $"Type x or a number, or leave the cell empty if the worker cannot."
                    )
            ),
        };

    private Ability OfNumber(Rating rating, decimal amount) =>
        kind switch
        {
            _ when amount == 0 => new(false),
            SkillCells.Levels => new((numbers.AreQuarters ? numbers.Share(amount) * 4 : amount) >= least),
            SkillCells.Percentages when numbers.Share(amount) is < 0.05m or > 3 => Refuse(
                rating,
                new(
                    FaultCode.OutOfRange,
                    $"the efficiency {rating.Cell.Text:given} comes to {StudyFactors.Percent(numbers.Share(amount))}. "
                        + $"Give one from 5% to 300%, written as the others are."
                )
            ),
            SkillCells.Percentages => new(true, Efficiency: numbers.Share(amount)),
            SkillCells.Times when rating.Subject.Kind != SubjectKind.Task => throw log.Stop(
                FaultCode.Contradiction,
                sheet.Place(rating.Row, rating.Column),
                $"a time belongs to one task, and {ReadLog.Given(rating.Subject.Name)} is a {rating.Subject.Noun}. "
                    + $"Give ticks, levels or percentages for it."
            ),
            SkillCells.Times => new(true, Time: numbers.Time(amount)),
            _ => new(true),
        };

    // The worker counts as able, so that one bad cell is not also reported as a task that nobody can do.
    private Ability Refuse(Rating rating, LineError fault)
    {
        log.Error(sheet.Place(rating.Row, rating.Column), fault);
        return new(true);
    }

    private SkillCells Guess()
    {
        var kinds = numbers.Kinds();
        var isLevelled = marks.Contains(CellMark.Level) || log.Options.MinimumLevel is not null;
        if (isLevelled && (kinds.Contains(SkillCells.Levels) || kinds is [SkillCells.Ticks]))
            return SkillCells.Levels;
        if (kinds is [var only])
            return only;
        var first = marks[CellMark.Number].First(rating => numbers.Of(rating) > 0);
        var words = kinds.ConvertAll(each => each.ToString().ToLowerInvariant());
        throw log.Stop(
            FaultCode.AmbiguousNumber,
            sheet.Place(first.Row, first.Column),
            $"the numbers of the matrix, from {Numbers.Text(numbers.Positive[0])} "
                + $"to {Numbers.Text(numbers.Positive[^1])}, could be {Wording.List(words, "or")}. "
                + $"{ReadRemedies.NameSkillCells(words)}."
        );
    }

    private bool CrossIsNo()
    {
        if (marks[CellMark.Cross].FirstOrDefault() is not { } cross)
            return false;
        var tick = marks[CellMark.Yes].FirstOrDefault(rating => Marks.IsTick(rating.Cell))
            ?? marks[CellMark.Ring].FirstOrDefault();
        var isLetter = cross.Cell.Text is "x" or "X";
        if (tick is null && kind == SkillCells.Ticks)
            return false;
        if (!isLetter || !marks.Contains(CellMark.Empty))
            return true;
        if (log.Options.SkillCells == SkillCells.Ticks)
            return false;

        // Where empty cells already say no, an x may say so again, or be someone else's tick.
        var other = (tick ?? marks[CellMark.Number].Concat(marks[CellMark.Level]).FirstOrDefault())?.Cell.Text;
        if (other is null)
            return false;
        Sentence mend = tick is null
            ? Sentence.Of($"Type a number there, or empty the cell")
            : $"Empty those cells if they mean cannot. Otherwise: {ReadRemedies.NameSkillCells(["ticks"])}";
        throw log.Stop(
            FaultCode.UnknownChoice,
            sheet.Place(cross.Row, cross.Column),
            $"beside {ReadLog.Quote(other)} and empty cells, {ReadLog.Given(cross.Cell.Text)} "
                + $"could mean can or cannot. {mend}."
        );
    }
}
