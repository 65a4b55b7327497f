using System.Xml;

namespace Taktwise.Formats.Sheets;

/// <summary>The nodes inside the element that a reader stands on. A struct, since one is made for each cell.</summary>
internal readonly struct XmlContent(XmlReader xml)
{
    private readonly bool isEmpty = xml.IsEmptyElement;
    private readonly int depth = xml.Depth;

    /// <summary>Whether the reader stands on a child element, and not on a deeper one.</summary>
    public bool IsAtChild => xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1;

    /// <summary>Goes to the next node, at any depth. False at the element's end.</summary>
    public bool Read() => !isEmpty && xml.Read() && xml.Depth > depth;
}
