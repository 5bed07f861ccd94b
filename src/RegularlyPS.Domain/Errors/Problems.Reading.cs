namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem EmptyFile(string path) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is empty. If it is still being copied or downloaded, try again when that is done."
        );

    public static Problem UnsupportedFormat(string path, string kind) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is {kind}, which cannot be read as a chore sheet. Save the list as .xlsx or .csv."
        );

    public static Problem DamagedWorkbook(string path, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is a damaged or incomplete workbook. Copy it again, or open it in Excel and save it. ({reason})"
        );

    public static Problem UnclosedQuote(string path, int row) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"{path}, row {row}: a double quote opens a cell and is not properly closed, so the rows after it "
                + "cannot be told apart. Close it, and write a quote within a cell twice."
        );

    public static Problem WrongEncoding(string path, string encoding) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is not valid {encoding} throughout. Name its encoding with -Encoding, or save it as UTF-8."
        );

    public static Problem PasswordRequired(string path) =>
        Make(ProblemKind.AuthenticationError, path, $"'{path}' needs a password. Give it with -Password.");

    public static Problem WrongPassword(string path) =>
        Make(
            ProblemKind.AuthenticationError,
            path,
            $"The password does not open '{path}'. Check it, upper and lower case included."
        );

    public static Problem SheetTooLarge(string place, string limit) =>
        Make(
            ProblemKind.LimitsExceeded,
            place,
            $"{place} is past the limit of {limit}. Copy the chore list to a file of its own."
        );

    /// <param name="sheet">The one that was looked at, if it is just one.</param>
    /// <param name="advice">The command that reads it, where the cells show which that is.</param>
    public static Problem NoChoreList(string path, string seen, string? sheet = null, string? advice = null)
    {
        const string HowToNameColumns =
            "Name your columns with -Map @{ Name = '...'; Period = '...' }, or add a header row. "
            + "Without a header, a column goes by its letter, as in Name = 'A'.";
        var where = sheet is null ? $"'{path}'" : $"'{path}', sheet '{sheet}'";
        var cause =
            $"There is no chore list in {where}: no header has a column of names, such as Name, Task or Chore. {seen}";
        return advice is null
            ? Make(ProblemKind.InvalidData, path, cause + HowToNameColumns)
            : Make(ProblemKind.InvalidData, path, cause.TrimEnd()).Advising(advice);
    }

    public static Problem SeveralChoreLists(string path, IEnumerable<string> lists) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' has several chore lists: {string.Join("; ", lists)}. "
                + "Choose with -Worksheet or -Table; a wildcard takes several."
        );

    /// <summary>Each layout is given by its name for -Layout, and in words.</summary>
    public static Problem AmbiguousLayout(
        string place,
        (string Name, string Words) one,
        (string Name, string Words) other
    ) =>
        Make(
            ProblemKind.InvalidData,
            place,
            $"{place}: This could be {one.Words} or {other.Words}. "
                + $"Choose with -Layout {one.Name} or -Layout {other.Name}."
        );

    public static Problem LayoutDoesNotFit(string path, string layout, string seen) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"Nothing in '{path}' can be read as {layout}. {seen}Leave out -Layout, or name the columns with -Map."
        );

    public static Problem WorksheetNotFound(string path, string name, IReadOnlyCollection<string> sheets) =>
        Make(ProblemKind.ObjectNotFound, name, $"'{path}' has no sheet '{name}'. {Choices(sheets, "-Worksheet")}");

    public static Problem TableNotFound(string path, string name, IReadOnlyCollection<string> tables) =>
        Make(ProblemKind.ObjectNotFound, name, $"'{path}' has no Table '{name}'. {Choices(tables, "-Table")}");

    public static Problem ColumnNotFound(string path, string header, string seen, string parameter = "-Map") =>
        Make(
            ProblemKind.ObjectNotFound,
            header,
            $"{parameter} names the column '{header}', which no list in '{path}' has. "
                + $"{seen}Give a header as it is written, or a column's letter."
        );

    public static Problem ChoreNotNamed(string place, string people) =>
        Make(
            ProblemKind.InvalidData,
            place,
            $"{place}: This is a rota of the people in column '{people}', and names no chore. "
                + $"Name it with Set-ChoreSheetLayout -Default @{{ Name = '...' }}. If those are the chores, use -Map @{{ Name = {ScriptText.Literal(people)} }}."
        );

    public static Problem RememberedColumnGone(string path, string header, string field, string present) =>
        Make(
            ProblemKind.ObjectNotFound,
            header,
            $"The column '{header}', which held {field}, is gone from '{path}'. Its columns are {present}. "
                + $"Put the header back, or name the column with -Map @{{ {field} = '...' }}."
        );

    public static Problem InvalidDefault(string path, string field, string text) =>
        Make(
            ProblemKind.InvalidArgument,
            text,
            $"The rows of '{path}' cannot take {Wording.Quote(text)} as their {field}."
        );

    public static Problem InvalidMap(string key, IEnumerable<string> keys) =>
        Make(
            ProblemKind.InvalidArgument,
            key,
            $"-Map cannot use '{key}'. Each key is one of {string.Join(", ", keys)}, and its value a header: "
                + "-Map @{ Name = 'Aufgabe' }."
        );

    public static Problem InvalidDelimiter(string delimiter) =>
        Make(
            ProblemKind.InvalidArgument,
            delimiter,
            $"'{delimiter}' cannot be a delimiter. Give one ASCII character that is not a letter, digit, quote "
                + "or line end, such as ';' or \"`t\"."
        );

    public static Problem InvalidEncoding(object encoding) =>
        Make(
            ProblemKind.InvalidArgument,
            encoding,
            $"{Wording.Quote(encoding)} is not an encoding. Give a name such as utf8, unicode or windows-1250, "
                + "or the number of a code page."
        );

    /// <summary>With no error value, the cell is a formula that has no stored result.</summary>
    public static Problem ErrorCell(string? errorValue) =>
        Make(
                ProblemKind.InvalidData,
                errorValue,
                errorValue is null ? "The formula has no stored result." : $"The cell holds the error {errorValue}."
            )
            .Advising(
                errorValue is null
                    ? "Open the workbook in Excel or LibreOffice and save it, or type the value."
                    : "Mend its formula, or type the value."
            );

    public static Problem RowWithoutName(string place) =>
        Make(ProblemKind.InvalidData, place, "The row has no name and no id, so it is no task.")
            .Advising("Give it a Name, or remove it.");

    public static Problem RowsRejected(Problem first) =>
        Make(
            ProblemKind.InvalidData,
            first.Target,
            $"Nothing was written, because Import-ChoreSheet could not read everything. {first.Message}"
        );

    private static string Choices(IReadOnlyCollection<string> names, string parameter) =>
        names.Count == 0 ? $"It has none: leave out {parameter}." : $"Choose from '{string.Join("', '", names)}'.";
}
