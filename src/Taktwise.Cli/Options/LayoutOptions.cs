using System.CommandLine;

namespace Taktwise.Cli.Options;

/// <summary>The options that give a line its shape.</summary>
internal sealed class LayoutOptions
{
    private readonly Flag layout = new("--layout", "straight|u|two-sided|multi-sided", "The shape of the line.");
    private readonly Flag sides = new("--sides", "A,B,C", "The names of a multi-sided line's sides.");

    public Option[] All => [layout, sides];

    public (Layout? Layout, string[]? Sides) Read(ParseResult args)
    {
        var shape = layout.Choice<Layout>(args);
        var names = sides.List(args);
        if (names is null)
            return (shape, null);
        if (shape is not (null or Layout.MultiSided))
            throw new UsageException(
                "--sides names the sides of a multi-sided line. Leave it out, or give --layout multi-sided."
            );
        return names.Distinct().Count() == names.Length
            ? (Layout.MultiSided, names)
            : throw sides.Refuse(args, "each side once");
    }

    public Line Apply(Line line, ParseResult args) =>
        Read(args) is ({ } shape, var names)
            ? line with
            {
                Layout = shape,
                Sides = names ?? (shape == Layout.MultiSided ? line.Sides : []),
            }
            : line;
}
