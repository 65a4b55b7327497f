using System.Globalization;
using System.Runtime.CompilerServices;

namespace Taktwise;

/// <summary>
/// A message that keeps its parts, built from an interpolated string. A hole with a name in lower case, as in
/// <c>{id:task}</c>, is also one of its <see cref="Values"/>. A <see cref="Taktwise.Remedy"/> or a <see cref="Term"/>
/// is
/// worded only when the <see cref="Audience"/> is known.
/// </summary>
/// <remarks>No string converts to it, so that the compiler refuses a message that has lost its parts.</remarks>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly List<object> parts = new(formattedCount + Math.Min(literalLength, formattedCount + 1));
    private readonly Dictionary<string, string> values = [];

    public IReadOnlyDictionary<string, string> Values => values;

    public Remedy? Remedy => parts.OfType<Remedy>().FirstOrDefault();

    /// <summary>Gives an interpolated string this type where nothing else would.</summary>
    public static Sentence Of(Sentence sentence) => sentence;

    /// <summary>A value that a message shows in another form, such as cut short and in quotes.</summary>
    public static Sentence Showing(string name, string value, string shown)
    {
        var sentence = Of($"{shown}");
        sentence.values[name] = value;
        return sentence;
    }

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted<T>(T value, string? format = null)
    {
        switch (value)
        {
            case Sentence inner:
                parts.AddRange(inner.parts);
                foreach (var (name, text) in inner.values)
                    values.TryAdd(name, text);
                break;
            case Taktwise.Remedy or Term:
                parts.Add(value);
                break;
            case not null when format is [>= 'a' and <= 'z', ..]:
                parts.Add(Text(value, null));
                values.TryAdd(format, Text(value, null));
                break;
            case not null:
                parts.Add(Text(value, format));
                break;
        }
    }

    /// <summary>With a capital first letter.</summary>
    public Sentence Capitalised()
    {
        var copy = Of($"{this}");
        if (copy.parts is [string { Length: > 0 } first, ..])
            copy.parts[0] = char.ToUpperInvariant(first[0]) + first[1..];
        return copy;
    }

    public string In(Audience audience) =>
        string.Concat(
            parts.Select(part =>
                part switch
                {
                    Remedy remedy => audience.Word(remedy),
                    Term term => audience.Word(term),
                    _ => (string)part,
                }
            )
        );

    public override string ToString() => In(Audience.Library);

    private static string Text(object value, string? format) =>
        (value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? value.ToString() ?? "";
}
