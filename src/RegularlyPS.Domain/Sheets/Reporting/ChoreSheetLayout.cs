using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Reporting;

namespace RegularlyPS;

/// <summary>How one list is read. For a file that holds no list, what was seen on one of its sheets.</summary>
public sealed class ChoreSheetLayout
{
    internal ChoreSheetLayout(string path) => Path = path;

    /// <summary>Null for a text file.</summary>
    public string? Worksheet { get; internal init; }

    /// <summary>A value of -Layout, or null where there is no list.</summary>
    public string? Layout { get; internal init; }

    public IReadOnlyList<ChoreSheetColumn> Columns { get; internal init; } = [];

    /// <summary>Those that are neither answered nor accepted, the most important first.</summary>
    public IReadOnlyList<ChoreSheetGuess> Guesses { get; internal init; } = [];

    public IReadOnlyList<ChoreSheetLeftOut> LeftOut { get; internal init; } = [];

    public int ChoreCount { get; internal init; }

    /// <summary>Why the file, or some of its rows, cannot be read.</summary>
    public IReadOnlyList<string> Errors { get; internal init; } = [];

    /// <summary>The corrections in force, as parameters of Set-ChoreSheetLayout.</summary>
    public IReadOnlyList<string> Corrections { get; internal init; } = [];

    public string Path { get; }

    /// <summary>What in the cells speaks for the layout. Null where there is no list.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The first chores as they are read, or the first rows where there is no list.</summary>
    internal IReadOnlyList<string> Preview { get; init; } = [];

    /// <summary>The layout in words, as in "a plain list".</summary>
    internal string? LayoutInWords { get; init; }

    /// <summary>The default view: one screen, for a person to read.</summary>
    public string Describe() => new LayoutScreen(this).ToString();

    /// <summary>The path, so that a layout can be piped to the cmdlets that take one.</summary>
    public override string ToString() => Path;
}

/// <summary>What one column of a list is read as, and why.</summary>
public sealed class ChoreSheetColumn
{
    internal ChoreSheetColumn(string letter, string header, string readAs, string reason, string sample) =>
        (Letter, Header, ReadAs, Reason, Sample) = (letter, header, readAs, reason, sample);

    public string Letter { get; }

    public string Header { get; }

    public string ReadAs { get; }

    public string Reason { get; }

    /// <summary>The first value below the header.</summary>
    public string Sample { get; }

    public override string ToString() => $"{Letter} '{Header}': {ReadAs}";
}

/// <summary>A choice in reading a list that could have gone another way.</summary>
public sealed class ChoreSheetGuess
{
    internal ChoreSheetGuess(string place, string text, string? correction) =>
        (Place, Text, Correction) = (place, text, correction);

    public string Place { get; }

    public string Text { get; }

    /// <summary>The parameters of Set-ChoreSheetLayout that answer it. Null if it can only be accepted.</summary>
    public string? Correction { get; }

    /// <summary>When the correction is needed, as in "If those are the chores".</summary>
    internal string? Condition { get; init; }

    public override string ToString() => Place == "" ? Text : $"{Place}: {Text}";
}

/// <summary>Filled cells that are not used.</summary>
public sealed class ChoreSheetLeftOut
{
    internal ChoreSheetLeftOut(string place, int cellCount, string sample, string reason) =>
        (Place, CellCount, Sample, Reason) = (place, cellCount, sample, reason);

    public string Place { get; }

    public int CellCount { get; }

    /// <summary>The text of the first cell.</summary>
    public string Sample { get; }

    public string Reason { get; }

    public override string ToString() =>
        $"{Place} ({Wording.Count(CellCount, "cell")}, {Wording.Quote(Sample)}): {Reason}";
}
