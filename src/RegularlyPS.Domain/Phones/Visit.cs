using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>One phone's part in a trip.</summary>
internal sealed record Visit(Phone Phone, Side Side)
{
    /// <summary>The file is one that we wrote, and nobody has rewritten it.</summary>
    public bool IsOurFile => Side.StandsFor is not null;

    /// <summary>Another file of this trip holds the same work, so this one may not be this phone's.</summary>
    public bool IsInDoubt { get; init; }

    /// <param name="bytes">The fingerprint of the file at its path.</param>
    /// <param name="known">All the phones, since a file that we wrote may have been moved to this path.</param>
    public static Visit Of(Phone phone, Side side, long bytes, IEnumerable<Phone> known)
    {
        var writtenFor = known.FirstOrDefault(other => other.Written.Contains(bytes));
        var isNewHere = phone.Written.Length == 0 && phone.ExportedAt is null;
        if (isNewHere && writtenFor is not null)
        {
            phone = writtenFor with { Path = phone.Path, Name = phone.Name, Owner = phone.Owner };
        }

        side = side with
        {
            Name = phone.Name,
            Owner = phone.Owner,
            StandsFor = writtenFor is null ? null : phone.Export,
        };
        return new Visit(phone, side);
    }

    /// <summary>The visit with what the merge has learnt of the phone.</summary>
    public Visit After(Merge merge)
    {
        if (IsOurFile)
        {
            return this;
        }

        var export = merge.Exports.Single(export => export.Side.Path == Side.Path);
        var phone = Phone with { Export = export.State.Fingerprint };
        if (IsNewestOfPhone(export, merge.States))
        {
            var hadLoaded = Phone.GivenStamp is { } stamp ? Side.Rows.Counters.Log >= stamp : (bool?)null;
            phone = phone with { ExportedAt = Side.FileTime, HadLoaded = hadLoaded };
        }

        return this with
        {
            Phone = phone,
            IsInDoubt = export.IsInDoubt,
        };
    }

    // An export that was merged before counts only if the trip that merged it was cut short before it could note that.
    private bool IsNewestOfPhone(Export export, StateGraph states)
    {
        if (export.IsInDoubt)
        {
            return false;
        }

        var isLastFromPath = states.States.LastOrDefault(state => state.Source == Side.Path) == export.State;
        return export.IsNew || Phone.ExportedAt is null || (isLastFromPath && Phone.Export != export.State.Fingerprint);
    }
}
