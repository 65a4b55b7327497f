namespace Taktwise.Formats.People;

/// <summary>What a column says of each worker.</summary>
internal enum WorkerField
{
    None,
    Id,

    /// <summary>"Operator" or "Employee": the id in some tables, and the name in others.</summary>
    Person,
    Name,
    FirstName,
    LastName,

    /// <summary>A running number, or else the id.</summary>
    Number,
    Pace,
    Skills,
    Cannot,
    Absent,
    Present,

    /// <summary>"Attendance" or "Status", which says who is here only if its cells do.</summary>
    Attendance,
    Pin,
    PinnedSide,
    Station,

    /// <summary>Known to be of no use to a balance, such as a shift or a total.</summary>
    Other,
}
