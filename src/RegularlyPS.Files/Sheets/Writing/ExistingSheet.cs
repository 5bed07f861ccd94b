using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing.Delimited;
using RegularlyPS.Files.Sheets.Writing.Workbooks;

namespace RegularlyPS.Files.Sheets.Writing;

/// <summary>A household's list, read in order to be updated in place.</summary>
internal sealed class ExistingSheet : IDisposable
{
    private readonly ChoreFile _file;
    private readonly IListFile _cells;
    private readonly IReadOnlyList<ListMemory> _memories;
    private readonly ListMemory? _stored;

    /// <param name="forget">Start afresh, as if there were no memory.</param>
    public ExistingSheet(ChoreFile file, bool forget)
    {
        _file = file;
        var list = WritableLists.In(file);
        _memories = file.Memory.Lists();
        _stored = ListMemory.For(list, _memories, name => file.FindSheet(name) is not null);
        _cells = file.Text is { } text ? new TextList(text, list) : new WorkbookList(file, list);
        Kept = new(list, forget ? null : _stored, _cells);
    }

    public string Path => _file.Path;

    public KeptList Kept { get; }

    // A workbook from an older module gets its reading at the next write, and at once if the headers do not tell it.
    private bool MustStoreReading =>
        _stored is { Reading: null } && Kept.List.Reading is not { Corrections.Map.Count: 0, Guesses.Count: 0 };

    /// <summary>What saving the changes would do, in words. Nothing, if the file would stay as it is.</summary>
    public IReadOnlyList<string> Steps(ListChanges changes)
    {
        var keepsMemory = _file.Text is not null || (changes.Memory.SaysTheSameAs(_stored) && !MustStoreReading);
        if (changes.Edit.IsEmpty && keepsMemory)
        {
            return [];
        }

        var steps = changes.Steps.DefaultIfEmpty("remember what both sides hold");
        if (CopyPath(changes) is { } copy)
        {
            steps = steps.Prepend($"keep a copy as {System.IO.Path.GetFileName(copy)}");
        }

        return [.. steps.Select(step => $"{System.IO.Path.GetFileName(Path)}: {step}")];
    }

    /// <summary>Writes the updated file beside the old one, which it replaces when it is published.</summary>
    /// <param name="force">Disregard an owner file that a spreadsheet program has left.</param>
    public TemporaryFile Prepare(ListChanges changes, bool force = false)
    {
        var prepared = new OutputFile(Path, _file.ThrowIfCancelled) { Force = force }.Prepare(stream =>
            Write(changes, stream)
        );
        try
        {
            if (CopyPath(changes) is { } copy)
            {
                new OutputFile(copy, _file.ThrowIfCancelled) { AsPrivateAs = Path }.Write(stream =>
                    stream.Write(_file.Content)
                );
            }

            return prepared;
        }
        catch
        {
            prepared.Dispose();
            throw;
        }
    }

    public void Dispose() => _cells.Dispose();

    private void Write(ListChanges changes, Stream stream)
    {
        var otherLists = _memories.Where(memory => !ReferenceEquals(memory, _stored));
        _cells.Save(changes.Edit, [.. otherLists, changes.Memory], stream);
        CheckReading(changes.Edit, stream);
        if (!HoldsWhatWasRead(Path))
        {
            throw Problems.SheetChangedMeanwhile(Path).ToException();
        }
    }

    // A text file remembers no reading. Its counts are told from days by the values around them, so writing one row can
    // change what another means.
    private void CheckReading(ListEdit edit, Stream written)
    {
        if (_file.Text is null || !edit.MayChangeReading)
        {
            return;
        }

        var content = new byte[written.Length];
        written.Position = 0;
        written.ReadExactly(content);
        if (_file.With(content).Lists is [var list] && edit.FirstMisread(list) is { } row)
        {
            throw Problems.PeriodsWouldBeMisread(Path, row.Row.Name ?? $"row {row.Number}").ToException();
        }
    }

    // A list that has no memory is copied before it is changed, and no copy is ever replaced. A text file never has a
    // memory, so it gets a further copy only when someone's typing is at stake.
    private string? CopyPath(ListChanges changes)
    {
        if (Kept.Memory is not null)
        {
            return null;
        }

        for (var number = 1; ; number++)
        {
            var mark = number == 1 ? "original" : $"original.{number}";
            var copy = System.IO.Path.ChangeExtension(Path, mark + System.IO.Path.GetExtension(Path));
            if (!System.IO.Path.Exists(copy))
            {
                return copy;
            }

            if (!changes.ReplacesTyping || HoldsWhatWasRead(copy))
            {
                return null;
            }
        }
    }

    private bool HoldsWhatWasRead(string path)
    {
        try
        {
            return SheetFiles.Load(path, _file.ThrowIfCancelled).AsSpan().SequenceEqual(_file.Content);
        }
        catch (ProblemException)
        {
            return false;
        }
    }
}
