using System.Globalization;
using System.Text.Json;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Data.Phones;

/// <summary>
/// The phones that a database's history knows. Undo leaves the list alone, as it does the phones' files.
/// </summary>
internal static class PhoneList
{
    private const string MemoryName = "phones";

    /// <summary>A damaged list is an empty one: each phone joins it again on its next trip.</summary>
    public static List<Phone> ReadPhones(this DatabaseSession session) =>
        ZippedJson.Read(session.History.ReadMemory(MemoryName), root => ReadPhones(root, session.Path)) ?? [];

    public static void WritePhones(this DatabaseSession session, IEnumerable<Phone> phones)
    {
        var bytes = ZippedJson.Write(json =>
        {
            json.WriteRows("phones", phones, ValuesOf);
            json.WriteRows("more", phones, phone =>
                [RememberedPath.Relative(phone.Path, session.Path), phone.IsShared.ToString()]
            );
        });
        if (!bytes.SequenceEqual(session.History.ReadMemory(MemoryName)))
        {
            session.History.WriteMemory(MemoryName, bytes);
        }
    }

    public static void RenameOwnerOfPhones(this DatabaseSession session, RenamedOwner owner) =>
        session.RenameOwnersOfPhones(new OwnerRenames([owner]));

    public static void RenameOwnersOfPhones(this DatabaseSession session, OwnerRenames renames)
    {
        if (!renames.IsEmpty && session.ReadPhones() is [_, ..] phones)
        {
            session.WritePhones(phones.ConvertAll(phone => phone.After(renames)));
        }
    }

    /// <summary>The phones as scripts see them, each with the changes that wait for it.</summary>
    public static List<RegularlyPhone> Describe(this DatabaseSession session, List<Phone> phones)
    {
        if (phones.Count == 0)
        {
            return [];
        }

        var rows = Snapshot.Of(session.Household);
        return new StateStore(session).WithGraph(rows, (graph, _) =>
        {
            var backlog = new Backlog(graph, rows);
            return phones.ConvertAll(phone => new RegularlyPhone(session.Path, phone, backlog.Of(phone)));
        });
    }

    private static object?[] ValuesOf(Phone phone) =>
        [
            phone.Path,
            phone.Name,
            phone.Owner,
            phone.ExportedAt?.ToString("O", CultureInfo.InvariantCulture),
            phone.HadLoaded?.ToString(),
            phone.Export,
            phone.GivenStamp,
            .. phone.Written.Cast<object>(),
        ];

    // A list that version 1.1 wrote has no "more".
    private static List<Phone> ReadPhones(JsonElement root, string database)
    {
        var phones = root.List("phones", ReadPhone);
        return root.TryGetProperty("more", out var more)
            ? [.. phones.Select((phone, index) => With(phone, more[index]))]
            : phones;

        Phone With(Phone phone, JsonElement row) =>
            phone with
            {
                Path = RememberedPath.Find(phone.Path, row[0].GetString(), database),
                IsShared = row[1].ValueEquals(bool.TrueString),
            };
    }

    private static Phone ReadPhone(JsonElement row) =>
        new(Path: row[0].GetString() ?? "", Name: row[1].GetString() ?? "")
        {
            Owner = row[2].GetString(),
            ExportedAt = row[3].IsNull() ? null : row[3].GetDateTimeOffset(),
            HadLoaded = row[4].IsNull() ? null : row[4].ValueEquals(bool.TrueString),
            Export = row[5].GetInt64(),
            GivenStamp = row[6].IsNull() ? null : row[6].GetInt64(),
            Written = [.. row.EnumerateArray().Skip(7).Select(bytes => bytes.GetInt64())],
        };
}
