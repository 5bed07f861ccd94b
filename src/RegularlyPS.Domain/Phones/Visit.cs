using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>One phone's part in a trip.</summary>
internal sealed record Visit(Phone Phone, Side Side)
{
    /// <summary>The file is one that we wrote, and nobody has rewritten it.</summary>
    public bool IsOurFile => Side.StandsFor is not null;

    /// <summary>Another file of this trip holds the same work, so this one may not be this phone's.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>The file is in WAL mode, and its write-ahead log has not come with it.</summary>
    public bool LacksWal { get; init; }

    /// <summary>The merge has found no work in the file that the database lacked.</summary>
    public bool HasNothingNew { get; init; }

    /// <summary>The file at the phone's path now holds the result.</summary>
    public bool IsDelivered { get; init; }

    /// <summary>
    /// Android keeps the newest changes in the write-ahead log. Quadrant Two Do builds a new file for each export.
    /// </summary>
    public bool MayLackNewestTicks => LacksWal && HasNothingNew && !ExportNames.IsDated(Side.Path);

    /// <param name="bytes">The fingerprint of the file at its path.</param>
    /// <param name="known">All the phones, since a file that we wrote may have been moved to this path.</param>
    public static Visit Of(Phone phone, Side side, long bytes, IEnumerable<Phone> known)
    {
        var writtenFor = known.FirstOrDefault(other => other.Written.Contains(bytes));
        var isNewHere = phone.Written.Length == 0 && phone.ExportedAt is null;
        if (isNewHere && writtenFor is not null)
        {
            phone = writtenFor with
            {
                Path = phone.Path,
                Name = phone.Name,
                Owner = phone.Owner,
                IsShared = phone.IsShared,
            };
        }

        side = side with
        {
            Name = phone.Name,
            Owner = phone.Owner,
            StandsFor = writtenFor is null ? null : phone.Export,
            IsDatedLater = known.Any(last =>
                last.Name == phone.Name && ExportNames.DayOf(last.Path) < ExportNames.DayOf(side.Path)
            ),
        };
        return new Visit(phone, side);
    }

    public Visit OwnedBy(string owner) =>
        this with
        {
            Phone = Phone with { Owner = owner },
            Side = Side with { Owner = owner },
        };

    public Visit WithOwnTicks(IReadOnlySet<long> entryIds) => this with { Side = Side with { OwnEntries = entryIds } };

    /// <summary>The visit with what the merge has learnt of the phone.</summary>
    public Visit After(Merge merge)
    {
        var phone = Phone.After(merge.RenamedOwners);
        if (IsOurFile)
        {
            // After an Undo, the file brings back the work of the export that it stands for.
            return this with { Phone = phone, HasNothingNew = merge.Lines.All(line => line.Source != Side.Path) };
        }

        var export = merge.Exports.Single(export => export.Side.Path == Side.Path);
        phone = phone with { Export = export.State.Fingerprint };
        if (IsNewestOfPhone(export, merge.States))
        {
            var hadLoaded = Phone.GivenStamp is { } stamp ? export.State.Counters.Log >= stamp : (bool?)null;
            phone = phone with { ExportedAt = Side.FileTime, HadLoaded = hadLoaded };
        }

        return this with
        {
            Phone = phone,
            IsInDoubt = export.IsInDoubt,
            HasNothingNew = export.IsMerged || export.Work == 0,
        };
    }

    // An export that was merged before counts only if the trip that merged it was cut short before it could note that.
    private bool IsNewestOfPhone(Export export, StateGraph states)
    {
        if (export.IsInDoubt)
        {
            return false;
        }

        var isLastFromPath = states.States.LastOrDefault(state => state.Source == Side.Source) == export.State;
        return export.IsNew || Phone.ExportedAt is null || (isLastFromPath && Phone.Export != export.State.Fingerprint);
    }
}
