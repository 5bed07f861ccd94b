using CsCheck;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Syncing;

[Trait("Category", "Long")]
public class SheetPropertyTests
{
    private static readonly DateOnly Today = new(2025, 12, 1);

    private static readonly Gen<ChoreRow> Chore = Gen.Select(
        Gen.OneOfConst(
            "Dust",
            "dust",
            "Mop",
            "=1+1",
            "007",
            "1-2",
            "🧹",
            "Total",
            "Kitchen",
            "Name",
            "a, \"b\"",
            "_x0041_",
            "-"
        ),
        Gen.OneOfConst(0, 1, 7, 10, 30, 36_500),
        Gen.OneOfConst<string[]?>(null, ["Alex"], ["Alex", "Sam"], ["Mum & Dad"]),
        Gen.OneOfConst(null, "Kitchen", "Hall, upstairs"),
        Gen.OneOfConst<string[]?>(null, ["chores"], ["chores", "a;b"], ["27\" screen", "=x"]),
        Gen.Int[0, 400].Nullable(),
        Gen.OneOfConst(null, "two\nlines", "bell\a", " padded ", "+44", "crlf\r\nend"),
        (name, period, owners, room, tags, ago, details) =>
            new ChoreRow
            {
                Name = name,
                Period = period,
                Owners = owners,
                Room = room,
                Tags = tags,
                LastPerformed = ago is null ? null : Today.AddDays(-ago.Value),
                Details = details,
            }
    );

    private static readonly Gen<Edit> AnyEdit = Gen.Select(
        Gen.Bool,
        Gen.Int[0, 20],
        Gen.Enum<EditKind>(),
        Gen.Int[1, 3],
        (inSheet, index, kind, value) => new Edit(inSheet, index, kind, value)
    );

    private enum EditKind
    {
        Rename,
        Period,
        Note,
        Complete,
        Add,
        Delete,
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("csv")]
    public void Export_then_load_changes_nothing(string extension) =>
        Gen.Select(Chore.Array[1, 8], Chore.Array[1, 8])
            .Check(
                chores =>
                {
                    using var folder = new TempFolder();
                    var path = folder.File($"Chores.{extension}");
                    var household = Change(Household.Empty, draft => Add(draft, chores.Item1));
                    Create(path, household);
                    Assert.True(Load(path, household).IsEmpty);

                    household = Change(household, draft => Add(draft, chores.Item2));
                    Export(path, household);
                    Assert.True(Load(path, household).IsEmpty);
                    Assert.False(Export(path, household));
                },
                count: 40
            );

    [Theory]
    [InlineData(null)]
    [InlineData(SyncSide.Sheet)]
    [InlineData(SyncSide.Database)]
    public void Sync_converges(SyncSide? prefer) =>
        Gen.Select(Chore.Array[3, 6], AnyEdit.Array[1, 6].Array[2])
            .Check(
                story =>
                {
                    using var folder = new TempFolder();
                    var book = new KeptBook(folder.File("Chores.xlsx"));
                    var household = Change(Household.Empty, draft =>
                        Add(draft, story.Item1.Select(chore => chore with { Owners = null, Room = null }))
                    );
                    Create(book.Path, household);
                    foreach (var edits in story.Item2)
                    {
                        household = edits
                            .Where(edit => !edit.InSheet)
                            .Aggregate(household, (before, edit) => Change(before, edit.Apply));
                        book.Edit(sheet =>
                            edits
                                .Where(edit => edit.InSheet)
                                .ToList()
                                .ForEach(edit => edit.Apply(sheet.Table("Chores")))
                        );
                        var first = Sync(book.Path, ref household, prefer);
                        var bytes = File.ReadAllBytes(book.Path);
                        var second = Sync(book.Path, ref household, prefer);

                        Assert.Equal(bytes, File.ReadAllBytes(book.Path));
                        Assert.Equal(
                            first.Where(result => result.Target is null).Select(Describe),
                            second.Select(Describe)
                        );
                        AssertAgreement(book.Path, household, second);
                    }
                },
                count: 15
            );

    private static string Describe(RegularlySyncResult result) =>
        $"{result.Action} {result.Id} {result.Property} {result.SheetValue} {result.DatabaseValue}";

    // Whatever is not reported is the same on both sides.
    private static void AssertAgreement(string path, Household household, IReadOnlyList<RegularlySyncResult> reported)
    {
        var open = reported.Select(result => result.Id).ToHashSet();
        Assert.Equal(
            household
                .Tasks.Where(task => !open.Contains(task.Id))
                .Select(task =>
                    (task.Id, task.Name, task.Period, task.LastPerformed.Day, task.Details.Trim().ReplaceLineEndings())
                ),
            Read(path)
                .Lists[0]
                .Rows.Select(row => row.Row)
                .Where(row => !open.Contains(row.Id!.Value))
                .OrderBy(row => row.Id)
                .Select(row =>
                    (
                        row.Id!.Value,
                        row.Name!,
                        row.Period!.Value,
                        row.LastPerformed,
                        (row.Details ?? "").Trim().ReplaceLineEndings()
                    )
                )
        );
    }

