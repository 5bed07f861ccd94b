using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// One column gives periods in numbers and another in words. The numbers are read, unless the words show that they
/// are something else: counts in "Weekly | 52", multiples in "Monthly | 3".
/// </summary>
internal sealed class NumbersBesideWords
{
    // Nobody writes 30 beside "weekly" for every 30 weeks.
    private const int LargestMultiple = 12;

    private static readonly int[] SpansOfCounts = [DaysIn.Week, DaysIn.Month, DaysIn.Year];

    private readonly PeriodCandidate _candidate;
    private readonly Column _numbers;
    private readonly PeriodHeader _header;
    private readonly Column _words;
    private readonly ColumnProfiles _chores;
    private readonly List<PeriodPair> _pairs;
    private readonly List<PeriodPair> _disagreeing;

    public NumbersBesideWords(PeriodCandidate numbers, Column words, ColumnProfiles chores)
    {
        (_numbers, _header, _words, _chores) = (numbers.Column, numbers.Header, words, chores);
        _candidate = numbers;
        _pairs = [.. chores.FirstRows.Select(PairIn).Where(pair => pair.IsTelling)];
        var isTrusted = _header.IsExplicit || _header.IsOurOwn;
        _disagreeing = isTrusted ? [] : _pairs.FindAll(pair => pair.Disagrees);
    }

    private bool AreCounts => SpansOfCounts.Any(span => MostDisagreeAnd(pair => pair.IsCountWithin(span)));

    public ColumnRole[] Settle(Action<Guess> guess)
    {
        var (numbers, words) = (_numbers.Header, _words.Header);
        if (AreAsHeaded())
        {
            if (_disagreeing.Count > 0)
            {
                var text =
                    $"Periods are read from the numbers in column '{numbers}', "
                    + $"though some are far from the words in '{words}'.";
                Report(text, "If the words are right", _words);
            }

            return [_candidate.AsHeaded(), new(_words, ColumnUse.PeriodWords, ChoreField.Period, "the same in words")];
        }

        if (AreMultiples())
        {
            var text = $"Column '{numbers}' is read as a multiple of '{words}': 2 beside 'weekly' is every 2 weeks.";
            Report(text, "If it holds days", _numbers);
            return
            [
                _candidate.In(PeriodUnit.Unknown),
                new(_words, ColumnUse.PeriodUnits, ChoreField.Period, $"'{numbers}' multiplies it"),
            ];
        }

        Report(
            $"Periods are read from column '{words}', because the numbers in '{numbers}' do not agree with it.",
            "If those are right",
            _numbers
        );
        return
        [
            new(_words, ColumnUse.Field, ChoreField.Period, "its header")
            {
                Unit = PeriodHeader.Read(words)?.Unit ?? PeriodUnit.Day,
            },
            ColumnRole.Unused(_numbers, $"it disagrees with '{words}'"),
        ];

        void Report(string text, string condition, Column other) =>
            guess(new Guess(GuessKind.Period, text).OrMap(condition, ChoreField.Period, other));
    }

    private bool AreAsHeaded()
    {
        if (_header.Unit != PeriodUnit.Day)
        {
            return _header.Unit != PeriodUnit.Unknown && !MostDisagreeAnd(_ => true);
        }

        var areTooSmallForDays = !_header.NamesUnit && MostDisagreeAnd(pair => pair.MayBeMultiple);
        return !AreCounts && !areTooSmallForDays;
    }

    private bool AreMultiples()
    {
        var areSmall = !AreCounts || _pairs.TrueForAll(pair => pair.MayBeMultiple);
        var areHeadedSo = _header.IsInterval || Headers.WordsOf(_words.Header).Contains("type");
        return areSmall && areHeadedSo && _chores[_words].Most(IsUnit);

        static bool IsUnit(TypedCell cell) => cell.Text is { } text && PeriodColumn.UnitIn(text) is not null;
    }

    private bool MostDisagreeAnd(Func<PeriodPair, bool> test) => _disagreeing.Count(test) * 2 > _pairs.Count;

    private PeriodPair PairIn(object?[] row)
    {
        var counted = Cells.Plain(row.At(_numbers)) is { } number ? Periods.Read(number, _header.Unit) : null;
        return new(Periods.InWords(row.At(_words))?.Days ?? 0, counted?.Days ?? 0);
    }

    /// <summary>The days that a row's words give, and those that its number would.</summary>
    private sealed record PeriodPair(double Worded, double Counted)
    {
        /// <summary>"Daily | 1" fits every reading.</summary>
        public bool IsTelling => Worded > 0 && Counted > 0 && (Worded, Counted) != (1, 1);

        public bool Disagrees => Worded > Counted * 2 || Counted > Worded * 2;

        public bool MayBeMultiple => Counted <= LargestMultiple;

        /// <summary>This many periods fill the span, to within a tenth.</summary>
        public bool IsCountWithin(int span) => Math.Abs((Worded * Counted) - span) < span / 10.0;
    }
}
