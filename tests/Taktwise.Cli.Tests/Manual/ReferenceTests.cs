using System.Text.RegularExpressions;

namespace Taktwise.Cli.Tests.Manual;

public class ReferenceTests
{
    public static TheoryData<string> Pages => [.. ManualPage.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_relative_link_leads_to_a_file_and_a_heading(string name)
    {
        bool Leads(string link)
        {
            var parts = link.Split('#');
            var target = parts[0].Length == 0 ? name : Path.Join(Path.GetDirectoryName(name), parts[0]);
            return Path.Exists(Path.Join(ManualPage.Root, target))
                && (parts.Length == 1 || new ManualPage(target).Anchors.Contains(parts[1]));
        }

        Assert.Equal(
            "",
            string.Join(' ', new ManualPage(name).Links.Where(link => !link.Contains(':') && !Leads(link)))
        );
    }

    [Fact]
    public void The_README_links_to_every_page() =>
        Assert.Empty(ManualPage.Names.Except(new ManualPage("README.md").Links.Append("README.md")));

    [Fact]
    public void Each_command_has_a_section_and_each_option_is_there_or_among_the_shared_ones()
    {
        var sections = new ManualPage("docs/commands.md")
            .Text.Split("\n## ")
            .ToDictionary(section => section.Split('\n')[0]);

        Assert.All(App.Root().Subcommands, command =>
        {
            Assert.Contains($"[`{command.Name}`](#{command.Name})", sections["# Commands"]);
            var described = Flags(sections[command.Name] + sections["Shared options"]);
            Assert.Empty(command.Options.SelectMany(option => option.Aliases.Append(option.Name)).Except(described));
        });
    }

    [Fact]
    public void A_commands_section_names_no_option_that_the_command_lacks()
    {
        var sections = new ManualPage("docs/commands.md")
            .Text.Split("\n## ")
            .ToDictionary(section => section.Split('\n')[0]);

        Assert.All(App.Root().Subcommands, command =>
            Assert.Empty(
                Flags(sections[command.Name])
                    .Except(command.Options.SelectMany(option => option.Aliases.Append(option.Name)))
            )
        );
    }

    private static IEnumerable<string> Flags(string text) =>
        Regex.Matches(text, "`(--?[a-z][a-z-]*)").Select(match => match.Groups[1].Value);
}
