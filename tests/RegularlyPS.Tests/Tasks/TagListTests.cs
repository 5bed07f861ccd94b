using CsCheck;

namespace RegularlyPS.Tests.Tasks;

public class TagListTests
{
    [Fact]
    public void A_tag_that_holds_a_separator_prints_in_quotes() =>
        Assert.Equal("chores, \"a, b\"", new TagList(["chores", "a, b"]).ToString());

    [Fact]
    public void A_quote_within_a_name_is_part_of_it() =>
        Assert.Equal(["27\" screen", "32\" screen"], TagList.Parse("27\" screen; 32\" screen"));

    [Fact]
    public void Any_tags_are_read_back_as_printed() =>
        Gen.String[Gen.Char["ab ,;\"é"], 1, 6]
            .Select(name => name.Trim())
            .Where(name => name != "")
            .Array[0, 4]
            .Check(names => Assert.Equal(names, TagList.Parse(new TagList(names).ToString())));
}
