using Taktwise.Formats.People;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats;

/// <summary>Reads a file of workers against a line that is already at hand.</summary>
internal static class SkillsMatrix
{
    /// <summary>
    /// The line with the workers of a matrix, a list of people or an attendance list. Those whom the line has already
    /// are updated by id or name, in what the file says of them. Faults of the line that concern no worker are let be.
    /// </summary>
    /// <param name="bytes">A workbook or a text table.</param>
    /// <param name="name">What messages call the file.</param>
    /// <param name="line">Its tasks, skills, machines and stations are what the file may cite.</param>
    /// <param name="options">The kind of cells, the minimum level, the encoding and the decimal mark apply.</param>
    /// <exception cref="LineException">The file cannot be read, or its workers have faults.</exception>
    public static LineImport Read(byte[] bytes, string name, Line line, ReadOptions? options = null) =>
        Read(bytes, name, line, new ReadLog(name, options ?? new()));

    public static LineImport Read(byte[] bytes, string name, Line line, ReadLog log)
    {
        PeopleSheets.CheckOptions(log);
        var people = new PeopleSheets(line, log);
        people.AddFile(bytes, name);
        line = people.Read();
        foreach (var error in LineValidator.Check(line).Where(PeopleSheets.Concerns))
            log.Error(people.Locate(error) ?? log.File, error);
        return log.Result(line);
    }
}
