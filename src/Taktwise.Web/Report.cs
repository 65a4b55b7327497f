using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Taktwise.Web.Components;

namespace Taktwise.Web;

/// <summary>Turns a result into a page or a picture that needs no network and no script.</summary>
public static partial class Report
{
    /// <summary>
    /// One HTML page: the proof status, measures, charts and a work sheet per station, or why there is no balance.
    /// </summary>
    public static string ToHtml(SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return "<!DOCTYPE html>\n" + Render<ReportPage>(new() { [nameof(ReportPage.Result)] = result });
    }

    /// <summary>
    /// One chart as an SVG document with its own styles. With no balance to draw, the picture says why.
    /// </summary>
    public static string ToSvg(SolveResult result, Chart chart = Chart.Yamazumi)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (!Enum.IsDefined(chart))
            throw new ArgumentOutOfRangeException(nameof(chart), chart, "There is no such chart.");
        return Render<ChartFile>(new() { [nameof(ChartFile.Result)] = result, [nameof(ChartFile.Chart)] = chart });
    }

    internal static string Render<TComponent>(Dictionary<string, object?> parameters)
        where TComponent : IComponent
    {
        using var services = new ServiceCollection()
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);

        // No component awaits anything, so this completes on the calling thread.
        var markup = renderer
            .Dispatcher.InvokeAsync(async () =>
                (
                    await renderer.RenderComponentAsync<TComponent>(ParameterView.FromDictionary(parameters))
                ).ToHtmlString()
            )
            .GetAwaiter()
            .GetResult();
        return Unprintable().Replace(markup, StandIn).Trim() + "\n";
    }

    // XML forbids most control characters even when escaped, and a direction override would reverse the figures beside
    // it.
    [GeneratedRegex("&#x(1?[0-9A-F]|7F|[89][0-9A-F]|FFF[EF]);|[\u202D\u202E]")]
    private static partial Regex Unprintable();

    private static string StandIn(Match escape) =>
        !escape.Groups[1].Success
            ? "\uFFFD"
            : int.Parse(escape.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture) switch
            {
                '\t' or '\n' or '\r' => escape.Value,
                < ' ' and var control => ((char)('\u2400' + control)).ToString(),
                _ => "\uFFFD",
            };
}
