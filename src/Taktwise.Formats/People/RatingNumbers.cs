using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;
using Taktwise.Formats.Tables;

namespace Taktwise.Formats.People;

/// <summary>The numbers of a skills matrix, and whether they are ticks, levels, percentages or times.</summary>
internal sealed class RatingNumbers
{
    public const int TopLevel = 5;

    private static readonly (SkillCells Kind, Func<string, bool> IsNamedBy)[] Hints =
    [
        (SkillCells.Levels, Words.Finder("level*,iluo,grade,stufe*,niveau*,nivel*,livell*,seviye*,レベル,等级,수준")),
        (
            SkillCells.Percentages,
            Words.Finder(
                "efficien*,eff,percent*,performance,pace,leistung*,eficien*,rendement,verim*,efisiensi,效率,効率,효율"
            )
        ),
        (
            SkillCells.Times,
            Words.Finder("time,times,seconds,minutes,zeit*,temps,tiempos,tempos,tempi,sure*,waktu,时间,時間,시간")
        ),
    ];

    private readonly Dictionary<Rating, decimal> amounts = [];
    private readonly Line line;
    private readonly List<string> captions;
    private readonly string? unit;
    private bool hasPercentSign;
    private bool hasUnit;

    /// <param name="sheet">Where the cells are.</param>
    /// <param name="ratings">Those whose cell is a number.</param>
    /// <param name="captions">The sheet's name and titles, which may say what the numbers are.</param>
    /// <param name="line">Its tasks' times are evidence.</param>
    /// <param name="log">Takes the faults.</param>
    public RatingNumbers(Sheet sheet, List<Rating> ratings, List<string> captions, Line line, ReadLog log)
    {
        this.line = line;
        this.captions = captions;
        unit = captions
            .Select(Header.Read)
            .FirstOrDefault(header => header is { Role: Role.Time, Unit: not null })
            ?.Unit;
        var numbers = new NumberCells(sheet, ratings.Select(rating => rating.Cell), log);
        foreach (var rating in ratings)
        {
            if (Read(rating, numbers) is not { } amount)
                continue;
            if (amount is >= 0 and <= Limits.Time)
                amounts[rating] = numbers.Tidy(amount, rating.Row, rating.Column);
            else
                log.Error(
                    FaultCode.OutOfRange,
                    sheet.Place(rating.Row, rating.Column),
                    $"{rating.Cell.Text:given} is no level, percentage or time. "
                        + $"Give a number from 0 to {Limits.Shown(Limits.Time)}."
                );
        }

        Positive = [.. amounts.Values.Where(amount => amount > 0).Order()];
    }

    /// <summary>The numbers above 0, from the least.</summary>
    public List<decimal> Positive { get; }

    /// <summary>Whether all are 25, 50, 75 or 100%, as the quarters of a circle are.</summary>
    public bool AreQuarters =>
        Positive.Count > 0
        && Positive.TrueForAll(amount => Share(amount) is 0.25m or 0.5m or 0.75m or 1)
        && Positive[0] != 1;

    public decimal? Of(Rating rating) => amounts.TryGetValue(rating, out var amount) ? amount : null;

    /// <summary>A workbook stores 85% as 0.85.</summary>
    public decimal Share(decimal amount) => Positive[^1] > 3 ? amount / 100 : amount;

    /// <summary>In the line's unit.</summary>
    public decimal Time(decimal amount) => hasUnit ? amount : Math.Round(InLineUnit(amount, unit), Limits.Decimals);

    /// <summary>What the numbers could be: one kind if the evidence settles it.</summary>
    public List<SkillCells> Kinds()
    {
        if (hasUnit)
            return [SkillCells.Times];
        if (!hasPercentSign && Positive.TrueForAll(amount => amount == 1))
            return [SkillCells.Ticks];
        var fitting = Enum.GetValues<SkillCells>().Where(Fits).ToList();
        if (fitting.Count == 1)
            return fitting;
        var open = fitting.Count > 0 ? fitting : [SkillCells.Levels, SkillCells.Percentages, SkillCells.Times];
        var hinted = Hints.Where(hint => open.Contains(hint.Kind) && captions.Exists(text => hint.IsNamedBy(text)));
        if (hinted.ToList() is [var only])
            return [only.Kind];
        return open is [SkillCells.Percentages, SkillCells.Times] && BySpread() is { } kind ? [kind] : open;
    }

    private static double Spread(List<double> values) =>
        values.Select(value => Math.Log(value)).ToList() is var logs && logs.Average() is var mean
            ? Math.Sqrt(logs.Average(log => (log - mean) * (log - mean)))
            : 0;

    private bool Fits(SkillCells kind) =>
        kind switch
        {
            SkillCells.Levels => (AreQuarters && Share(Positive[0]) == 0.25m)
                || (!hasPercentSign && Positive.TrueForAll(amount => decimal.IsInteger(amount) && amount <= TopLevel)),
            SkillCells.Percentages => hasPercentSign
                || (
                    Share(Positive[Positive.Count / 2]) >= 0.45m
                    && Share(Positive[^1]) <= 2
                    && (Positive[^1] > 3 || !Positive.TrueForAll(decimal.IsInteger))
                ),
            SkillCells.Times => !hasPercentSign
                && Timed() is { Count: > 0 } timed
                && timed.Count(each => each.Own / each.Standard is >= 0.4 and <= 2.5) * 5 >= timed.Count * 4,
            _ => false,
        };

    private List<(double Own, double Standard)> Timed() =>
        [
            .. amounts
                .Where(entry => entry is { Value: > 0, Key.Subject.Kind: SubjectKind.Task })
                .Select(entry =>
                    (
                        Own: (double)Time(entry.Value),
                        Standard: (double)line.Tasks[entry.Key.Subject.Tasks[0]].Time.Longest
                    )
                )
                .Where(each => each is { Own: > 0, Standard: > 0 }),
        ];

    // Times rise and fall with the tasks' own, and efficiencies do not.
    private SkillCells? BySpread()
    {
        var timed = Timed();
        var alone = Spread(timed.ConvertAll(each => each.Own));
        var against = Spread(timed.ConvertAll(each => each.Own / each.Standard));
        return timed.DistinctBy(each => each.Standard).Count() < 4 ? null
            : against * 2 < alone ? SkillCells.Times
            : alone * 2 < against ? SkillCells.Percentages
            : null;
    }

    private decimal InLineUnit(decimal amount, string? given) =>
        given is not null && TimeUnit.SecondsIn(line.TimeUnit) is { } seconds
            ? amount * TimeUnits.Seconds(given) / seconds
            : amount;

    private decimal? Read(Rating rating, NumberCells numbers)
    {
        var cell = rating.Cell;
        if (cell.Kind == CellKind.Number)
            return cell.Number;
        if ((cell.Kind == CellKind.Clock ? cell.Number : NumberText.Clock(cell.Text)) is { } clock)
        {
            // A spreadsheet takes a typed 1:30 for hours and minutes.
            hasUnit = true;
            return InLineUnit(cell.Kind == CellKind.Clock && cell.Text.Count(':') == 1 ? clock / 60 : clock, "s");
        }

        var digits = Marks.WithoutPercent(cell.Text);
        hasPercentSign |= digits is not null;
        decimal? total = 0;
        foreach (var part in NumberText.Parts(digits ?? cell.Text))
        {
            hasUnit |= part.Unit is not null;
            var amount = numbers.Parse(part.Digits, rating.Row, rating.Column, "the cell");
            total += amount is { } value ? InLineUnit(Math.Clamp(value, -1, Limits.Demand), part.Unit) : null;
        }

        return total;
    }
}
