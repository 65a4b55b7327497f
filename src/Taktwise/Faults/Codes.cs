using System.Text;

namespace Taktwise;

/// <summary>Spells the codes of faults and remedies.</summary>
internal static class Codes
{
    /// <summary><c>UnknownTask</c> as <c>unknown-task</c>.</summary>
    public static string Of<T>(T member)
        where T : struct, Enum
    {
        var code = new StringBuilder();
        foreach (var letter in member.ToString())
        {
            if (char.IsUpper(letter) && code.Length > 0)
                code.Append('-');
            code.Append(char.ToLowerInvariant(letter));
        }

        return code.ToString();
    }
}
