using Taktwise.Formats.Headers;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.People;

internal enum Mark
{
    Unknown,
    Empty,
    No,
    Yes,

    /// <summary>An x or a cross: a tick, unless the sheet has real ticks or rings too.</summary>
    Cross,

    /// <summary>○ or O: yes in East Asia, the top of ILUO, and nothing beside filled circles.</summary>
    Ring,
    Level,
    Number,
}

/// <summary>What one cell of a skills matrix could mean, before its neighbours are heard.</summary>
internal static class Marks
{
    // A Wingdings tick is stored as ü.
    private const string Ticks = "✓✔☑✅√🗸ü";
    private const string Dots = "●•■⬤⚫◆*+★";
    private const string Crosses = "xX×✗✘✕✖❌☒";
    private const string Rings = "oO○◯〇⭕";
    private const string Dashes = "-–—−./_☐□";

    private static readonly HashSet<string> Yes = Words.Set(
        "y,yes,true,ok,can,able,v,j,ja,wahr,oui,vrai,s,sí,sim,verdadero,verdadeiro,vero,evet,var,doğru,ya,bisa,"
            + "是,会,可,有,はい,예,가능"
    );

    private static readonly HashSet<string> No = Words.Set(
        "n,false,cannot,inf,untrained,not trained,nein,falsch,non,faux,não,falso,hayır,yanlış,tidak,否,不会,不可,いいえ,"
            + "아니오,불가"
    );

    /// <summary>From level 1 up.</summary>
    private static readonly HashSet<string>[] LevelWords =
    [
        Words.Set("i,trainee,training,in training,learning,learner,beginner,novice"),
        Words.Set("l,basic"),
        Words.Set("u,trained,qualified,certified,competent,independent,skilled"),
        Words.Set("expert,trainer,can train"),
    ];

    private static readonly string[] LevelSigns = ["◔△▲", "◑◐◒◓", "◕", "◎"];

    public static Mark Of(Cell cell)
    {
        if (cell.IsEmpty)
            return Mark.Empty;
        if (cell.Kind is CellKind.Broken or CellKind.Date)
            return Mark.Unknown;
        if (cell.LooksNumeric || WithoutPercent(cell.Text) is { } digits && NumberText.LooksNumeric(digits))
            return Mark.Number;
        var key = Words.Key(cell.Text);
        return IsOneOf(cell, Ticks) || IsOneOf(cell, Dots) ? Mark.Yes
            : IsOneOf(cell, Crosses) ? Mark.Cross
            : IsOneOf(cell, Rings) ? Mark.Ring
            : LevelOf(cell) > 0 ? Mark.Level
            : Yes.Contains(key) ? Mark.Yes
            : No.Contains(key) || Vocabulary.Nothing.Contains(key) || cell.Text.All(Dashes.Contains) ? Mark.No
            : Mark.Unknown;
    }

    /// <summary>The level of a letter, word or sign; 0 for anything else.</summary>
    public static int LevelOf(Cell cell) =>
        1
        + Math.Max(
            Array.FindIndex(LevelSigns, signs => IsOneOf(cell, signs)),
            Array.FindIndex(LevelWords, words => words.Contains(Words.Key(cell.Text)))
        );

    public static bool IsTick(Cell cell) => IsOneOf(cell, Ticks);

    public static bool IsDot(Cell cell) => IsOneOf(cell, Dots);

    /// <summary>The digits of "85%"; null without the sign.</summary>
    public static string? WithoutPercent(string text) =>
        Words.Narrow(text) is var narrow && narrow.Contains('%') ? narrow.Trim('%', ' ') : null;

    // An emoji may be followed by the mark that asks for its colour.
    private static bool IsOneOf(Cell cell, string signs) =>
        Words.Narrow(cell.Text).TrimEnd('\uFE0F', '\uFE0E') is { Length: > 0 } text
        && text.EnumerateRunes().Count() == 1
        && signs.Contains(text, StringComparison.Ordinal);
}
