using System.Globalization;
using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Reads the allowed and the current stations, given as positions, as codes such as "WS 3", or by name.</summary>
internal sealed partial class StationCells
{
    private readonly Table table;
    private readonly ReadLog log;
    private readonly Column? allowed,
        current;
    private readonly Dictionary<string, int> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> positions = new(StringComparer.OrdinalIgnoreCase);
    private int listed;

    public StationCells(Table table, List<int> rows, IReadOnlyList<StationSite> sites, ReadLog log)
    {
        this.table = table;
        this.log = log;
        allowed = TaskDetails.One(table, Role.AllowedStations, log);
        current = TaskDetails.One(table, Role.CurrentStation, log);
        foreach (var (index, site) in sites.Index().Where(site => site.Item.Name is not null))
            named.TryAdd(site.Name!, index + 1);
        if (current is null)
            return;
        var labels = rows.Select(row => table.Sheet.Shown(row, current.Index).Text)
            .Where(text => !Vocabulary.IsNothing(text))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
        var numbers = labels.ConvertAll(Position);
        var sameCode =
            labels.Select(label => string.Concat(Words.Key(label).Where(char.IsLetter))).Distinct().Count() == 1;
        if (
            numbers.Contains(null)
            || numbers.Contains(0)
            || (!sameCode && sites.Count == 0 && numbers.Distinct().Count() < numbers.Count)
        )
        {
            var fromZero = !numbers.Contains(null) && sameCode;
            numbers = [.. numbers.Select((number, index) => fromZero ? number + 1 : index + 1)];
            log.Warn(
                table.Place,
                $"the stations in {current} are numbered from 1: {ReadLog.Some(labels.Zip(numbers, (label, number) => $"{label} is {Numbers.Text(number!.Value)}"), 4)}."
            );
        }

        foreach (var (label, number) in labels.Zip(numbers))
            positions[label] = number!.Value;
    }

    public int? Current(int row) =>
        current is not null && positions.TryGetValue(table.Sheet.Shown(row, current.Index).Text, out var position)
            ? position
            : null;

    public List<int> Allowed(int row, string id)
    {
        if (
            allowed is null
            || table.Sheet.Shown(row, allowed.Index) is not { IsEmpty: false } cell
            || Words.Key(cell.Text) is "any" or "all"
        )
            return [];
        var place = table.PlaceOf(row, allowed);
        if (
            cell.Kind is CellKind.Date or CellKind.Clock
            || (cell.Kind == CellKind.Number && !decimal.IsInteger(cell.Number))
        )
        {
            log.Error(
                FaultCode.BrokenCell,
                place,
                $"Excel turned the allowed stations of task {id:task} into a date or number ({cell.Text:given}). Format the column as text and type the list again."
            );
            return [];
        }

        var all = new List<int>();
        foreach (
            var item in TaskDetails
                .Names(cell)
                .SelectMany(item =>
                    Spaced().IsMatch(item) ? item.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [item]
                )
        )
        {
            if (Position(item) is { } one)
                all.Add(one);
            else if (
                item.Split(["-", "–", ".."], StringSplitOptions.TrimEntries).Select(Position).ToList()
                    is [{ } first, { } last]
                && last >= first
                && last <= Limits.Position
            )
                all.AddRange(Enumerable.Range(first, last - first + 1));
            else
                log.Error(
                    FaultCode.UnknownPosition,
                    place,
                    $"the allowed stations of task {id:task} include {ReadLog.Given(item)}. Give positions from 1, as in 1, 3-5, up to {Numbers.Text(Limits.Position)}."
                );
            if (listed + all.Count > Limits.RuleEntries)
                throw log.Stop(place, LineSize.TooManyAllowed);
        }

        listed += all.Count;
        return all;
    }

    private int? Position(string label) =>
        !label.All(char.IsAsciiDigit) && named.TryGetValue(label, out var position) ? position
        : Code().Match(label) is { Success: true } code ? int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"^(?:\p{L}[\p{L}\s._#-]*)?([0-9]{1,9})(?:\.0+)?$")]
    private static partial Regex Code();

    [GeneratedRegex("^[0-9]+( +[0-9]+)+$")]
    private static partial Regex Spaced();
}
