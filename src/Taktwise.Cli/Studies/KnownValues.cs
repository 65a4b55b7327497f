using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Taktwise.Cli.Options;
using Taktwise.Formats.Reading;
using Taktwise.Formats.Sheets;

namespace Taktwise.Cli.Studies;

/// <summary>A row of the table. <paramref name="File"/> is as written there, relative to the table's folder.</summary>
internal sealed record KnownRow(string File, string Options, KnownValue Value, string Place);

/// <summary>A table with the columns file, options, and either lower and upper, optimum, or best.</summary>
internal sealed record KnownValues(string File, IReadOnlyList<KnownRow> Rows)
{
    public static KnownValues Read(string path)
    {
        if (!System.IO.File.Exists(path))
            throw new UsageException($"There is no table of known values at '{path}'.");
        var content = InputFile.LoadText(path);
        var heading = content.Split('\r', '\n').FirstOrDefault(row => Names(row.Split('\t', ';', ',')).Contains("file"))
            ?? "";
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter =
                heading.Contains('\t') ? "\t"
                : heading.Contains(';') ? ";"
                : ",",
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(content), configuration);

        // A title may stand above the headers.
        List<string> columns = [];
        while (!columns.Contains("file") && parser.Read())
            columns = Names(parser.Record!);
        if (!columns.Contains("file") || !columns.Intersect(["lower", "upper", "optimum", "best"]).Any())
            throw new UsageException(
                $"{path}: a row must name the columns: file, and optimum, best, or lower and upper."
            );

        var rows = new List<KnownRow>();
        while (parser.Read())
        {
            if (parser.Record!.All(string.IsNullOrWhiteSpace))
                continue;
            if (parser.RawRecord.Contains('\0'))
                throw new UsageException(
                    $"{Place()}: there is a zero byte here, so the file is damaged. Save the table again."
                );
            var value = new KnownValue(
                Value("lower") ?? Value("optimum"),
                Value("upper") ?? Value("optimum") ?? Value("best")
            );
            if (Cell("file").Length == 0 || value.Lower > value.Upper)
                throw new UsageException(
                    $"{Place()}: a row needs a file, and a lower value that is not above its upper one."
                );
            rows.Add(new(Cell("file"), Cell("options"), value, Place()));
        }

        return new(path, rows);

        string Place() => $"{path}, row {parser.RawRow}";
        string Cell(string name) => parser.Record!.ElementAtOrDefault(columns.IndexOf(name))?.Trim() ?? "";
        double? Value(string name) =>
            Cell(name) switch
            {
                "" => null,
                "infeasible" => double.PositiveInfinity,
                var text => (double?)
                    Flag.Number(
                        configuration.Delimiter == ";" && !NumberText.IsAmbiguous(text) ? text.Replace(',', '.') : text
                    )
                    ?? throw new UsageException($"{Place()}: {name} must be a number or 'infeasible', not '{text}'."),
            };
    }

    public string PathOf(KnownRow row) => Path.Combine(Path.GetDirectoryName(File) ?? "", row.File);

    private static List<string> Names(string[] cells) =>
        [.. cells.Select(name => name.Trim().Trim('"').ToLowerInvariant())];
}
