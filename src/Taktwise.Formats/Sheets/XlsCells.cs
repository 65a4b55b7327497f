namespace Taktwise.Formats.Sheets;

/// <summary>Reads the saved values of an .xls workbook's sheets.</summary>
internal sealed class XlsCells(XlsSheets book, XlsFormulas formulas)
{
    private const int RowIsHidden = 0x20;

    public void Read(IEnumerable<XlsRecord> records, SheetBuilder sheet)
    {
        void Set(XlsRecord place, Cell cell) => sheet.Set(place.Word(0), place.Word(2), cell);

        formulas.StartSheet();
        var results = new List<(XlsRecord Formula, Cell? Text)>();
        foreach (var record in records)
        {
            formulas.Note(record);
            if (record.IsFormula)
                results.Add((record, null));
            else if (record.Kind is XlsKind.String or XlsKind.String2 && results is [.., (var formula, null)])
                results[^1] = (formula, Text(record, 0, record.Kind == XlsKind.String ? 2 : 1));
            else if (record.Kind is XlsKind.Row or XlsKind.Row2 && IsHidden(record))
                sheet.Hide(record.Word(0));
            else if (record.Kind == XlsKind.MergeCells)
                ReadMerges(record, sheet);
            else if (record.Kind == XlsKind.MulRk)
                ReadNumbers(record, sheet);
            else if (Value(record) is { } cell)
                Set(record, cell);
        }

        foreach (var (formula, text) in results)
            Set(formula, Result(formula, text));
    }

    private static bool IsHidden(XlsRecord row) =>
        row.Word(6) == 0 || (row is { Kind: XlsKind.Row, Body.Count: > 12 } && (row.Body[12] & RowIsHidden) != 0);

    private static void ReadMerges(XlsRecord record, SheetBuilder sheet)
    {
        for (var at = 2; at + 8 <= record.Body.Count; at += 8)
            sheet.Merge(new(record.Word(at), record.Word(at + 4), record.Word(at + 2), record.Word(at + 6)));
    }

    /// <summary>A number in 30 bits: whole, or the top of a double, and perhaps in hundredths.</summary>
    private static double Packed(int bits)
    {
        var number = (bits & 2) == 0 ? BitConverter.Int64BitsToDouble((long)(bits & ~3) << 32) : bits >> 2;
        return (bits & 1) == 0 ? number : number / 100;
    }

    private static Cell BooleanOrError(byte value, bool isError) =>
        !isError
            ? StoredValues.Boolean(value != 0)
            : StoredValues.Error(
                value switch
                {
                    0x00 => "#NULL!",
                    0x07 => "#DIV/0!",
                    0x0F => "#VALUE!",
                    0x17 => "#REF!",
                    0x1D => "#NAME?",
                    0x24 => "#NUM!",
                    _ => "#N/A",
                }
            );

    private void ReadNumbers(XlsRecord record, SheetBuilder sheet)
    {
        var column = record.Word(2);
        for (var at = 4; at + 6 <= record.Body.Count; at += 6)
        {
            var format = book.FormatOfStyle(record.Word(at));
            sheet.Set(record.Word(0), column++, book.Values.Number(Packed(record.Integer(at + 2)), format));
        }
    }

    /// <summary>Null if the record is no cell's value.</summary>
    private Cell? Value(XlsRecord record) =>
        record.Kind switch
        {
            XlsKind.LabelSst => book.SharedText(record.Integer(6)),
            XlsKind.Label or XlsKind.RString => Text(record, 6, 2),
            XlsKind.Label2 => Text(record, 7, 1),
            XlsKind.Rk => Number(record, Packed(record.Integer(6))),
            XlsKind.Number => Number(record, record.Number(6)),
            XlsKind.Number2 => Number(record, record.Number(7)),
            XlsKind.Integer => Number(record, record.Word(6)),
            XlsKind.Integer2 => Number(record, record.Word(7)),
            XlsKind.BoolErr => BooleanOrError(record.Body[6], record.Body[7] != 0),
            XlsKind.BoolErr2 => BooleanOrError(record.Body[7], record.Body[8] != 0),
            _ => null,
        };

    // A result that is no number starts with its type, and ends in two bytes that no number has.
    private Cell Result(XlsRecord formula, Cell? text) =>
        formulas.Result(formula) switch
        {
            _ when formulas.IsPlaceholder(formula) => StoredValues.Unsaved(),
            [0, .., 0xFF, 0xFF] => text ?? StoredValues.Unsaved(),
            [var type and (1 or 2), _, var value, .., 0xFF, 0xFF] => BooleanOrError(value, type == 2),
            [3, .., 0xFF, 0xFF] => Cell.Empty,
            _ => Number(formula, formula.Number(formulas.ResultOffset)),
        };

    private Cell Text(XlsRecord record, int offset, int lengthBytes) =>
        CellText.Read(book.Text(record, offset, lengthBytes));

    // A cell of Excel 2 names its format, and later ones name a style.
    private Cell Number(XlsRecord record, double number) =>
        book.Values.Number(
            number,
            book.Version == 2 ? book.Format(record.Body[5] & 0x3F) : book.FormatOfStyle(record.Word(4))
        );
}
