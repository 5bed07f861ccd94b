using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Data.Phones;

/// <summary>A household's <see cref="Routine"/> in its history file. Undo leaves it alone.</summary>
internal static class RoutineMemory
{
    private const string MemoryName = "routine";

    public static Routine ReadRoutine(this DatabaseSession session) =>
        ZippedJson.Read(session.History.ReadMemory(MemoryName), root =>
        {
            var sheet = root.Text("sheet");
            return new Routine(
                sheet is null ? null : RememberedPath.Find(sheet, root.Text("relative"), session.Path),
                root.List("said", notice => notice[0].GetInt64()),
                root.List("postponed", warning => warning[0].GetString() ?? "")
            );
        }) ?? Routine.None;

    /// <summary>Writes it in a transaction of its own.</summary>
    public static void Remember(Routine routine, string database, Observer observer)
    {
        var bytes = ZippedJson.Write(json =>
        {
            json.WriteString("sheet", routine.Sheet);
            json.WriteString(
                "relative",
                routine.Sheet is null ? null : RememberedPath.Relative(routine.Sheet, database)
            );
            json.WriteRows("said", routine.Said, notice => [notice]);
            json.WriteRows("postponed", routine.Postponed, warning => [warning]);
        });
        using var session = DatabaseSession.ForWriting(database, observer);
        session.History.WriteMemory(MemoryName, bytes);
        session.Commit();
    }
}
