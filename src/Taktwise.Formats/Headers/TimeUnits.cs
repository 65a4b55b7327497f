namespace Taktwise.Formats.Headers;

/// <summary>The units that a header or a cell may name.</summary>
internal static class TimeUnits
{
    private static readonly (string Unit, HashSet<string> Names)[] All =
    [
        (
            "s",
            Words.Set(
                "s,sec,secs,second,seconds,sek,sekunde,sekunden,seconde,secondes,seg,segundo,segundos,secondi,sn,saniye,detik,dtk,秒,초"
            )
        ),
        ("min", Words.Set("min,mins,minute,minutes,minuten,mn,minuto,minutos,minuti,dk,dakika,menit,分,分钟,分鐘,분")),
        ("h", Words.Set("h,hr,hrs,hour,hours,stunden,heures,horas,ore,saat,jam,小时")),
        ("ms", Words.Set("ms,msec,milliseconds")),
        ("cmin", Words.Set("cmin,centiminutes")),
        ("TMU", Words.Set("tmu")),
    ];

    public static string? Named(string word)
    {
        var key = Words.Key(word);
        return Array.Find(All, unit => unit.Names.Contains(key)).Unit;
    }

    public static decimal Seconds(string unit) => TimeUnit.SecondsIn(unit)!.Value;
}
