using System.Text.RegularExpressions;
using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>Reads the allowed stations, given as positions, as codes such as "WS 3", or by name.</summary>
internal sealed partial class StationCells(Table table, StationNumbers positions, ReadLog log)
{
    private readonly Column? allowed = TaskDetails.One(table, Role.AllowedStations, log);
    private int listed;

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
                $"Excel turned the allowed stations of task {id:task} into a date or number "
                    + $"({cell.Text:given}). Format the column as text and type the list again."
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
            if (positions.Of(item) is { } one)
                all.Add(one);
            else if (
                item.Split(["-", "–", ".."], StringSplitOptions.TrimEntries).Select(positions.Of).ToList()
                    is [{ } first, { } last]
                && last >= first
                && last <= Limits.Position
            )
                all.AddRange(Enumerable.Range(first, last - first + 1));
            else
                log.Error(
                    FaultCode.UnknownPosition,
                    place,
                    $"the allowed stations of task {id:task} include {ReadLog.Given(item)}. "
                        + $"Give positions from 1, as in 1, 3-5, up to {Numbers.Text(Limits.Position)}."
                );
            if (listed + all.Count > Limits.RuleEntries)
                throw log.Stop(place, LineSize.TooManyAllowed);
        }

        listed += all.Count;
        return all;
    }

    [GeneratedRegex("^[0-9]+( +[0-9]+)+$")]
    private static partial Regex Spaced();
}
