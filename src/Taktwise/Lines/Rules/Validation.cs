namespace Taktwise;

/// <summary>The faults of one line so far, with what every rule needs to look for its own.</summary>
internal sealed class Validation
{
    // Each suggestion reads every name, so a file with thousands of faults gets them for the first only.
    private const int MostSuggestions = 20;

    private readonly List<LineError> errors = [];

    public Validation(Line line)
    {
        Line = line;
        Models = [.. line.Models.Select(model => model.Id)];
        for (var i = 0; i < line.Tasks.Count; i++)
        {
            if (!string.IsNullOrWhiteSpace(line.Tasks[i].Id))
                IndexOf.TryAdd(line.Tasks[i].Id, i);
        }
    }

    public Line Line { get; }

    public HashSet<string> Models { get; }

    /// <summary>The first task with each id.</summary>
    public Dictionary<string, int> IndexOf { get; } = [];

    public IReadOnlyList<LineError> Errors => errors;

    /// <summary>What is wrong with a number, as the end of a sentence that starts with its name.</summary>
    public static LineError? NumberFault(
        decimal? number,
        bool positive = false,
        decimal most = Limits.Time,
        bool anyPlaces = false
    ) =>
        number switch
        {
            null => null,
            <= 0 when positive => new(FaultCode.OutOfRange, $"is {number:given}. It must be more than 0."),
            < 0 => new(FaultCode.OutOfRange, $"is {number:given}. It cannot be negative."),
            _ when number > most => new(
                FaultCode.OutOfRange,
                $"is {number:given}. It can be at most {Limits.Shown(most)}; use a larger unit."
            ),
            { } value when !anyPlaces && value.Scale > Limits.Decimals && Math.Round(value, Limits.Decimals) != value =>
                new(
                    FaultCode.TooManyDecimals,
                    $"is {value:given}. Round it to at most {Limits.Decimals:limit} decimals."
                ),
            _ => null,
        };

    /// <summary>The same for a share of a whole.</summary>
    public static LineError? ShareFault(decimal? share) =>
        share is <= 0 or > 1
            ? new(FaultCode.OutOfRange, $"is {share:given}. It must be above 0 and at most 1, such as 0.9 for 90%.")
            : NumberFault(share);

    public void Add(LineError fault)
    {
        if (errors.Count < Limits.Faults)
            errors.Add(fault);
    }

    /// <summary>Notes a fault of a key, and of the tasks with these indexes.</summary>
    public void Fault(FaultCode code, string key, Sentence text, params int[] tasks) =>
        Add(new(code, text) { Key = key, Tasks = tasks });

    /// <summary>Notes a fault of a key of the worker with this index.</summary>
    public void WorkerFault(FaultCode code, string key, int worker, Sentence text) =>
        Add(new(code, text) { Key = key, Worker = worker });

    /// <summary>Notes a <see cref="NumberFault"/>, if there is one, after the number's name.</summary>
    public void Report(string key, Sentence what, LineError? fault, params int[] tasks)
    {
        if (fault is not null)
            Fault(fault.Kind, key, $"{what} {fault.Text}", tasks);
    }

    public string Suggest(string word, IEnumerable<string> names) =>
        errors.Count < MostSuggestions ? Spelling.Suggest(word, names) : "";
}
