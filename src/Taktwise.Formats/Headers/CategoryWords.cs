namespace Taktwise.Formats.Headers;

/// <summary>The words for the categories of work.</summary>
internal static class CategoryWords
{
    public static readonly HashSet<string> ValueAdded = Words.Set(
        "value added,value add,value adding,va,wertschöpfend,valeur ajoutée,valor agregado,valor añadido,agrega valor,"
            + "valore aggiunto,katma değerli,bernilai tambah,增值,正味,正味作業,부가가치"
    );

    /// <summary>Waste that sheets often time in a column of its own.</summary>
    public static readonly HashSet<string> Delays = Words.Set(
        "walk,walking,wait,waiting,gehen,laufen,warten,marche,attente,caminar,espera,步行,歩行,手待ち,보행,대기"
    );

    private static readonly HashSet<string> Necessary = Words.Set(
        "nnva,nvan,bnva,bva,rnva,nvar,enva,sva,necessary,necessary nva,nva necessary,required nva,essential nva,"
            + "necessary non value added,necessary non value add,necessary non value adding,"
            + "necessary but non value added,non value added but necessary,non value added necessary,"
            + "business non value added,semi value added,incidental,notwendig,nva nécessaire,nva necesario,"
            + "必要非增值,付随,付随作業"
    );

    private static readonly HashSet<string> NoValue = Words.Set(
        "non value added,non value add,non value adding,nva,nicht wertschöpfend,non valeur ajoutée,sin valor agregado,"
            + "sem valor agregado,no agrega valor,não agrega valor,katma değersiz,非增值,비부가가치"
    );

    private static readonly HashSet<string> Waste = Words.Set(
        "waste,w,muda,verschwendung,gaspillage,desperdicio,spreco,israf,pemborosan,浪费,ムダ,無駄,낭비"
    );

    private static readonly Func<string, bool> Manual = Words.Finder(
        "manual*,manuel*,hand,handzeit,手作業,手动,수작업"
    );

    public static bool NamesManualWork(string title) => Manual(title);

    public static bool Has(string key) => Of(key, nvaIsWaste: false) is not null;

    /// <summary>Where a sheet has NNVA beside NVA, the first is the necessary work and the second is waste.</summary>
    public static bool NvaIsWaste(IReadOnlyCollection<string> keys) =>
        keys.Any(Necessary.Contains) && keys.Any(NoValue.Contains);

    public static WorkCategory? Of(string key, bool nvaIsWaste) =>
        ValueAdded.Contains(key) ? WorkCategory.ValueAdded
        : Necessary.Contains(key) ? WorkCategory.NonValueAdded
        : NoValue.Contains(key) ? (nvaIsWaste ? WorkCategory.Waste : WorkCategory.NonValueAdded)
        : Waste.Contains(key) || Delays.Contains(key) ? WorkCategory.Waste
        : null;
}
