using Taktwise.Web.Components;

namespace Taktwise.Web.Tests;

public class LetteringTests
{
    [Theory]
    [InlineData("Press", "Press")]
    [InlineData("安装电机并拧紧螺钉", "安装电机…")]
    [InlineData("😀😀😀😀😀😀", "😀😀😀…")]
    public void Text_is_cut_between_letters_by_its_width(string text, string fitted) =>
        Assert.Equal(fitted, Lettering.Fit(text, 60));

    [Fact]
    public void Wrapping_breaks_at_spaces_and_marks_what_it_drops() =>
        Assert.Equal(["Press the", "bearing h…"], Lettering.Wrap("Press the bearing home", 60, 2));

    [Fact]
    public void A_box_too_narrow_for_a_letter_gets_none() => Assert.Equal("", Lettering.Fit("Press", 4));
}
