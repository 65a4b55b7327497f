using Taktwise.Formats.Headers;

namespace Taktwise.Formats.People;

/// <summary>The words that sheets of workers are read by, in the languages of <see cref="Vocabulary"/>.</summary>
internal static class PeopleWords
{
    private const string Persons =
        "worker,operator,employee,associate,person,team member,staff,assembler,mitarbeiter,mitarbeiterin,werker,"
        + "bediener,opérateur,opératrice,salarié,collaborateur,operario,operaria,operador,trabajador,empleado,"
        + "funcionário,colaborador,operatore,operaio,dipendente,operatör,çalışan,personel,işçi,pekerja,karyawan,"
        + "员工,作业员,操作员,人员,作業者,従業員,作業員,작업자,직원";

    private static readonly (WorkerField Field, string Headers)[] Headers =
    [
        (WorkerField.Person, Persons + ",workers,operators,employees,people,who"),
        (
            WorkerField.Id,
            "id,id no,code,emp id,emp no,emp code,badge,badge no,card,card no,token,token no,clock no,personnel no,"
                + "personalnummer,pers nr,personal nr,matricule,matrícula,legajo,código,sicil,sicil no,nik,"
                + "工号,员工编号,社員番号,사번,"
                + Compounds("id", "no", "number", "code")
        ),
        (
            WorkerField.Name,
            "name,full name,emp name,nom,nombre,nome,ad soyad,adı soyadı,isim,nama,nama operator,nama karyawan,"
                + "姓名,氏名,名前,이름,성명,"
                + Compounds("name")
        ),
        (WorkerField.FirstName, "first name,given name,vorname,prénom,adı"),
        (WorkerField.LastName, "last name,surname,family name,nachname,apellido,apellidos,sobrenome,cognome,soyadı"),
        (WorkerField.Number, "no,nr,number,s no,sn,sl,sl no,sr no,serial,serial no,lfd nr,sıra,sıra no,序号,番号,번호"),
        (
            WorkerField.Pace,
            "pace,efficiency,eff,average efficiency,avg efficiency,avg eff,performance,performance rating,speed,"
                + "leistungsgrad,leistung,effizienz,allure,efficacité,efficience,rendement,ritmo,eficiencia,"
                + "rendimiento,rendimento,efficienza,verimlilik,performans,efisiensi,效率,効率,能率,효율"
        ),
        (
            WorkerField.Skills,
            "skill,skills,qualification,qualifications,competence,competences,competency,competencies,qualifikation,"
                + "qualifikationen,kompetenzen,habilidad,habilidades,competencias,competenze,beceri,beceriler,"
                + "yetkinlik,keahlian,keterampilan,技能,スキル,기능"
        ),
        (
            WorkerField.Cannot,
            "cannot,cannot do,can't,can't do,barred from,restrictions,kann nicht,ne peut pas,no puede,não pode,"
                + "non può,yapamaz,tidak bisa,不能做,不可作業,불가작업"
        ),
        (
            WorkerField.Absent,
            "absent,absent today,absence,away,off,on leave,abwesend,ausente,assente,devamsız,izinli,absen,tidak hadir,"
                + "缺勤,欠勤,결근"
        ),
        (
            WorkerField.Present,
            "present,present today,here,here today,in today,available,anwesend,presente,mevcut,hadir,出勤,출근"
        ),
        (
            WorkerField.Attendance,
            "attendance,status,today,anwesenheit,présence,asistencia,presença,presenza,devam,durum,kehadiran,考勤,勤怠,"
                + "근태"
        ),
        (
            WorkerField.Pin,
            "pinned station,pinned,pinned to,fixed station,fixed at,feste station,poste fixe,puesto fijo,"
                + "estación fija,posto fixo,postazione fissa,sabit istasyon,stasiun tetap,固定工位,固定工程,고정작업장"
        ),
        (WorkerField.PinnedSide, "pinned side,fixed side"),
        (WorkerField.Station, "today's station,station today,home station"),
        (
            WorkerField.Other,
            "shift,team,group,line,area,section,department,dept,grade,age,gender,role,position,designation,job title,"
                + "experience,years,seniority,phone,remarks,remark,notes,comments,score,total,sum,average,count,"
                + "versatility,flexibility,multi skill,polyvalence,schicht,abteilung,équipe,turno,vardiya,班组,班"
        ),
    ];

