namespace Taktwise.Formats.Reading;

/// <summary>A note or a warning on how a file was read.</summary>
internal sealed record Remark(FilePlace? Place, Sentence Text)
{
    public string ToString(Audience audience) => Place is null ? Text.In(audience) : $"{Place}: {Text.In(audience)}";

    public override string ToString() => ToString(Audience.Library);
}
