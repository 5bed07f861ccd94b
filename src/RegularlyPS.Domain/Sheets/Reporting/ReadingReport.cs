using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Reporting;

/// <summary>A file's lists as they are read, and all that there is to say about them: briefly, or in full.</summary>
internal sealed class ReadingReport
{
    private const int RowsPreviewed = 4;

    private readonly string _path;
    private readonly Corrections _corrections;
    private readonly IReadOnlyList<Guess> _ofFile;
    private readonly Dictionary<ChoreList, IReadOnlyList<Problem>> _errors = [];

    /// <param name="ofFile">The guesses that were made in opening the file.</param>
    public ReadingReport(
        string path,
        FileReading reading,
        Corrections corrections,
        IReadOnlyList<Guess> ofFile,
        Action throwIfCancelled
    )
    {
        (_path, Reading, _corrections, _ofFile) = (path, reading, corrections, ofFile);
        var lists = new List<ChoreList>();
        foreach (var (grid, how) in reading.Refusal is null ? reading.Lists : [])
        {
            var remarks = new Remarks();
            lists.Add(ChoreList.Read(grid, how, remarks, throwIfCancelled));
            _errors[lists[^1]] = remarks.Errors;
        }

        Lists = lists;
    }

    public FileReading Reading { get; }

    /// <summary>None if the file is refused.</summary>
    public IReadOnlyList<ChoreList> Lists { get; }

    public IEnumerable<Problem> RowErrors => Lists.SelectMany(list => _errors[list]);

    /// <summary>The guesses that the user has not accepted.</summary>
    public IEnumerable<Guess> OpenGuesses => Lists.SelectMany(OpenGuessesOf);

    /// <summary>Says what every cmdlet says on reading a list: three warnings at most, and an error for each bad row.</summary>
    public void AddTo(Remarks remarks)
    {
        new GuessWarnings(_path).Of(OpenGuesses).ForEach(remarks.Warn);
        foreach (var error in RowAdvice.GivenOnce(RowErrors, _path))
        {
            remarks.Error(error);
        }
    }

    /// <summary>Why one of these corrections, which the lists were read with, must be a slip. Null if none is.</summary>
    public Problem? FaultOf(Corrections given)
    {
        // A rota's "Monday, Thursday" is put together from several cells, and may be given a meaning all the same.
        if (given.Unmatched(Reading.Seen).Find(text => Periods.WeekdaysIn(text).Count < 2) is { } text)
        {
            var parameter = given.Values.ContainsKey(text) ? "-Value" : "-Exclude";
            return Problems.InvalidCorrection(
                parameter,
                text,
                $"nothing in '{_path}' has that text. See what it has with {ScriptText.GetLayout(_path)}"
            );
        }

        return RowErrors.FirstOrDefault(error =>
            error.Target is { } value && given.Values.Values.Contains(Wording.Show(value))
        );
    }

    /// <summary>One for each list, or else for each sheet that was looked at. Never none.</summary>
    /// <param name="corrections">The corrections in force, as parameters.</param>
    public List<ChoreSheetLayout> Layouts(IReadOnlyList<string> corrections)
    {
        if (Reading.Refusal is not { } refusal)
        {
            return [.. Lists.Select(list => LayoutOf(list, corrections))];
        }

        var sheets = Reading
            .Seen.Where(grid => grid.Rows.Count > 0 || grid.Lines is [_, ..])
            .GroupBy(grid => grid.Sheet);
        var seen = sheets
            .Select((grids, index) => WithoutList(grids.Last(), index == 0 ? [refusal.Message] : [], corrections))
            .ToList();
        return seen.Count > 0 ? seen : [new(_path) { Errors = [refusal.Message], Corrections = corrections }];
    }

    private static string TextOf(object? cell) =>
        cell is null ? ""
        : Cells.Plain(cell) is DateTime day && day.TimeOfDay == TimeSpan.Zero ? Wording.Show(day)
        : CellText.Of(cell).Trim();

    private static string SampleOf(Column column, IEnumerable<GridRow> rows) =>
        TextOf(rows.Select(row => row.Cells.At(column)).FirstOrDefault(cell => cell is not null));