    private static readonly Dictionary<string, WorkerField> Fields = Headers
        .SelectMany(entry => Words.Set(entry.Headers).Select(key => (key, entry.Field)))
        .DistinctBy(entry => entry.key)
        .ToDictionary();

    private static readonly HashSet<string> Qualified = Words.Set(Compounds("id", "no", "number", "code", "name"));

    // Most short words of the vocabulary are also someone's name: Sam, Max, Adi, Zaman, Soma.
    private static readonly HashSet<string> ShortLabels = Words.Set(
        "time,smv,ct,task,step,unit,side,type,note,avg,mean,gap,need,level,after,tool,tools,mc,zeit,dauer,summe,"
            + "temps,tempo,waktu,mesin"
    );

    private static readonly HashSet<string> Legends = Words.Set(
        "legend,key,legende,leyenda,legenda,lejant,图例,凡例,범례"
    );

    private static readonly Func<string, bool> Summary = Words.Finder(
        "total*,required,needed,target,trained,qualified,coverage,number of,no of,average,minimum,soll,anzahl"
    );

    private static readonly Func<string, bool> Skills = Words.Finder(
        "skill*,multiskill*,competen*,kompeten*,qualifi*,qualimatrix,polyvalen*,polivalen*,versatil*,iluo,ilu,"
            + "training matrix,cross training,habilidad*,beceri*,yetkinlik*,keahlian,keterampilan,技能,スキル,力量,多能,"
            + "숙련,다기능"
    );

    private static readonly Func<string, bool> People = Words.Finder(
        "worker*,operators,employee*,people,staff,personnel,personal,crew,team,roster,attendance,absence*,mitarbeiter,"
            + "werker,anwesenheit,operateurs,presence*,operarios,operadores,trabajadores,asistencia,funcionarios,"
            + "operatori,personel,calisanlar,karyawan,kehadiran,员工,人员,考勤,作業者,従業員,勤怠,작업자,근태"
    );

    public static WorkerField FieldOf(string title)
    {
        // "Operator:" labels one value of a title block.
        if (title.Length is 0 or > 60 || title.EndsWith(':'))
            return WorkerField.None;
        var main = title.Split('(', '[')[0];

        // A corner such as "Operator / Task" names the rows first.
        if (Fields.TryGetValue(Words.Key(main), out var field))
            return field;
        if (Fields.TryGetValue(Words.Key(main.Split('/', '\\')[0]), out field) && Identifies(field))
            return field;
        return Header.Read(title) is { Role: Role.CurrentStation, Exact: true } ? WorkerField.Station
            : Summary(title) ? WorkerField.Other
            : WorkerField.None;
    }

    public static bool Identifies(WorkerField field) => field is >= WorkerField.Id and <= WorkerField.LastName;

    /// <summary>Whether a header is about people for certain, as "Id" and "Name" are not.</summary>
    public static bool NamesPerson(string title) =>
        FieldOf(title) is var field
        && (field == WorkerField.Person || (Identifies(field) && Qualified.Contains(Words.Key(title))));

    /// <summary>Whether the text is any known header or label, even one that could be a name.</summary>
    public static bool IsKnown(string text) =>
        FieldOf(text) != WorkerField.None
        || Header.Read(text) is { Exact: true } or { Role: Role.Time or Role.Predecessors or Role.Derived }
        || Vocabulary.Totals.Contains(Words.Key(text))
        || Vocabulary.Summaries.Contains(Words.Key(text));

    /// <summary>Whether the text is a header or label that nobody has as a name.</summary>
    public static bool IsLabel(string text) =>
        text.StartsWith('#')
        || FieldOf(text) != WorkerField.None
        || (
            IsKnown(text)
            && Words.Key(text) is var key
            && (key.Length > 5 || ShortLabels.Contains(key) || key.Any(letter => letter > '\u2E80'))
            && (Header.Read(text).Exact || Words.Of(text) is not [_, _, ..] || Words.Of(text).Contains("time"))
        );

    public static bool StartsLegend(string text) => Legends.Contains(Words.Key(text.Split(':')[0]));

    public static bool NamesSkills(string text) => Skills(text);

    public static bool NamesPeople(string text) => People(text);

    private static string Compounds(params string[] endings) =>
        string.Join(',', Persons.Split(',').SelectMany(person => endings.Select(ending => $"{person} {ending}")));
}
