using System.IO.Compression;
using System.Text;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

// History files outlive versions of the module. Never edit these literals: a later format gets its own.
public class MemoryFormatTests
{
    private const string Version1 = """
        {"result":{"tasks":[{"row":{"id":1,"name":"Bins","period":14,"firstDue":null,"lastPerformed":"2025-01-09","lastNotified":null,
        "created":"2025-01-01","details":"","notificationsEnabled":true,"notificationTime":null,"notificationPeriod":null},
        "tags":["Sam"],"log":[2,739259,"glass"]}],"tags":[{"id":1,"name":"Sam","position":0,"role":"None"}],
        "links":[{"id":1,"taskId":1,"tagId":1}],"orphans":[],"marks":{"tasks":1,"tags":1,"links":1,"log":10002}},
        "tasks":[{"heir":1,"aliases":[],"values":[{"field":"Period","text":"7","isRecent":true,"lostConflict":false}],"tags":[],"log":[1,739252]}],"tags":[],
        "inputs":[{"fingerprint":8696267962031209920,"marks":{"tasks":1,"tags":1,"links":1,"log":2},
        "lastTask":{"id":1,"name":"Bins","created":"2025-01-01"},"lastLogged":{"id":2,"taskId":1,"date":"2025-01-09","note":"glass"}},
        {"fingerprint":1742206367345255415,"marks":{"tasks":1,"tags":1,"links":1,"log":2},
        "lastTask":{"id":1,"name":"Bins","created":"2025-01-01"},"lastLogged":{"id":2,"taskId":1,"date":"2025-01-09","note":"glass"}}],
        "namedBase":8696267962031209920}
        """;

    private const string StateRows = """
        {"tasks":[[1,"Bins",7,null,"2025-01-09",null,"2025-01-01","",1,null,null]],"tags":[[1,"Sam",0,"None"]],
        "tasktags":[[1,1,1]],"taskKeys":[[1,4294967297]],"tagKeys":[[1,4294967298]],"logs":[[1,739252,1,7,"glass"]]}
        """;

    private readonly Phone _old = new Phone().Add("Bins", 7, "Sam").Complete("Bins", 1).Complete("Bins", 8, "glass");

    [Fact]
    public void A_state_is_stored_in_the_documented_format()
    {
        var rows = _old.As("").Rows.WithKeys(Keys.None, stateId: 1);

        using var json = new StreamReader(
            new GZipStream(new MemoryStream(SnapshotJson.Write(rows, rows.Keys)), CompressionMode.Decompress)
        );

        Assert.Equal(StateRows.ReplaceLineEndings(""), json.ReadToEnd());
    }

    [Fact]
    public void A_memory_of_the_first_release_serves_the_next_merge()
    {
        var memory = LastMergeJson.Read(Zip(Version1));
        var loaded = new Phone(memory.Result.ToHousehold());

        var merge = MergeAfter(memory, _old.As("old"), loaded.Untag("Bins", "Sam").As("new"));

        var result = new Phone(merge.Result.ToHousehold());
        Assert.Equal(14, result["Bins"].Period);
        Assert.Equal([8], result.Days("Bins"));
        Assert.Empty(result.Links);
        Assert.True(merge.Exports.Single(export => export.Side.Path == "old").IsMerged);
    }

    [Fact]
    public void Its_tombstones_hold_for_a_phone_that_never_loaded_that_result()
    {
        var merge = MergeAfter(LastMergeJson.Read(Zip(Version1)), _old.Complete("Bins", 15).As("behind"));

        var result = new Phone(merge.Result.ToHousehold());
        Assert.Equal(14, result["Bins"].Period);
        Assert.Equal([8, 15], result.Days("Bins"));
        Assert.Equal(["Added Completion: Bins"], merge.Lines.Select(line => line.ToString()));
    }

    [Fact]
    public void Unreadable_dates_and_odd_notes_survive()
    {
        var phone = new Phone().Add("Bins").Complete("Bins", 1, "\"\0🧹");
        phone.Log.Add(new(2, 1, StoredDate.Parse("last May"), ""));
        var rows = phone.As("").Rows;

        var read = SnapshotJson.Read(SnapshotJson.Write(rows, Keys.None), rows.Counters);

        Assert.Equal(phone.Log, read.ToHousehold().Log.ReadAll());
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("""{"result":null,"tasks":[],"tags":[],"inputs":[],"namedBase":null}""")]
    [InlineData("""{"tasks":[{"log":["note"]}],"logs":[["note"]]}""")]
    public void Anything_else_is_damage(string text)
    {
        foreach (var bytes in new[] { Zip(text), Encoding.UTF8.GetBytes(text) })
        {
            Assert.Throws<DamagedStateException>(() => LastMergeJson.Read(bytes));
            Assert.Throws<DamagedStateException>(() => MergeMemoryJson.Read(bytes));
            Assert.Throws<DamagedStateException>(() => SnapshotJson.Read(bytes, default));
        }
    }

    private static Merge MergeAfter(LastMerge memory, params Side[] inputs) =>
        Merge.Run(new MergeRequest(new Side("desk", memory.Result), inputs), OlderHistory.AfterMerge(memory, []));

    private static byte[] Zip(string text)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, CompressionMode.Compress))
        {
            zipped.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
