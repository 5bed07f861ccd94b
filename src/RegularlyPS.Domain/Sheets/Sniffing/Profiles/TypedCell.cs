using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>What a value looks like. Each answer is worked out when it is first asked for, and then kept.</summary>
internal sealed class TypedCell(object value, CultureInfo culture)
{
    /// <summary>Excel's number for 1 January 2000. A smaller number is taken for a count, and not for a day.</summary>
    public const int LowestSerial = 36_526;

    private readonly Lazy<Cadence?> _period = new(() => Periods.Read(value, PeriodUnit.Day), isThreadSafe: false);
    private bool? _isTick;
    private bool? _isChore;
    private bool? _mayBePeople;
    private bool? _isFirstName;
    private bool? _isDay;

    public object Value => value;

    public string? Text => value as string;

    /// <summary>A number with no unit, whether it is given as a number or as text.</summary>
    public double? Number => _period.Value is { IsBare: true } number ? number.Days : null;

    public bool CanBePeriod => _period.Value is not null;

    /// <summary>"Low (3-4 wks)".</summary>
    public bool HasPeriodAmongWords => Text is not null && PeriodInText.Find(Text) is not null;

    /// <summary>"Weekly", "weeks" or "May": text that needs no header to be a period.</summary>
    public bool IsPeriodInWords => Text is not null && _period.Value is { IsBare: false };

    /// <summary>It says how often, as "Weekly" and "every 3 days" do, and "Monday" and "weeks" do not.</summary>
    public bool StatesRhythm => IsPeriodInWords && PeriodParts.StateRhythm();

    /// <summary>It says how often, or is "as needed" or a weekday. A date such as "1st May" states no period.</summary>
    public bool StatesPeriod => StatesRhythm || (IsPeriodInWords && (IsAsNeeded || IsOneWeek));

    /// <summary>A number or a period in words. "Days" is a header, though it could be read as a period.</summary>
    public bool IsPeriodValue => Number is not null || (StatesPeriod && PeriodParts is not [{ Kind: WordKind.Unit }]);

    /// <summary>"18h" is six in the evening as well as a period.</summary>
    public bool MayBeTimeOfDay => Text is [.., >= '0' and <= '9', 'h'] && _period.Value is { Days: < 1 };

    public bool IsTick => _isTick ??= Resembles.Tick(value);

    /// <summary>A tick, or a word such as "done".</summary>
    public bool MarksDone => IsTick || (Text is not null && Headers.IsDoneWord(Text));

    /// <summary>It has letters, and is no tick.</summary>
    public bool IsWords => Text is not null && Text.Any(char.IsLetter) && !IsTick;

    public bool IsChore => _isChore ??= Text is not null && Resembles.Chore(Text);

    /// <summary>"Lock the kiln": a few words that name some work. A sentence is more likely advice.</summary>
    public bool IsWork =>
        Text is not null && Text.Trim().Contains(' ') && Resembles.Work(Text) && !TitleText.IsSentence(Text);

    public bool MayBePeople => _mayBePeople ??= Text is not null && Resembles.People(Text);

    public bool IsFirstName => _isFirstName ??= Text is not null && Resembles.FirstName(Text);

    /// <summary>A whole date, with its year.</summary>
    public bool IsDay => _isDay ??= !IsSmallNumber && !IsTextWithoutDigits && Dates.Readings(value, culture).Count > 0;

    private bool IsSmallNumber => Number < LowestSerial;

    private bool IsTextWithoutDigits => Text is not null && !Text.Any(char.IsDigit);

    private bool IsAsNeeded => _period.Value is { Days: 0, Doubt: null };

    private bool IsOneWeek => _period.Value is { Days: DaysIn.Week, IsRate: false };

    private PeriodWord[] PeriodParts => field ??= PeriodWords.Split(Words.Fold(Text!));
}
