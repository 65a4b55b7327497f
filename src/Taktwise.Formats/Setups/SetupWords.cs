using Taktwise.Formats.Headers;

namespace Taktwise.Formats.Setups;

/// <summary>The words for set-up times and for what they follow from, in the languages of the vocabulary.</summary>
internal static class SetupWords
{
    public static readonly HashSet<string> Tools = Words.Set(
        "hand tool,hand tools,handheld tool,power tool,power tools,handwerkzeug,outil à main,outillage à main,"
            + "herramienta manual,herramienta de mano,ferramenta manual,utensile,utensile manuale,el aleti,"
            + "alat tangan,perkakas,perkakas tangan,手工具,手持工具,手动工具,ハンドツール,수공구,공구"
    );

    public static readonly HashSet<string> Sections = Words.Set(
        "section,section name,subassembly,subassy,module,assembly group,abschnitt,baugruppe,unterbaugruppe,modul,"
            + "sous ensemble,sección,subconjunto,subensamble,módulo,seção,secção,sezione,sottogruppo,sottoassieme,"
            + "bölüm,alt montaj,bagian,subrakitan,工段,组件,模块,分装,セクション,サブアセンブリ,モジュール,섹션,서브어셈블리,모듈"
    );

    public static readonly HashSet<string> Orientations = Words.Set(
        "orientation,product orientation,part orientation,workpiece orientation,side up,face up,turned,flipped,"
            + "upside down,inverted,lifted,raised,tilted,lage,werkstücklage,ausrichtung,orientierung,gewendet,gedreht,"
            + "angehoben,retourné,levé,orientación,volteado,elevado,orientação,virado,orientamento,capovolto,sollevato,"
            + "yönelim,ters çevrilmiş,orientasi,dibalik,diangkat,朝向,姿态,翻转,举升,向き,姿勢,反転,자세,반전"
    );

    /// <summary>What may stand beside "x" or "y" in a header, or head a column of both.</summary>
    public static readonly HashSet<string> Places = Words.Set(
        "place,location,position,pos,coordinate,coordinates,coord,coords,ort,koordinate,koordinaten,emplacement,"
            + "coordonnée,coordonnées,ubicación,posición,coordenada,coordenadas,localização,posição,posizione,"
            + "coordinata,konum,koordinat,lokasi,posisi,位置,坐标,座標,위치,좌표"
    );

    /// <summary>An orientation that is the same as an empty cell's.</summary>
    public static readonly HashSet<string> Usual = Words.Set(
        "normal,usual,standard,default,upright,normale,正常,通常,정상"
    );

    public static readonly HashSet<string> Yes = Words.Set(
        "yes,y,x,true,1,ja,wahr,oui,vrai,sí,sim,evet,ya,是,はい,有,예"
    );

    public static readonly HashSet<string> No = Words.Set(
        "no,n,false,0,nein,falsch,non,faux,não,hayır,tidak,否,いいえ,아니오"
    );

    public static readonly Func<string, bool> NamesSetups = Words.Finder(
        "setup*,set up,set ups,changeover*,change over*,tool change*,*rustzeit*,*ruestzeit*,rustmatrix,rusten,umrust*,"
            + "*wechselzeit*,*wechselmatrix,reglage*,changement*,cambio,cambios,preparacion,troca,trocas,preparacao,"
            + "attrezzaggio,hazirlik*,ayar sure*,pergantian,切换,换型,换模,准备时间,段取,切替,교체,준비시간,셋업"
    );

    public static readonly Func<string, bool> NamesForward = Words.Finder(
        "forward*,fwd,vorwarts,vorwaerts,aller,ida,andata,ileri,maju,正向,順方向,정방향"
    );

    private static readonly Func<string, bool> Backward = Words.Finder(
        "backward*,bwd,way back,back time*,back setup*,back set up*,setup back,setups back,set up back,set ups back,"
            + "time back,times back,return,ruckwarts,rueckwaerts,zuruck,ruckweg,retour,vuelta,volta,ritorno,geri,"
            + "mundur,反向,返回,逆方向,戻り,역방향"
    );

    /// <summary>"Back" among other words is as likely a part of the product.</summary>
    public static bool NamesBackward(string text) => Backward(text) || Words.Key(text.Split('(')[0]) == "back";
}
