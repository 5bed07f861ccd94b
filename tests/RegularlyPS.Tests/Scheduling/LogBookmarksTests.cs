using RegularlyPS.Data;
using RegularlyPS.Domain.Changes;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Scheduling;

/// <summary>A log that is long enough for bookmarks. Its first entries are all that a skipped, shared task has.</summary>
public sealed class LogBookmarksTests : IDisposable
{
    private static readonly DateOnly Today = new(2027, 3, 1);

    private readonly TempFolder _folder = new();

    public LogBookmarksTests()
    {
        Sql.Execute(
            Path,
            $"""
            BEGIN; {Sql.AppSchema}
            INSERT INTO tasks (name, period, lastperformed, created, details, notifications_enabled)
                VALUES ('Mop', 7, '2027-02-10', '', '', 1), ('Dust', 1, '2020-01-01', '', '', 1);
            INSERT INTO tags (tagname, position) VALUES ('Ana', 0), ('Bo', 1);
            INSERT INTO tasktags (taskid, tagid) VALUES (1, 1), (1, 2);
            INSERT INTO log (taskid, entrydate, note) VALUES
                (1, '2027-02-10', 'Wet'), (1, '2027-01-01', '[by Bo]'), (1, '2027-02-01', '[by Bo]'), (1, '2027-02-03', '[by Ana]');
            WITH RECURSIVE counted(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted WHERE n < 31000)
            INSERT INTO log (taskid, entrydate, note) SELECT 2, '2020-01-01', '' FROM counted;
            COMMIT
            """
        );
        using var session = DatabaseSession.ForWriting(Path, Observer.Silent);
        var draft = new Draft(session.Household, Today);
        draft.Log.Open([1]);
        ScheduleEdits.Skip(draft, 1);
        draft.Tags.SetRole(1, TagRole.Owner);
        draft.Tags.SetRole(2, TagRole.Owner);
        session.Apply(draft.Changes(), "Test", Today);
        session.Commit();
    }

    private string Path => _folder.File("regularly.db");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("SELECT 1", "2027-02-10 Bo")]
    [InlineData("INSERT INTO log (taskid, entrydate, note) VALUES (1, '2027-02-20', '[by Bo]')", "2027-02-20 Ana")]
    [InlineData("DELETE FROM log WHERE _id = 1", "2027-02-03 Bo")]
    [InlineData("UPDATE log SET entrydate = '2026-01-01' WHERE _id = 1", "2027-02-03 Bo")]
    [InlineData("UPDATE log SET note = '[by Cyd]' WHERE _id = 4", "2027-02-10 Ana")]
    public void A_list_follows_what_another_program_does_to_the_log(string edit, string expected)
    {
        EditUnnoticed(edit);

        Assert.Equal(expected, Listed());
    }

    [Fact]
    public void A_list_reads_only_the_bookmarked_entries_and_does_without_damaged_bookmarks()
    {
        EditUnnoticed("UPDATE log SET entrydate = '2027-02-25' WHERE _id = 2");
        Assert.Equal("2027-02-10 Bo", Listed());

        Sql.Execute(Path + ".history", "UPDATE memories SET content = x'00' WHERE name = 'bookmarks'");
        Assert.Equal("2027-02-25 Ana", Listed());
    }

    [Fact]
    public void A_list_follows_an_export_with_any_edit_that_is_copied_over_the_database()
    {
        var export = _folder.File("export.db");
        File.Copy(Path, export);
        Sql.Execute(export, "UPDATE log SET entrydate = '2027-02-25' WHERE _id = 2");
        File.SetLastWriteTimeUtc(export, DateTime.UtcNow.AddHours(-1));

        File.Copy(export, Path, overwrite: true);

        Assert.Equal("2027-02-25 Ana", Listed());
    }

    // As on a file system whose times are too coarse to show the edit.
    private void EditUnnoticed(string sql)
    {
        var written = File.GetLastWriteTimeUtc(Path);
        Sql.Execute(Path, sql);
        File.SetLastWriteTimeUtc(Path, written);
    }

    private string Listed()
    {
        using var session = DatabaseSession.ForReading(Path, Observer.Silent);
        var household = session.HouseholdToList();
        return $"{household.Tasks[0].LastPerformed} {household.TurnsOf(1, Today)[0]}";
    }
}
