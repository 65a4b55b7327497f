namespace Taktwise.Formats.Headers;

/// <summary>The words by which a yamazumi sheet names its stations.</summary>
internal static class StationWords
{
    /// <summary>One person, who has one station.</summary>
    public static readonly HashSet<string> Operator = Words.Set(
        "operator,operator no,associate,team member,werker,mitarbeiter,bediener,opérateur,operario,operador,operatore,"
            + "作业员,作業者,작업자"
    );

    /// <summary>Rows that say something of each station, and are no work.</summary>
    public static readonly HashSet<string> Facts =
    [
        .. Operator,
        .. Words.Set(
            "name,operator name,manpower,headcount,workers,idle,idle time,utilisation,utilization,balance,target,"
                + "va ratio,nva ratio,station time,workload,auslastung"
        ),
    ];

    private static readonly HashSet<string> Stations =
    [
        .. Operator,
        .. Words.Set(
            "station,stations,station no,workstation,work station,st,stn,sta,ws,op,operators,process,position,"
                + "arbeitsplatz,arbeitsstation,ap,poste,postes,estación,est,puesto,estação,posto,stazione,postazione,"
                + "istasyon,stasiun,stasiun kerja,工位,工作站,工程,ステーション,작업장,공정"
        ),
    ];

    private static readonly Func<string, bool> Chart = Words.Finder("yamazumi,operator balance,山積,山积,야마즈미");

    private static readonly Func<string, bool> Kinds = Words.Finder(
        "manual*,manuel*,hand*,helper,machine*,maschine*,maquina,m c,mc,auto,automatic"
    );

    /// <summary>Whether the text is a station with its number, such as "ST10", "Operator 2" or "WS 3 Trim".</summary>
    public static bool IsCode(string text)
    {
        if (text.Length > 60)
            return false;
        var words = Words.Of(text);
        var number = words.FindIndex(word => char.IsAsciiDigit(word[0]));
        return number >= 0 && Stations.Contains(string.Concat(number > 0 ? words.Take(number) : words.Skip(1)));
    }

    public static bool NamesChart(string text) => Chart(text);

    /// <summary>
    /// Whether a header parts work by who does it, as "Manual" and "Machine" do, and so is no station.
    /// </summary>
    public static bool NamesKindOfWork(string title) => Kinds(title);
}
