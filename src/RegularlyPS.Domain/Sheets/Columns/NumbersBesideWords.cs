using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// One column gives periods in numbers and another in words. The numbers are read, unless the words show that they
/// are something else: counts in "Weekly | 52", multiples in "Monthly | 3".
/// </summary>
internal sealed class NumbersBesideWords
{
    // Nobody writes 30 beside "weekly" for every 30 weeks.
    private const int LargestMultiple = 12;

    private static readonly int[] SpansOfCounts = [DaysIn.Week, DaysIn.Month, DaysIn.Year];

    private readonly Column _numbers;
    private readonly PeriodHeader _header;
    private readonly Column _words;
    private readonly Sample _chores;
    private readonly List<Pair> _pairs;
    private readonly List<Pair> _disagreeing;

    public NumbersBesideWords(PeriodCandidate numbers, Column words, Sample chores)
    {
        (_numbers, _header, _words, _chores) = (numbers.Column, numbers.Header, words, chores);
        _pairs = [.. chores.FirstRows.Select(PairIn).Where(pair => pair.IsTelling)];
        var isTrusted = _header.IsExplicit || _header.IsOurOwn;
        _disagreeing = isTrusted ? [] : _pairs.FindAll(pair => pair.Disagrees);
    }

    private bool AreCounts => SpansOfCounts.Any(span => MostDisagreeAnd(pair => pair.IsCountWithin(span)));

    public PeriodColumn Settle(Action<string> warn)
    {
        var (numbers, words) = (_numbers.Header, _words.Header);
        if (AreAsHeaded())
        {
            if (_disagreeing.Count > 0)
            {
                warn(
                    $"Periods are read from the numbers in column '{numbers}', though some are far from the "
                        + $"words in '{words}'. To use the words, add -Map @{{ Period = '{words}' }}."
                );
            }

            return new(_numbers, _header.Unit) { InWords = _words };
        }

        if (AreMultiples())
        {
            warn(
                $"Column '{numbers}' is read as a multiple of '{words}': 2 beside 'weekly' is every 2 weeks. "
                    + $"If it holds days, use -Map @{{ Period = '{numbers}' }}."
            );
            return new(_numbers, PeriodUnit.Unknown) { Units = _words };
        }

        warn(
            $"Periods are read from column '{words}', because the numbers in '{numbers}' do not agree with it. "
                + $"To use those, add -Map @{{ Period = '{numbers}' }}."
        );
        return new(_words, PeriodHeader.Read(words)?.Unit ?? PeriodUnit.Day) { PassedOver = _numbers };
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
        return areSmall && areHeadedSo && _chores.Most(_words, IsUnit);

        static bool IsUnit(object value) => value is string text && PeriodColumn.UnitIn(text) is not null;
    }

    private bool MostDisagreeAnd(Func<Pair, bool> test) => _disagreeing.Count(test) * 2 > _pairs.Count;

    private Pair PairIn(object?[] row)
    {
        var counted = Cells.Plain(row.At(_numbers)) is { } number ? Periods.Read(number, _header.Unit) : null;
        return new(Periods.InWords(row.At(_words))?.Days ?? 0, counted?.Days ?? 0);
    }

    /// <summary>The days that a row's words give, and those that its number would.</summary>
    private sealed record Pair(double Worded, double Counted)
    {
        /// <summary>"Daily | 1" fits every reading.</summary>
        public bool IsTelling => Worded > 0 && Counted > 0 && (Worded, Counted) != (1, 1);

        public bool Disagrees => Worded > Counted * 2 || Counted > Worded * 2;

        public bool MayBeMultiple => Counted <= LargestMultiple;

        /// <summary>This many periods fill the span, to within a tenth.</summary>
        public bool IsCountWithin(int span) => Math.Abs((Worded * Counted) - span) < span / 10.0;
    }
}
