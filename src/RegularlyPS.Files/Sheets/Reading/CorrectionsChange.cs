using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Reporting;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>
/// What one call of Set-ChoreSheetLayout does to a list's corrections. It is tried on the list first, and a wrong
/// correction throws.
/// </summary>
internal sealed class CorrectionsChange
{
    // A further correction may settle these. Any other refusal is the fault of a correction.
    private static readonly string[] RefusalsThatNeedMore =
    [
        nameof(Problems.NoChoreList),
        nameof(Problems.SeveralChoreLists),
        nameof(Problems.AmbiguousLayout),
        nameof(Problems.ChoreNotNamed),
        nameof(Problems.RememberedColumnGone),
        nameof(Problems.OtherAppsExport),
    ];

    private readonly string _path;
    private readonly CorrectionsFile _file;
    private readonly ReadingOptions _corrections;
    private readonly bool _removesFile;

    /// <param name="given">With no correction among them, the reading is accepted as it is.</param>
    /// <param name="clears">The stored corrections go first.</param>
    public CorrectionsChange(string path, ReadingOptions given, bool clears)
    {
        (_path, _file) = (path, new(path, given.ThrowIfCancelled));
        var parameters = string.Join(' ', CorrectionsFile.AsParameters(given));
        var before = new ReadingOptions { ThrowIfCancelled = given.ThrowIfCancelled };
        _removesFile = clears && parameters == "";
        if (_removesFile)
        {
            _corrections = before;
            Description = _file.Exists ? $"Remove the corrections in '{_file.Path}'." : null;
            if (!_file.Exists && !File.Exists(path))
            {
                throw Problems.FileNotFound(path).ToException();
            }
        }
        else if (parameters == "")
        {
            var stored = _file.Under(before);
            var guesses = OpenGuessesUnder(stored);
            _corrections = stored with { Accepted = [.. stored.Accepted, .. guesses] };
            Description = $"Accept how '{path}' is read. Guesses that go quiet: {guesses.Count}.";
        }
        else
        {
            _corrections = clears ? given : _file.Under(given);
            var outcome = TryOnList(given, before: clears ? before : _file.Under(before));
            Description = $"Read '{path}' with {(clears ? "only " : "")}{parameters}{outcome}.";
        }
    }

    /// <summary>The change in words. Null if there is nothing to do.</summary>
    public string? Description { get; }

    /// <summary>What to say once the change is stored.</summary>
    public Remarks Remarks { get; } = new();

    public void Store()
    {
        if (_removesFile)
        {
            _file.Delete();
        }
        else
        {
            _file.Write(_corrections);
        }
    }

    /// <summary>How the list is read after the change.</summary>
    public List<ChoreSheetLayout> Layouts() =>
        ChoreFile.Examine(_path, _corrections).Layouts(CorrectionsFile.AsParameters(_corrections));

    private List<string> OpenGuessesUnder(ReadingOptions options)
    {
        var report = ExamineUnlessLocked(options) ?? throw Problems.CannotAcceptLocked(_path).ToException();
        return report.Reading.Refusal is { } refusal
            ? throw refusal.ToException()
            : [.. report.OpenGuesses.Select(guess => guess.Text).Distinct()];
    }

    /// <summary>Throws if a given correction is wrong, and otherwise says what the list then gives.</summary>
    private string TryOnList(ReadingOptions given, ReadingOptions before)
    {
        if (ExamineUnlessLocked(_corrections) is not { } report)
        {
            Remarks.Warn(
                $"'{_path}' needs a password, so the corrections are stored unchecked. Check them with {ScriptText.GetLayout(_path)} -Password (Read-Host -AsSecureString)"
            );
            return "";
        }

        if (report.Reading.Refusal is { } refusal)
        {
            // Choosing another sheet may well give one whose columns have yet to be named.
            var choosesList = given.Worksheet is not null || given.Table is not null;
            if (!RefusalsThatNeedMore.Contains(refusal.Id) || (!choosesList && IsReadable(before)))
            {
                throw refusal.Advising("The corrections are not stored.").ToException();
            }

            Remarks.Warn($"The corrections are stored, but the list needs more. {refusal.Message}");
        }

        if (report.FaultOf(given) is { } fault)
        {
            throw fault.ToException();
        }

        var chores = report.Lists.Sum(list => list.Rows.Count(read => !read.Row.IsRejected));
        return $", which gives {Wording.Count(chores, "chore")}";
    }

    private bool IsReadable(ReadingOptions options)
    {
        try
        {
            return ChoreFile.Examine(_path, options).Reading.Refusal is null;
        }
        catch (ProblemException)
        {
            return false;
        }
    }

    // A password is never taken along with corrections, so that none can end up in their file.
    private ReadingReport? ExamineUnlessLocked(ReadingOptions options)
    {
        try
        {
            return ChoreFile.Examine(_path, options);
        }
        catch (ProblemException exception) when (exception.Problem.Id == nameof(Problems.PasswordRequired))
        {
            return null;
        }
    }
}
