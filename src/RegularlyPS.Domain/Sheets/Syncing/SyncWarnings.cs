using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What a sync has to say besides its results.</summary>
internal sealed class SyncWarnings(Pairing pairing, Remarks remarks)
{
    /// <summary>A day that was typed under Due, put nothing off, and is now written over.</summary>
    public void OfReplacedDue(RowPair pair, RowSync? sync, string due)
    {
        var typed = pair.Sheet[ChoreField.Due];
        var isIgnored = pair.IsEdited(ChoreField.Due) && sync?.FlowOf(ChoreField.Due) != Flow.ToDatabase;
        if (isIgnored && typed != "" && typed != due)
        {
            remarks.Warn(
                $"{pair.Place}: Due {typed} is replaced by {FieldValues.Show(ChoreField.Due, due)}. "
                    + "Only a later day puts a task off, in a row whose period and last completion are untouched."
            );
        }
    }

    public void OfHeldDays(StaleExportPolicy staleExport)
    {
        var names = pairing.Rows.Where(staleExport.HoldsDay).Select(pair => $"'{pair.Task!.Name}'").ToList();
        if (names.Count > 0)
        {
            remarks.Warn(
                $"The database lacks the last completion of {Wording.List(names)}, and may be an older export. "
                    + "The sheet keeps what it has until -Prefer settles the conflicts."
            );
        }
    }

    /// <summary>Once for each word such as "Both", and only where the cell is new or has changed.</summary>
    public void OfOwnerWords()
    {
        var read = pairing.Rows.Where(pair => pair.OwnerWarning is not null && !pair.IsUntouched(ChoreField.Owner));
        foreach (var pair in read.DistinctBy(pair => pair.OwnerWarning))
        {
            remarks.Warn(pair.Chore.At(pair.OwnerWarning!));
        }
    }

    /// <param name="wanted">The stored tasks that get a row if they have none.</param>
    /// <param name="taskIds">Each row's task, now that the rows are in the draft.</param>
    public void OfLikelyRenames(IReadOnlyList<TaskRow> wanted, IReadOnlyList<long?> taskIds, Household household)
    {
        var newIds = new Dictionary<ChoreRow, long>(ReferenceEqualityComparer.Instance);
        foreach (var (pair, taskId) in pairing.Rows.Zip(taskIds))
        {
            if (pair is { LacksTask: true, Remembered: null } && taskId is { } id)
            {
                newIds[pair.Chore] = id;
            }
        }

        foreach (var rename in LikelyRenames.Among([.. newIds.Keys], pairing.Unlisted(wanted), household))
        {
            remarks.Warn(rename.Warning(newIds[rename.Row]));
        }
    }
}
