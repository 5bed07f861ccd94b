using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Version 2 of the merge memory: what merges remember besides the states.</summary>
internal static class MergeMemoryJson
{
    /// <summary>Each version has a row of its own, so that no release overwrites one that it does not know.</summary>
    public const string Name = "merge 2";

    public static byte[] Write(MergeMemory memory) =>
        ZippedJson.Write(json =>
        {
            json.WritePairs("aliases", memory.Aliases.Targets);
            json.WriteRows("lostValues", memory.LostValues, lost => [lost.Key, lost.Field, lost.Winner, lost.Loser]);
        });

    public static MergeMemory Read(byte[] bytes) => ZippedJson.Read(bytes, root =>
        {
            var lostValues = root.List("lostValues", lost => new LostValue(
                lost[0].GetInt64(),
                lost[1].GetString() ?? "",
                lost[2].GetString(),
                lost[3].GetInt64()
            ));
            return new MergeMemory(new Aliases(root.Pairs("aliases")), lostValues);
        }) ?? throw new DamagedStateException();
}
