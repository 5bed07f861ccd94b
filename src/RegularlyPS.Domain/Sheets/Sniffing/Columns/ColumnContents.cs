using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>A header may have two meanings. This checks that a column's values and neighbours suit the field.</summary>
internal sealed class ColumnContents(IReadOnlyList<Column> columns, ColumnProfiles chores, Action<Guess> guess)
{
    private static readonly WordList BesideTagForDay = new("other headers", "beside Tag for day");

    public bool Suits(ChoreField field, Column column) =>
        (field, Words.Key(column.Header)) switch
        {
            (ChoreField.Tags, "tag") => !HoldsWeekdaysUnderTag(column),
            (ChoreField.Details, "note") => !AreCompletions(),
            (ChoreField.LastPerformed, not "lastperformed") => MayHoldDates(column),
            (ChoreField.Owner, not "owner") => !HoldsYesOrNo(column),
            (ChoreField.Completions, _) => chores[column].Most(cell => LoggedDay.AreIn(cell.Value)),
            _ => true,
        };

    /// <summary>A header such as <c>assigned_member_name</c> that we know only in part, above people.</summary>
    public bool HoldsOwners(Column column)
    {
        if (Headers.MayNamePeople(column.Header))
        {
            return chores[column].HoldsKnownPeople;
        }

        var isKnownInPart = Headers.Match(column.Header) is null && Headers.SpeaksOfOwner(column.Header);
        return isKnownInPart && chores[column].HoldsText && !HoldsYesOrNo(column) && chores[column].Most(MayBePeople);

        static bool MayBePeople(TypedCell cell) => cell.MayBePeople && !cell.Text!.Any(char.IsDigit);
    }

    /// <summary>The column of seasons or minutes among those that hold none of our other fields.</summary>
    public Column? BestExtra(ChoreField field, List<Column> free)
    {
        // "On" may mean anything, except in piped objects and in sheets with our own headers.
        if (field == ChoreField.On && columns.Any(column => column.Number is not null) && !AreHeadedAsWeWrite())
        {
            return null;
        }

        return free.Select(column => (Column: column, Header: ExtraColumn.FitOf(field, column.Header)))
            .Where(each =>
                each.Header >= ExtraHeader.Synonym
                || (each.Header == ExtraHeader.IfValuesAgree && ValuesAgree(each.Column))
            )
            .OrderByDescending(each => each.Header)
            .FirstOrDefault()
            .Column;

        // "Time" may be the time of day, "Effort" a score and "Months" a period, so bare numbers prove nothing.
        bool ValuesAgree(Column column) =>
            chores[column]
                .Most(cell => cell.Text is { } text && text.Any(char.IsLetter) && ExtraColumn.CanRead(field, text));
    }

    public bool HoldsOurIds(Column column)
    {
        var ids = CellsOf(column).Select(Cells.Plain).Where(id => id is not CellError && !column.Header.Equals(id));
        if (ids.FirstOrDefault(id => !IsOurs(id)) is not { } foreign)
        {
            return true;
        }

        if (ids.Any(IsOurs))
        {
            Report(
                column,
                $"Column '{column.Header}' is not read as task ids, because {Wording.Quote(foreign)} is not a "
                    + "whole number. Rows are matched by name."
            );
        }

        return false;

        static bool IsOurs(object? id) => Scalars.WholeNumber(id!) is not null;
    }

    // In German, "Tag" is a day.
    private bool HoldsWeekdaysUnderTag(Column column) =>
        chores[column].HoldsPeriodWords && columns.Any(other => BesideTagForDay.Matches(other.Header));

    private bool AreHeadedAsWeWrite() =>
        new[] { ChoreField.Id, ChoreField.Name, ChoreField.Period }.All(field =>
            columns.Any(column => column.Header == $"{field}")
        );

    // A completion's note is not its task's details.
    private bool AreCompletions() =>
        columns.Any(column => column.Header == "TaskId") && columns.Any(column => column.Header == "Date");

    // "Assigned" may say whether, and not to whom. Under "Who", T and N are initials.
    private bool HoldsYesOrNo(Column column)
    {
        var mayBeLetters = Headers.WordsOf(column.Header) is [.., "assigned"];
        var keys = CellsOf(column).Select(cell => Words.Key(CellText.Of(cell)));
        return keys.Any() && keys.All(key => IsAnswer(key) || (mayBeLetters && IsAnswerInOneLetter(key)));

        static bool IsAnswer(string key) => key is "true" or "false" or "yes" or "no";

        static bool IsAnswerInOneLetter(string key) => key is "t" or "f" or "y" or "n" or "x" or "0" or "1";
    }

    // "Last" may hold who did it, and "Done on" a weekday or a tick. A single such value is more likely a mistake.
    private bool MayHoldDates(Column column)
    {
        var values = CellsOf(column).Where(cell => !(cell is string text && DateText.MeansBlank(text)));
        var hasSeveralValues = values.Skip(1).Any();
        if (hasSeveralValues && values.All(LacksYear))
        {
            Report(column, $"The dates in column '{column.Header}' have no years, so it is not read as LastPerformed.");
            return false;
        }

        if (!hasSeveralValues || values.Any(MayBeDate))
        {
            return true;
        }

        Report(column, $"Column '{column.Header}' holds no dates, so it is not read as LastPerformed.");
        return false;

        static bool MayBeDate(object cell) => cell is string text ? text.Any(char.IsDigit) : cell is not bool;

        static bool LacksYear(object cell) => cell is string text && Dates.LacksYear(text);
    }

    private IEnumerable<object> CellsOf(Column column) => chores.AllRows.Select(row => row.At(column)).OfType<object>();

    private void Report(Column column, string text) => guess(new(GuessKind.Column, text) { Column = column });
}
