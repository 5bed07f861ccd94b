using RegularlyPS.Data.App;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Data.Phones;

/// <summary>
/// The second half of a trip: writes the database over each export. The history learns what each file will hold before
/// any is replaced, so that the next trip knows our files wherever this one was cut short.
/// </summary>
internal sealed class Delivery(string databasePath, Observer observer, Remarks remarks)
{
    /// <summary>Gives the paths that now hold the result. What went wrong with the others is in the remarks.</summary>
    public HashSet<string> Run(IReadOnlyList<(Phone Phone, ExportFile File)> phones)
    {
        try
        {
            var (upToDate, prepared) = Prepare(phones);
            var replaced = prepared.Where(pair => Replace(pair.Phone, pair.File));
            return [.. upToDate, .. replaced.Select(pair => pair.Phone.Path)];
        }
        finally
        {
            foreach (var (_, file) in phones)
            {
                file.DiscardReplacement();
            }
        }
    }

    private (List<string> UpToDate, List<(Phone Phone, ExportFile File)> Prepared) Prepare(
        IReadOnlyList<(Phone Phone, ExportFile File)> phones
    )
    {
        using var session = DatabaseSession.ForWriting(databasePath, observer);
        var stamp = IdCounters.Highest(session.Connection, Table.Log);
        var everyPhone = phones
            .Select(pair => pair.Phone)
            .Concat(session.ReadPhones())
            .DistinctBy(phone => phone.Name)
            .OrderBy(phone => phone.Name, Names.Comparer)
            .ToList();

        var copies = new PhoneCopies(session);
        var upToDate = new List<string>();
        var prepared = new List<(Phone Phone, ExportFile File)>();
        foreach (var (phone, file) in phones)
        {
            if (phone.GivenStamp == stamp && phone.Written.LastOrDefault() == file.BytesFingerprint)
            {
                upToDate.Add(phone.Path);
                continue;
            }

            var index = everyPhone.IndexOf(phone);
            var bytes = copies.For(index);
            if (remarks.Try(place: null, () => file.PrepareReplacement(bytes, observer)))
            {
                everyPhone[index] = phone.Given(stamp, Fingerprint.OfBytes(bytes));
                prepared.Add((phone, file));
            }
        }

        session.WritePhones(everyPhone);
        session.Commit();
        return (upToDate, prepared);
    }

    private bool Replace(Phone phone, ExportFile file)
    {
        var isReplaced = false;
        if (remarks.Try(place: null, () => isReplaced = file.TryReplace(observer)) && !isReplaced)
        {
            remarks.Warn(TripWarnings.ChangedMeanwhile(phone));
        }

        return isReplaced;
    }
}
