using RegularlyPS.Data;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Merging;

public class WholeLogTests
{
    [Theory]
    [InlineData("(9000, 2, '2025-03-01', 'a, b')")]
    [InlineData("(9000, 2, 'soon, or not', '')")]
    [InlineData("(9000, 2, '2025-03-01', 'a' || char(30) || 'b')")]
    [InlineData("(9000, 2.5, '2025-03-01', '')")]
    [InlineData("(-4, 2, '', '')")]
    [InlineData("(9223372036854775807, 2, '2025-03-01 08:00', 'last')")]
    public void The_whole_log_reads_as_its_rows_do_one_by_one(string oddRow)
    {
        using var folder = new TempFolder();
        var path = folder.File("regularly.db");
        Sql.Execute(
            path,
            $"""
            BEGIN; {Sql.AppSchema}
            WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < 4500)
            INSERT INTO log SELECT id, id % 7, date('2020-01-01', id || ' days'), iif(id % 5, '', 'note ' || id) FROM ids;
            INSERT INTO log VALUES (8000, 1, '2025-03-02', '[not done: skipped]'), {oddRow};
            COMMIT
            """
        );
        using var session = DatabaseSession.ForReading(path, Observer.Silent);
        var log = session.Household.Log;

        var whole = log.ReadAll();

        Assert.Equal(4501, whole.Count);
        Assert.Equal(log.ReadEntries(whole.Select(row => row.Id).ToHashSet()), whole);
    }
}
