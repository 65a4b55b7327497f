using System.Text;

namespace Taktwise;

/// <summary>Spells the codes of faults and remedies.</summary>
internal static class Codes
{
    /// <summary><c>UnknownTask</c> as <c>unknown-task</c>.</summary>
    public static string Of<T>(T member)
        where T : struct, Enum => Words(member.ToString(), '-');

    /// <summary>A name in camel case as words in lower case.</summary>
    public static string Words(string name, char separator)
    {
        var code = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && code.Length > 0)
                code.Append(separator);
            code.Append(char.ToLowerInvariant(letter));
        }

        return code.ToString();
    }
}
