using System.Globalization;

namespace Taktwise.Web.Components;

/// <summary>The workers' names, each cut to a width in such a way that no two read the same.</summary>
internal sealed class ShortNames
{
    private readonly Dictionary<string, string> shown = [];

    public ShortNames(Line line, double width)
    {
        var forms = line.Workers.Select(worker => (Worker: worker, Forms: Forms(worker.Label))).ToList();
        var bearers = forms.SelectMany(each => each.Forms).CountBy(form => form).ToDictionary();
        var cut = line.Workers.CountBy(worker => Lettering.Fit(worker.Label, width)).ToDictionary();
        foreach (var (worker, own) in forms)
        {
            var start = Lettering.Fit(worker.Label, width);
            shown[worker.Id] = Array.Find(own, form => bearers[form] == 1 && Lettering.Width(form) <= width)
                ?? (cut[start] == 1 ? start : Lettering.Fit(worker.Id, width));
        }
    }

    public string this[Worker worker] => shown[worker.Id];

    /// <summary>The width in which every name keeps its first word and an initial.</summary>
    public static double Wanted(Line line) =>
        line.Workers.Select(worker => Lettering.Width(Forms(worker.Label).Take(2).Last())).DefaultIfEmpty().Max();

    /// <summary>"Maria da Silva", "Maria S.", "M. Silva", "Maria", "Silva".</summary>
    private static string[] Forms(string name)
    {
        if (name.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [var first, .., var last])
            return [name];

        // "Operator 12" is known by its number.
        string[] forms = last.Any(char.IsDigit)
            ? [name, $"{Initial(first)} {last}", last]
            : [name, $"{first} {Initial(last)}", $"{Initial(first)} {last}", first, last];
        return [.. forms.Distinct()];
    }

    private static string Initial(string word) => $"{StringInfo.GetNextTextElement(word)}.";
}
