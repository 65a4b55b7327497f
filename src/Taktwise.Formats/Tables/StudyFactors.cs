using Taktwise.Formats.Headers;
using Taktwise.Formats.Reading;

namespace Taktwise.Formats.Tables;

/// <summary>Ratings and allowances as people write them: 110, 110% or 1.1, and 15, 15% or 0.15.</summary>
internal static class StudyFactors
{
    public const string Ratings = "a rating from 30% to 200%, such as 110% or 1.1";
    public const string Allowances = "an allowance from 0% to 100%, such as 15% or 0.15";

    /// <summary>The factor; null if the text is no rating.</summary>
    public static decimal? Rating(string text) =>
        Number(text) is var (number, percent)
        && (percent || number > 2 ? number / 100 : number) is var factor
        && IsRating(factor)
            ? factor
            : null;

    /// <summary>
    /// The share; null if the text is no allowance. A bare 1.15 is a factor, unless others show it to be in percent.
    /// </summary>
    public static decimal? Allowance(string text, bool inPercent = false)
    {
        if (Number(text) is not var (number, percent))
            return null;
        var share = number switch
        {
            >= 100 => (number / 100) - 1,
            _ when percent || inPercent || number >= 2 => number / 100,
            >= 1 => number - 1,
            _ => number,
        };
        return IsAllowance(share) ? share : null;
    }

    public static (decimal Number, bool Percent)? Number(string text)
    {
        text = Words.Narrow(text).Trim();
        return Numbers.TryParse(text.Trim('%', ' ').Replace(',', '.'), out var number)
            ? (number, text.Contains('%'))
            : null;
    }

    public static string Percent(decimal share) => $"{Numbers.Text(share * 100)}%";

    /// <summary>Refuses options that are out of range.</summary>
    public static void Check(ReadLog log)
    {
        if (log.Options.Rating is { } rating && !IsRating(rating))
            throw log.Stop(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(ReadRemedies.Rating)} is {rating:given}. "
                    + $"Give a factor from 0.3 to 2, such as 1.1."
            );
        if (log.Options.Allowance is { } allowance && !IsAllowance(allowance))
            throw log.Stop(
                FaultCode.BadOption,
                log.File,
                $"{ReadRemedies.Correct(ReadRemedies.Allowance)} is {allowance:given}. "
                    + $"Give a share from 0 to 1, such as 0.15."
            );
    }

    private static bool IsRating(decimal factor) => factor is >= 0.3m and <= 2;

    private static bool IsAllowance(decimal share) => share is >= 0 and <= 1;
}
