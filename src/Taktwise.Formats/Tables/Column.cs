using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Formats.Tables;

/// <summary>A column of a table. Its role starts as what the header says; options and content may change it.</summary>
internal sealed class Column
{
    public Column(int index, string title)
    {
        Index = index;
        Title = title;
        Header = Header.Read(title);
        Role = Header.Role;
        Subject = Header.Subject;
    }

    public int Index { get; }

    public string Title { get; }

    public Header Header { get; set; }

    /// <summary>What a second row of headers adds to the title.</summary>
    public string? Subtitle { get; init; }

    public Role Role { get; set; }

    /// <summary>The model, station or quantity whose amounts the column holds.</summary>
    public string? Subject { get; set; }

    /// <summary>Whether the user gave the role.</summary>
    public bool Forced { get; set; }

    /// <summary>What the column was read as, for the notes; null while it is unused.</summary>
    public string? Use { get; set; }

    /// <summary>How an option names the column.</summary>
    public string Argument => Title.Length == 0 ? Sheet.Letter(Index) : ReadLog.Quote(Title);

    public override string ToString() => Title.Length == 0 ? $"column {Argument}" : Argument;
}
