using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Readings;

internal enum RowKind
{
    Chore,

    /// <summary>It has a period or a date, but says nothing of which task.</summary>
    Nameless,

    /// <summary>A chore that the user has told us to leave out.</summary>
    Excluded,
    RoomHeading,

    /// <summary>A heading that gives the period of the rows below it, or nothing at all.</summary>
    Title,
    Total,
    Note,

    /// <summary>It says nothing of a chore, or is the header again.</summary>
    Other,
}

/// <summary>What a row is, where it is more or less than a chore with its values in its cells.</summary>
internal sealed record RowRole(RowKind Kind)
{
    /// <summary>The room that a <see cref="RowKind.RoomHeading"/> gives to the rows below it.</summary>
    public string? Room { get; init; }

    /// <summary>The period of the rows that have none, from this one to the next that has a role.</summary>
    public int? Period { get; init; }

    /// <summary>The text of a heading, for <see cref="Corrections.HeadingSource"/>.</summary>
    public string? Heading { get; init; }

    /// <summary>What the layout has made of the row's ticks.</summary>
    public ChoreRow? Given { get; init; }
}

/// <summary>A chore that has no row to itself, as a layout has put it together.</summary>
/// <param name="Heading">As <see cref="RowRole.Heading"/>.</param>
internal sealed record FoundChore(ChoreRow Given, string? Heading = null);
