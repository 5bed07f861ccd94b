using System.IO.Compression;
using System.Text;
using CsCheck;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

public class MemoryFormatTests
{
    // Never edit this: a later format gets a literal of its own, and must still read this one.
    private const string Literal = """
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

    [Fact]
    public void A_memory_reads_back_as_it_was_written() =>
        Gen.Int.Check(
            seed =>
            {
                var simulation = new Simulation(seed);
                for (var round = 0; round < 3; round++)
                {
                    simulation.Live();
                    simulation.Load(simulation.Desk.Merge(simulation.Export(percentStale: 20)), percentForgetful: 20);
                }

                var (written, read) = (
                    simulation.Desk.Memory!,
                    MergeMemoryJson.Read(MergeMemoryJson.Write(simulation.Desk.Memory!))!
                );

                Assert.True(written.Result.HasSameRows(read.Result));
                Assert.Equal(written.Result.Marks, read.Result.Marks);
                Assert.Equal(written.Inputs, read.Inputs);
                Assert.Equal(Flatten(written), Flatten(read));
            },
            count: 20
        );

    // History files outlive versions of the module, so a renamed property or a changed fingerprint must fail here.
    [Fact]
    public void The_format_is_the_documented_one()
    {
        var start = new Phone().Add("Bins", 7, "Sam").Complete("Bins", 1).Complete("Bins", 8, "glass");
        var desk = new Desk();
        desk.Merge(start.Copy().SetPeriod("Bins", 14).Uncomplete("Bins", 1), start, start);

        using var json = new StreamReader(
            new GZipStream(new MemoryStream(MergeMemoryJson.Write(desk.Memory!)), CompressionMode.Decompress)
        );

        Assert.Equal(Literal.ReplaceLineEndings(""), json.ReadToEnd());
    }

    [Fact]
    public void A_memory_of_the_first_release_serves_the_next_merge()
    {
        var memory = MergeMemoryJson.Read(Zip(Literal.ReplaceLineEndings("")))!;
        var old = new Phone().Add("Bins", 7, "Sam").Complete("Bins", 1).Complete("Bins", 8, "glass");
        var loaded = new Phone(memory.Result.ToHousehold());

        var merge = Merge.Run(
            [loaded.As("desk") with { IsDestination = true }, old.As("old"), loaded.Untag("Bins", "Sam").As("new")],
            memory: memory
        );

        var result = new Phone(merge.Result.ToHousehold());
        Assert.Equal(14, result["Bins"].Period);
        Assert.Equal([8], result.Days("Bins"));
        Assert.Empty(result.Links);
        Assert.True(merge.Sides.Single(side => side.Path == "old").Descent.IsSpent);
        Assert.Equal([new("Period", "7", IsRecent: true, LostConflict: false)], Assert.Single(memory.Tasks).Values);
    }

    [Fact]
    public void Unreadable_dates_and_odd_notes_survive()
    {
        var phone = new Phone().Add("Bins").Complete("Bins", 1, "\"\0🧹");
        phone.Log.Add(new(2, 1, StoredDate.Parse("last May"), ""));
        var desk = new Desk();
        desk.Merge(phone, phone);

        Assert.Equal(
            phone.Log,
            MergeMemoryJson.Read(MergeMemoryJson.Write(desk.Memory!))!.Result.ToHousehold().Log.ReadAll()
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("""{"result":null,"tasks":[],"tags":[],"inputs":[],"namedBase":null}""")]
    [InlineData("""{"tasks":[{"log":["note"]}]}""")]
    public void Anything_else_is_no_memory(string text)
    {
        Assert.Null(MergeMemoryJson.Read(Zip(text)));
        Assert.Null(MergeMemoryJson.Read(Encoding.UTF8.GetBytes(text)));
    }

    private static byte[] Zip(string text)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, CompressionMode.Compress))
        {
            zipped.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    private static IEnumerable<object?> Flatten(MergeMemory memory) =>
        memory
            .Tasks.Concat(memory.Tags)
            .SelectMany(past => (object?[])[past.Heir, .. past.Aliases, .. past.Values, .. past.Tags, .. past.Log]);
}