    private static void Add(Draft draft, IEnumerable<ChoreRow> chores) =>
        RowLoader.Load(draft, [.. chores.Select(chore => new TaskEdit(null, chore))]);

    // As a database does, the result never gives out an id twice.
    private static Household Change(Household household, Action<Draft> edit)
    {
        var draft = new Draft(household, Today);
        draft.Log.Open(household.Tasks.Select(task => task.Id));
        edit(draft);
        return After(draft);
    }

    private static Household After(Draft draft)
    {
        var household = draft.Stored;
        draft.Log.Open(household.Tasks.Select(task => task.Id));
        var edited = draft.Edited();
        var ids = Enum.GetValues<Table>().ToDictionary(table => table, table => household.Log.HighestId(table) + 50);
        return new(
            edited.Tasks,
            edited.Tags,
            edited.Links,
            new MemoryLog([.. draft.Log.Rows.All.OrderBy(entry => entry.Id)], ids)
        );
    }

    private static ChoreFile Read(string path)
    {
        var remarks = new Remarks();
        var file = ChoreFile.Read(path, new ReadingOptions(), remarks);
        Assert.Empty(remarks.Errors);
        return file;
    }

    private static void Create(string path, Household household) =>
        new OutputFile(path, () => { }).Write(stream =>
            NewSheet.WriterFor(path, new ReadingOptions())(NewList.Of(household, household.Tasks, Today), stream)
        );

    private static ChangeSet Load(string path, Household household)
    {
        var draft = new Draft(household, Today);
        var rows = Read(path).Lists[0].Rows.Select(row => row.Row).ToList();
        Assert.Equal(household.Tasks.Count, rows.Count);
        RowLoader.Load(
            draft,
            [.. rows.Zip(RowMatcher.Match(household, rows, IdTrust.Judge, draft.Remarks), TaskEdit.For)]
        );
        return draft.Changes();
    }

    private static bool Export(string path, Household household)
    {
        using var sheet = new ExistingSheet(Read(path), forget: false);
        var options = new ExportOptions(household.Tasks, DatabasePast.Unknown);
        return Save(sheet, new ListExport(sheet.Kept, household, Today, options, new Remarks()).Plan());
    }

    private static IReadOnlyList<RegularlySyncResult> Sync(string path, ref Household household, SyncSide? prefer)
    {
        using var sheet = new ExistingSheet(Read(path), forget: false);
        var plan = ListSync.Plan(sheet.Kept, household, Today, new SyncOptions { Prefer = prefer });
        Save(sheet, plan.Sheet);
        household = After(plan.Edits);
        return plan.Results;
    }

    private static bool Save(ExistingSheet sheet, ListChanges changes)
    {
        using var file = sheet.Steps(changes).Count > 0 ? sheet.Prepare(changes) : null;
        file?.PublishAsNewVersion();
        return file is not null;
    }

    /// <summary>The values are few, so that the two sides often collide, agree, and go back to an old one.</summary>
    private sealed record Edit(bool InSheet, int Index, EditKind Kind, int Value)
    {
        private string Name => $"Chore {Value}";

        public void Apply(Draft draft)
        {
            var tasks = draft.Stored.Tasks;
            var task = tasks[Index % tasks.Count];
            Action edit = Kind switch
            {
                EditKind.Rename => () => draft.TaskRows.Update(task with { Name = Name }),
                EditKind.Period => () => draft.TaskRows.Update(task with { Period = Value }),
                EditKind.Note => () => draft.TaskRows.Update(task with { Details = new string('x', Value - 1) }),
                EditKind.Complete => () => draft.Log.Add(task.Id, Today.AddDays(-Value)),
                EditKind.Delete when tasks.Count > 1 => () => draft.RemoveTasks([task.Id]),
                _ => () => Add(draft, [new ChoreRow { Name = Name, Period = Value }]),
            };
            edit();
        }

        public void Apply(ClosedXML.Excel.IXLTable table)
        {
            var row = table.DataRange.Row(1 + (Index % table.DataRange.RowCount()));
            Action edit = Kind switch
            {
                EditKind.Rename => () => row.Field("Name").Value = Name,
                EditKind.Period => () => row.Field("Period").Value = Value,
                EditKind.Note => () => row.Field("Details").Value = new string('x', Value - 1),
                EditKind.Complete => () => row.Field("LastPerformed").Value = Today.AddDays(-Value).ToDateTime(),
                EditKind.Delete when table.DataRange.RowCount() > 1 => () => row.Delete(),
                _ => () =>
                    KeptBook.Type(table.DataRange.LastRow()!.InsertRowsBelow(1).First().Cell(2), $"{Name}|{Value}"),
            };
            edit();
        }
    }
}
