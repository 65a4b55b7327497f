namespace Taktwise.Formats.Sheets;

/// <summary>
/// Tells a formula's saved result from what stands in for one. A program that cannot calculate saves 0 or "" for
/// every formula, and LibreOffice saves 0 for a text that it has not just recalculated.
/// Either would pass for "no predecessors".
/// </summary>
internal sealed class XlsFormulas
{
    private const byte SharedToken = 0x01;
    private const byte BracketsToken = 0x15;

    private readonly int version;
    private readonly bool calculated;
    private readonly bool fromLibreOffice;

    /// <summary>The tokens of the sheet's shared and array formulas, by the cell that their users name.</summary>
    private readonly Dictionary<int, ArraySegment<byte>> shared = [];
    private XlsRecord? latest;
    private bool uncalculatedSheet;

    /// <summary>Looks through all the workbook's records for signs of how it was calculated.</summary>
    public XlsFormulas(IEnumerable<XlsRecord> records, int version)
    {
        this.version = version;
        foreach (var record in records)
        {
            if (record.Kind == XlsKind.WriteAccess)
                fromLibreOffice = version == 8 && record.Body.AsSpan().StartsWith("\u0004\0\0Calc"u8);
            else if (record.Kind == XlsKind.RecalcId)
                calculated |= record.Body.AsSpan(4).ContainsAnyExcept((byte)0);
            else if (record.IsFormula)
                calculated |= !IsZero(record) && !IsEmptyText(record);
        }
    }

    public int ResultOffset => version == 2 ? 7 : 6;

    public ReadOnlySpan<byte> Result(XlsRecord formula) => formula.Body.AsSpan(ResultOffset, 8);

    public void StartSheet()
    {
        shared.Clear();
        latest = null;
        uncalculatedSheet = false;
    }

    /// <summary>Takes each record of the sheet in turn.</summary>
    public void Note(XlsRecord record)
    {
        if (record.IsFormula)
            latest = record;
        else if (record.Kind == XlsKind.Uncalced)
            uncalculatedSheet = true;
        else if (fromLibreOffice && record.Kind is XlsKind.ShrFmla or XlsKind.Array && latest is { } first)
            shared[first.Integer(0)] = Tokens(record, record.Kind == XlsKind.Array ? 12 : 8);
    }

    public bool IsPlaceholder(XlsRecord formula) =>
        !calculated || uncalculatedSheet
            ? IsZero(formula) || IsEmptyText(formula)
            : fromLibreOffice && IsZero(formula) && !IsArithmetic(formula);

    private static ArraySegment<byte> Tokens(XlsRecord record, int offset) =>
        record.Body.Slice(offset + 2, record.Word(offset));

    private bool IsZero(XlsRecord formula) => !Result(formula).ContainsAnyExcept((byte)0);

    private bool IsEmptyText(XlsRecord formula) => Result(formula) is [3, .., 0xFF, 0xFF];

    // Tokens are in postfix order, so the last one makes the result.
    private bool IsArithmetic(XlsRecord formula)
    {
        var tokens = Tokens(formula, 20);
        if (tokens is [SharedToken, _, _, _, _])
            tokens = shared.GetValueOrDefault(formula.Integer(23), tokens);
        return tokens.AsSpan().TrimEnd(BracketsToken) switch
        {
            // + - * / ^, a minus sign or a percent sign; the constant 0; SUM of one range.
            [.., (>= 0x03 and <= 0x07) or 0x13 or 0x14] or [0x1E, 0, 0] or [.., 0x19, 0x10, _, _] => true,

            // COUNT, SUM, AVERAGE, MIN, MAX, PRODUCT and SUMPRODUCT; SUMIF; ABS, INT, ROUND, ROUNDUP and ROUNDDOWN.
            [.., 0x42, _, 0 or (>= 4 and <= 7) or 183 or 228, 0] or [.., 0x42, _, 0x59, 1] => true,
            [.., 0x41, 24 or 25 or 27 or 212 or 213, 0] => true,
            _ => false,
        };
    }
}
