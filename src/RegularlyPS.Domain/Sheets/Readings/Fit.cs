namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>
/// How well cells fit a way of reading them, the worst first. All layouts are ranked on this one scale.
/// </summary>
internal enum Fit
{
    None,

    /// <summary>The cells can be read so, but only if the user asks for that layout.</summary>
    OnRequest,

    /// <summary>The names are periods: the table says what "Weekly" means, for the formulas of another list.</summary>
    Lookup,

    /// <summary>A header names a column of names or ids, and none of periods.</summary>
    HeadedNames,

    /// <summary>Lines have periods, in their own words or in their headings.</summary>
    Outline,

    /// <summary>No header says so, but one column holds names and another periods.</summary>
    Values,

    /// <summary>A header names the periods, and a column such as Description that may hold the names.</summary>
    HeadedPeriods,

    HeadedNamesAndPeriods,

    /// <summary>The cells have the form of a layout other than the plain list.</summary>
    Form,

    /// <summary>The cells have that form, and their words say so too.</summary>
    FormAndWords,

    /// <summary>The headers are those that the workbook remembers.</summary>
    Remembered,
}
