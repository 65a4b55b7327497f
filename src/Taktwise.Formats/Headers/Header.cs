using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Headers;

/// <summary>What a header says about its column.</summary>
/// <param name="Role">What the column holds.</param>
/// <param name="Exact">Whether the whole header is known, and not only a part of it.</param>
/// <param name="Unit">The time unit that it names.</param>
/// <param name="Subject">The model, quantity or heading of a note that it names.</param>
internal sealed record Header(Role Role, bool Exact, string? Unit = null, string? Subject = null)
{
    public const string ModelPrefix = "Model time:";
    public const string QuantityPrefix = "Quantity:";
    public const string NotePrefix = "Note:";

    private static readonly (string Prefix, Role Role)[] Prefixes =
    [
        (ModelPrefix, Role.ModelTime),
        (QuantityPrefix, Role.Quantity),
        (NotePrefix, Role.Note),
    ];

    private static readonly HashSet<string> PerUnit = Words.Set(
        "per unit,per piece,per pc,per part,per cycle,unit,piece,pc,pcs,pro stück,stück,par pièce,por pieza,por peça"
    );

    private static readonly Dictionary<string, Role> Whole = Vocabulary
        .Headers.SelectMany(entry => Words.Set(entry.Headers).Select(key => (key, entry.Role)))
        .ToDictionary();

    private static readonly (Role Role, string Pattern)[] Patterns =
    [
        .. Vocabulary.Parts.SelectMany(entry =>
            entry.Parts.Split(',').Select(part => (entry.Role, Words.Pattern(part)))
        ),
    ];

    public static Header Read(string text)
    {
        foreach (var (prefix, role) in Prefixes)
        {
            if (
                text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                && CellText.Read(text[prefix.Length..]) is { IsEmpty: false } subject
            )
                return new(role, true, Subject: subject.Text);
        }

        if (text.Length is 0 or > 120)
            return new(Role.Unknown, false);
        var halves = Words
            .Narrow(text)
            .Replace("M/C", "mc", StringComparison.OrdinalIgnoreCase)
            .Split(['(', '[', '【'], 2);
        var main = Words.Of(halves[0]);
        var aside = halves.Length > 1 ? Words.Of(halves[1]) : [];

        // The "s" of "Predecessor(s)" is a plural, but a unit does no harm there.
        var unit = TakeUnit(aside, atLeast: 0) ?? TakeUnit(main, atLeast: 1);
        if (StudyWords.NamesStandardMinutes(text) || string.Concat(main) is "standardminutevalue")
            unit ??= "min";
        if (unit == "min" && aside.Count == 0 && string.Concat(main) is "standard" or "std" or "standardallowed")
            return new(Role.Time, true, unit);
        if (
            unit is null
            && main.Exists(Vocabulary.Machines.Contains)
            && main.TrueForAll(Vocabulary.OfMachines.Contains)
        )
            return new(Role.Equipment, true, unit);

        // "Minutes per unit" and "sec/pc".
        if (
            main is [var first, .. var rest]
            && TimeUnits.Named(first) is { } lead
            && PerUnit.Contains(string.Concat(rest))
        )
            return new(Role.Time, true, lead);
        if (main.Count == 0 && unit is not null)
            return new(Role.Time, true, unit);
        if (main is [{ Length: > 2 } or "秒" or "초"] && TimeUnits.Named(main[0]) is { } alone)
            return new(main[0] == "min" ? Role.OverallTime : Role.Time, true, alone);
        if (Whole.TryGetValue(string.Concat(main.Concat(aside)), out var known))
            return new(known, true, unit);
        var plain = Whole.GetValueOrDefault(string.Concat(main));
        var part = PartOf([.. main, .. aside]);
        return
            plain != Role.Unknown
            && (
                part == plain
                || part is Role.Unknown or Role.Task or Role.Name or Role.Restriction
                || plain is Role.Predecessors or Role.Successors or Role.Frequency
            )
            ? new(plain, true, unit)
            : new(part, false, unit);
    }

    /// <summary>
    /// What is left of a time header without its words for time and unit: "Model A" of "Time Model A (s)".
    /// </summary>
    public static string Remainder(string text)
    {
        var words = text.Split([' ', '_', '(', ')', '[', ']', ':', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word != "-")
            .ToList();
        var unit = Read(text).Unit;
        if (unit is not null && words.FindLastIndex(word => TimeUnits.Named(word) == unit) is >= 0 and var index)
            words.RemoveAt(index);
        return string.Join(
            ' ',
            words.Where(word => PartOf(Words.Of(word)) != Role.Time && Words.Key(word) is not ("task" or "for" or "in"))
        );
    }

    private static Role PartOf(List<string> words)
    {
        var spaced = $" {string.Join(' ', words)} ";
        return Array.Find(Patterns, entry => spaced.Contains(entry.Pattern, StringComparison.Ordinal)).Role;
    }

    private static string? TakeUnit(List<string> words, int atLeast)
    {
        // A lone letter after the header may be a model, as in "Time H"; only "s" is common enough to be a unit.
        var index = words.FindLastIndex(word => TimeUnits.Named(word) is not null && (atLeast == 0 || word != "h"));
        if (index < atLeast || (atLeast > 0 && index < words.Count - 1))
            return null;
        var unit = TimeUnits.Named(words[index]);
        words.RemoveAt(index);
        if (index > 0 && words[index - 1] is "in" or "en" or "em")
            words.RemoveAt(index - 1);
        return unit;
    }
}
