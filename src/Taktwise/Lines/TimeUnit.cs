namespace Taktwise;

/// <summary>The time units whose length is known.</summary>
internal static class TimeUnit
{
    public static decimal? SecondsIn(string? unit) =>
        unit?.Trim().TrimEnd('.').ToLowerInvariant() switch
        {
            "ms" or "millisecond" or "milliseconds" => 0.001m,
            "tmu" => 0.036m,
            "cmin" or "centiminute" or "centiminutes" => 0.6m,
            "s" or "sec" or "secs" or "second" or "seconds" => 1,
            "min" or "mins" or "minute" or "minutes" => 60,
            "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
            _ => null,
        };
}
