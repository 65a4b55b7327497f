namespace Taktwise.Web;

/// <summary>The charts of a report.</summary>
public enum Chart
{
    /// <summary>Each station's tasks, stacked against the takt line.</summary>
    Yamazumi,

    /// <summary>The tasks and their order, marked with their stations.</summary>
    Precedence,

    /// <summary>The positions along the line, with their operators and equipment.</summary>
    FloorPlan,

    /// <summary>
    /// Each station's tasks along one cycle. On a sided line it shows waiting and synchronous starts.
    /// </summary>
    Timeline,
}
