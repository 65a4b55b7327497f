namespace Taktwise.Formats.Headers;

/// <summary>How far a time has come from the stopwatch.</summary>
internal enum TimeStage
{
    /// <summary>The header does not say.</summary>
    Unstated,
    Observed,

    /// <summary>Rated, and without allowances: the normal or basic time.</summary>
    Normal,
    Standard,
}

/// <summary>The words of a time study's headers, in the languages of <see cref="Vocabulary"/>.</summary>
internal static class StudyWords
{
    /// <summary>With a number, these head one reading of the stopwatch.</summary>
    public static readonly HashSet<string> Readings = Words.Set(
        "obs,observation,observations,observed,observed time,observed times,obs time,reading,readings,trial,trials,"
            + "cycle,cycles,cycle time,sample,run,lap,measurement,measurements,stopwatch,stopwatch readings,"
            + "messung,messungen,aufnahme,zyklus,mesure,mesures,relevé,relevés,chrono,medición,mediciones,"
            + "observación,observaciones,lectura,lecturas,toma,ciclo,ciclos,medição,medida,leitura,tomada,observação,"
            + "misura,rilievo,ölçüm,gözlem,pengamatan,siklus,观测,观测值,测量,次,第次,観測,測定,回,回目,第回,측정,관측,회,회차"
    );

    /// <summary>These head a reading too, or a model's time.</summary>
    public static readonly HashSet<string> DoubtfulReadings = ["", "c", "t", "r", "o", "ct", "no"];

    /// <summary>What stands for a reading that was missed.</summary>
    public static readonly HashSet<string> Missed = Words.Set("x,m,miss,missed,missing");

    private static readonly Func<string, bool> Minutes = Words.Finder("sam,sams,smv,smvs,s a m,s m v");

    private static readonly Func<string, bool> Total = Words.Finder(
        "total,totale,sum,weighted,extended,gesamt*,summe,gewichtet*,pondere*,ponderad*,toplam,合计,总,合計,総,합계"
    );

    private static readonly (TimeStage Stage, Func<string, bool> IsIn)[] Stages =
    [
        (
            TimeStage.Standard,
            Words.Finder(
                "sam,smv,standard*,std,st,allowed,allowance*,vorgabe*,te,alloue,estandar,padrao,standart,baku,"
                    + "标准,標準,표준"
            )
        ),
        (TimeStage.Normal, Words.Finder("normal*,basic,rated,nt,grundzeit,basico,正常,正味,정미")),
        (
            TimeStage.Observed,
            Words.Finder(
                "obs,observ*,measured,actual,stopwatch,mean,average,avg,ist,istzeit,gemessen*,mittel*,mesure,moyen*,"
                    + "chrono*,crono*,medido,medio,media,promedio,osservato,rilevato,gozle*,olculen,ortalama,"
                    + "pengamatan,rata,观测,实测,観測,実測,平均,관측,측정,평균"
            )
        ),
    ];

    public static TimeStage StageOf(string title) => Array.Find(Stages, entry => entry.IsIn(title)).Stage;

    /// <summary>Whether the header names standard minutes, as garment plants do.</summary>
    public static bool NamesStandardMinutes(string title) => Minutes(title);

    public static bool NamesTotal(string title) => Total(title);
}
