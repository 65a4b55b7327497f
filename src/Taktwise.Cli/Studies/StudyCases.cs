using System.CommandLine;
using Taktwise.Cli.Output;

namespace Taktwise.Cli.Studies;

/// <summary>A file with the options that make one problem of it.</summary>
internal sealed record StudyCase(string File, ParseResult Args, string Options, KnownValue? Known);

/// <summary>Lists a study's cases, in an order that is the same on every machine so that shards agree.</summary>
internal static class StudyCases
{
    private static readonly string[] LineExtensions =
    [
        ".json",
        ".alb",
        ".in2",
        ".csv",
        ".tsv",
        ".xlsx",
        ".xlsm",
        ".xls",
        ".ods",
        ".fods",
    ];

    /// <summary>
    /// A file is one case for each of its rows of known values, or a single case if it has none or the command line
    /// changes it.
    /// </summary>
    public static List<StudyCase> Find(string[] paths, KnownValues? table, CaseOptions options, ParseResult args)
    {
        var rows = table?.Rows ?? [];
        var files =
            paths.Length > 0 ? paths.SelectMany(path => Expand(path, table)) : rows.Select(row => table!.PathOf(row));
        var byPath = rows.ToLookup(row => OutputFiles.RealPath(table!.PathOf(row)), OutputFiles.PathComparer);
        var byName = rows.ToLookup(row => row.File, OutputFiles.PathComparer);
        var given = options.Describe(args);
        var cases = new List<StudyCase>();
        foreach (var file in files.DistinctBy(OutputFiles.RealPath, OutputFiles.PathComparer))
        {
            var listed = byPath[OutputFiles.RealPath(file)]
                .Concat(byName[Path.GetFileName(file)])
                .Concat(byName[Path.GetFileNameWithoutExtension(file)])
                .Select(row => Case(file, row, options))
                .DistinctBy(each => each.Options)
                .ToList();
            if (given.Length == 0 && listed.Count > 0)
                cases.AddRange(listed);
            else
                cases.Add(new(file, args, given, listed.Find(each => each.Options == given)?.Known));
        }

        return cases.Count > 0
            ? cases
            : throw new UsageException(
                "bench found no line to run. Name files or folders of them, or a table with --known."
            );
    }

    private static StudyCase Case(string file, KnownRow row, CaseOptions options)
    {
        var args = options.Parse(row.Options, row.Place);
        return new(file, args, options.Describe(args), row.Value);
    }

    private static IEnumerable<string> Expand(string path, KnownValues? table)
    {
        if (File.Exists(path))
            return [path];
        if (!Directory.Exists(path))
            throw new UsageException($"There is no file or folder '{path}'.");

        // The study's own tables often lie among its lines.
        var tablePath = table is null ? null : OutputFiles.RealPath(table.File);
        return Directory
            .EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file =>
                LineExtensions.Contains(OutputFiles.Extension(file))
                && OutputFiles.RealPath(file) != tablePath
                && !ResultLog.IsLog(file)
            )
            .OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal);
    }
}
