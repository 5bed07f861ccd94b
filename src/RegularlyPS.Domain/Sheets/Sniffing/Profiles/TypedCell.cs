using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>What a value looks like. Each answer is worked out when it is first asked for, and then kept.</summary>
internal sealed class TypedCell(object value, CultureInfo culture)
{
    /// <summary>A smaller number is no serial number of a day in this century, but a count of something.</summary>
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

    /// <summary>"Weekly" and "every 3 days" do. "Monday" and "weeks" do not.</summary>
    public bool StatesRhythm => IsPeriodInWords && PeriodParts.StateRhythm();

    /// <summary>
    /// As <see cref="StatesRhythm"/>, or "as needed", or a weekday. A date such as "1st May" does not.
    /// </summary>
    public bool StatesPeriod =>
        StatesRhythm
        || (IsPeriodInWords && _period.Value is { Days: 0, Doubt: null } or { Days: DaysIn.Week, IsRate: false });

    /// <summary>A number or a period in words. "Days" is a header, though it could be read as a period.</summary>
    public bool IsPeriodValue => Number is not null || (StatesPeriod && PeriodParts is not [{ Kind: WordKind.Unit }]);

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
    public bool IsDay =>
        _isDay ??=
            Number is not < LowestSerial
            && Text?.Any(char.IsDigit) != false
            && Dates.Readings(value, culture).Count > 0;

    private PeriodWord[] PeriodParts => field ??= PeriodWords.Split(Words.Fold(Text!));
}

/// <summary>Gives all equal cells of a file one <see cref="TypedCell"/>.</summary>
internal sealed class CellTypes(CultureInfo? culture)
{
    private readonly Dictionary<object, TypedCell> _known = [];

    /// <summary>Null for a blank or an error.</summary>
    public TypedCell? Of(object? cell)
    {
        if (Cells.Plain(cell) is not ({ } value and not CellError))
        {
            return null;
        }

        if (!_known.TryGetValue(value, out var typed))
        {
            typed = _known[value] = new(value, culture ?? CultureInfo.CurrentCulture);
        }

        return typed;
    }
}
