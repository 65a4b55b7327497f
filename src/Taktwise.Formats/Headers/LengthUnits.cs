namespace Taktwise.Formats.Headers;

/// <summary>The units of length that a header, a cell or a speed may name.</summary>
internal static class LengthUnits
{
    private static readonly (string Unit, decimal Metres, HashSet<string> Names)[] All =
    [
        ("mm", 0.001m, Words.Set("mm,millimetre,millimetres,millimeter,millimeters,milímetros,millimetri,毫米,ミリ")),
        ("cm", 0.01m, Words.Set("cm,centimetre,centimetres,centimeter,centimeters,zentimeter,centímetros,厘米,センチ")),
        ("m", 1, Words.Set("m,metre,metres,meter,meters,metro,metros,metri,米,メートル,미터")),
        ("km", 1000, Words.Set("km")),
        ("in", 0.0254m, Words.Set("in,inch,inches,zoll,pouces,pulgadas,polegadas")),
        ("ft", 0.3048m, Words.Set("ft,foot,feet")),
    ];

    public static string? Named(string word)
    {
        var key = Words.Key(word);
        return Array.Find(All, unit => unit.Names.Contains(key)).Unit;
    }

    public static decimal Metres(string unit) => Array.Find(All, known => known.Unit == unit).Metres;
}
