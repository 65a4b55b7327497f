using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.People;

/// <summary>Reads who is away, from a column that marks the absent, the present, or both.</summary>
internal sealed class AttendanceCells
{
    private static readonly HashSet<string> Here = Words.Set(
        "p,present,here,in,at work,working,active,late,anwesend,da,présente,mevcut,geldi,hadir,出勤,出,출근"
    );

    private static readonly HashSet<string> Away = Words.Set(
        "a,ab,abs,absent,away,out,off,sick,ill,leave,on leave,sick leave,holiday,vacation,inactive,abwesend,krank,"
            + "urlaub,absente,malade,congé,ausente,baja,vacaciones,falta,férias,assente,malattia,ferie,izinli,raporlu,"
            + "gelmedi,absen,sakit,cuti,izin,tidak hadir,缺勤,请假,欠勤,休,休み,결근,휴가"
    );

    private readonly Dictionary<int, bool> absences = [];

    public AttendanceCells(PeopleTable table, ReadLog log)
    {
        foreach (var field in new[] { WorkerField.Absent, WorkerField.Present, WorkerField.Attendance })
        {
            if (table.ColumnOf(field) is { } column)
                Read(table, field, column, log);
        }
    }

    /// <summary>Null if the table does not say.</summary>
    public bool? IsAbsent(int row) => absences.TryGetValue(row, out var isAbsent) ? isAbsent : null;

    private static bool? Says(Cell cell, bool marksAbsence, bool hasTicks)
    {
        var key = Words.Key(cell.Text);
        bool? isMarked = Marks.Of(cell) switch
        {
            Mark.Yes or Mark.Ring => true,
            Mark.Cross => !hasTicks,
            Mark.No => false,
            Mark.Number when cell.Text is "0" or "1" or "0.0" or "1.0" => cell.Text[0] == '1',
            _ => null,
        };
        return Away.Contains(key) ? true
            : Here.Contains(key) ? false
            : isMarked is null ? null
            : isMarked == marksAbsence;
    }

    private void Read(PeopleTable table, WorkerField field, int column, ReadLog log)
    {
        var cells = table.Rows.ToDictionary(row => row, row => table.Sheet[row, column]);
        var hasTicks = cells.Values.Any(cell => Marks.IsTick(cell) || Marks.Of(cell) == Mark.Ring);
        var said = cells
            .Where(entry => !entry.Value.IsEmpty)
            .ToDictionary(entry => entry.Key, entry => Says(entry.Value, field == WorkerField.Absent, hasTicks));

        // "Status" may as well be a kind of contract, and "Attendance" a share of days.
        if (field == WorkerField.Attendance && said.Values.Count(value => value is null) * 2 > said.Count)
        {
            table.Release(column);
            table.Unread.Add(column);
            return;
        }

        // Where only those who came are marked, the others did not.
        var isBlankAbsent = field != WorkerField.Absent && said.ContainsValue(false) && !said.ContainsValue(true);
        foreach (var (row, cell) in cells)
        {
            var isAbsent = said.GetValueOrDefault(row, isBlankAbsent);
            if (isAbsent is null && cell.Kind != CellKind.Broken)
                log.Error(
                    FaultCode.UnknownChoice,
                    table.Sheet.Place(row, column),
                    $"{ReadLog.Given(cell.Text)} does not say whether {table.Id(row):worker} is here. "
                        + $"Type present or absent."
                );
            absences[row] = absences.GetValueOrDefault(row) || isAbsent == true;
        }
    }
}
