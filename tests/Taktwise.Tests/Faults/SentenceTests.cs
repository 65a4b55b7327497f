namespace Taktwise.Tests.Faults;

public class SentenceTests
{
    [Fact]
    public void Named_holes_are_values_and_other_formats_still_format()
    {
        Sentence inner = $"task {"a":task}";
        Sentence sentence = $"{inner} takes {12.5m:given}, not {2000:N0}.";

        Assert.Equal("Task a takes 12.5, not 2,000.", sentence.Capitalised().ToString());
        Assert.Equal(new Dictionary<string, string> { ["task"] = "a", ["given"] = "12.5" }, sentence.Values);
    }

    [Fact]
    public void An_audience_words_remedies_and_terms_and_never_the_users_text()
    {
        Sentence sentence = $"The {Term.Horizon} of {"horizon"}. {Remedies.SetOperators}.";

        Assert.Equal("The horizon of horizon. Set Operators.", sentence.ToString());
        Assert.Equal("The HORIZON of horizon. set-operators.", sentence.In(new Loud()));
    }

    [Fact]
    public void A_fault_of_a_line_has_its_code_key_values_and_remedy()
    {
        var line = new Line { Tasks = [new("a", -4)] };

        var negative = Assert.Single(Assert.Throws<LineException>(() => Balancer.Solve(line)).Errors);
        var sound = line with { Tasks = [new("a", 4)] };
        var aimless = Assert.Single(Assert.Throws<LineException>(() => Balancer.Solve(sound)).Errors);

        Assert.Equal(("out-of-range", "time", null), (negative.Code, negative.Key, negative.Remedy));
        Assert.Equal(("a", "-4"), (negative.Values["task"], negative.Values["given"]));
        Assert.Equal(("no-goal", "set-goal"), (aimless.Code, aimless.Remedy.Code));
        Assert.Equal(["cycleTime", "operators"], aimless.Remedy.Settings);
    }

    private sealed class Loud : Audience
    {
        public override string Word(Remedy remedy) => remedy.Code;

        public override string Word(Term term) => term.Text.ToUpperInvariant();
    }
}
