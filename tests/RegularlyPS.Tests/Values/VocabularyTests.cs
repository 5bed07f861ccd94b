using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Values;

/// <summary>Whoever adds a word to a language's file learns here if it clashes with another.</summary>
public class VocabularyTests
{
    [Fact]
    public void Each_header_names_the_field_that_it_is_listed_under() =>
        Assert.All(Vocabulary.Section("headers"), line => Assert.All(line.FoldedWords(), header =>
            {
                var field = Enum.Parse<ChoreField>(line.Label);
                Assert.Equal(ExtraColumn.IsExtra(field) ? null : field, Headers.Match(header)?.Field);
            }));

    [Theory]
    [InlineData("units", nameof(WordKind.Unit))]
    [InlineData("adverbs", nameof(WordKind.Adverb))]
    [InlineData("weekdays", nameof(WordKind.Weekday))]
    [InlineData("numbers", nameof(WordKind.Number))]
    [Trait("Category", "Long")]
    public void No_word_of_a_period_is_hidden_by_its_meaning_in_another_language(string section, string kind) =>
        Assert.All(Vocabulary.Section(section).SelectMany(line => line.FoldedWords()), word =>
            Assert.Equal([kind], PeriodWords.Split(word).Select(meaning => meaning.Kind.ToString()))
        );

    [Theory]
    [InlineData("woechentlich|Wöchentliche|semanales|raz w tygodniu|раз в неделю|毎週|週1回|每周一次|toda sexta-feira")]
    public void Each_language_says_weekly_in_its_own_way(string phrases) =>
        Assert.All(phrases.Split('|'), phrase => Assert.Equal(new PeriodReading(7), Periods.Parse(phrase)));
}