    private static string InWords(ChoreRow chore)
    {
        string?[] parts =
        [
            chore.Period switch
            {
                null => "no period",
                0 => "as needed",
                1 => "every day",
                var days => $"every {days} days",
            },
            chore.Room is null ? null : $"in {chore.Room}",
            chore.Owners is null ? null : $"by {string.Join(" & ", chore.Owners)}",
            chore.LastPerformed is { } day ? $"last done {day.ToIso()}" : null,
        ];
        return $"{chore.Name ?? $"Task {chore.Id}"}: {string.Join(", ", parts.OfType<string>())}";
    }

    private static ChoreSheetGuess Shown(Guess guess) =>
        new(GuessWarnings.WhereIs(guess), $"{guess.Text} {guess.Advice}".TrimEnd(), guess.Answer)
        {
            Condition = guess.Condition,
        };

    private IEnumerable<Guess> OpenGuessesOf(ChoreList list) =>
        (list == Lists[0] ? _ofFile : [])
            .Concat(list.Guesses)
            .Where(guess => !_corrections.Accepted.Contains(guess.Text));

    private ChoreSheetLayout LayoutOf(ChoreList list, IReadOnlyList<string> corrections)
    {
        var chores = list.Rows.Select(read => read.Row).Where(row => !row.IsRejected).ToList();
        var rows = list.Reading.Bounds.RowsIn(list.Grid);
        var choreRows = rows.Where(row =>
                list.Reading.Rows.GetValueOrDefault(row.Number)?.Kind is null or RowKind.Chore
            )
            .Concat(rows);
        return new(_path)
        {
            Worksheet = list.Grid.Sheet,
            Layout = list.Layout.ToString(),
            LayoutInWords = list.Layout.Describe(),
            Reason = list.Reading.Reason,
            Columns =
            [
                .. list.Reading.Columns.Roles.Select(role => new ChoreSheetColumn(
                    role.Column.Letter ?? "",
                    role.Column.Header,
                    role.ReadAs,
                    role.Reason,
                    SampleOf(role.Column, choreRows)
                )),
            ],
            Guesses =
            [
                .. OpenGuessesOf(list).OrderBy(guess => guess.Kind).DistinctBy(guess => guess.Text).Select(Shown),
            ],
            LeftOut =
            [
                .. list.Reading.LeftOut.Select(cells => new ChoreSheetLeftOut(
                    cells.Where,
                    cells.Cells,
                    cells.Sample,
                    cells.Reason
                )),
            ],
            ChoreCount = chores.Count,
            Errors =
            [
                .. RowAdvice
                    .GivenOnce(_errors[list], _path)
                    .Select(error => error.Message.Replace($"{_path}, ", "", StringComparison.Ordinal)),
            ],
            Corrections = corrections,
            Preview = [.. chores.Take(RowsPreviewed).Select(InWords)],
        };
    }

    // The widest of the first rows is the likeliest header, and shows every column that -Map could name.
    private ChoreSheetLayout WithoutList(Grid grid, IReadOnlyList<string> errors, IReadOnlyList<string> corrections)
    {
        const int RowsLookedAt = 20;
        const string Reason = "no list is read";
        var header = grid.Rows.Take(RowsLookedAt).MaxBy(row => row.FilledCount);
        var below = grid.Rows.Where(row => row.Number > header!.Number);
        var lines = grid
            .Lines?.Where(line => line.Kind != LineKind.TableHeader)
            .Select(line => (line.Row, Texts: new[] { line.Text }));
        var rows = grid
            .Rows.Select(row => (Row: row.Number, Texts: row.Cells.OfType<object>().Select(TextOf).ToArray()))
            .Concat(lines ?? [])
            .OrderBy(row => row.Row)
            .ToList();
        return new(_path)
        {
            Worksheet = grid.Sheet,
            Columns =
            [
                .. (header is null ? [] : grid.ColumnsUnder(header)).Select(column => new ChoreSheetColumn(
                    column.Letter!,
                    column.Header,
                    "Not used",
                    Reason,
                    SampleOf(column, below)
                )),
            ],
            LeftOut =
                rows.Count == 0
                    ? []
                    :
                    [
                        new(
                            $"rows {rows[0].Row}-{rows[^1].Row}",
                            rows.Sum(row => row.Texts.Length),
                            rows[0].Texts[0],
                            Reason
                        ),
                    ],
            Errors = errors,
            Corrections = corrections,
            Preview = [.. rows.Take(RowsPreviewed).Select(row => $"row {row.Row}: {string.Join(" | ", row.Texts)}")],
        };
    }
}
