using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Reading;

/// <summary>Writes real files and reads them.</summary>
public abstract class ReadingTest : IDisposable
{
    private readonly TempFolder _folder = new();

    protected ReadingTest() => CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("en-US");

    private protected Remarks Remarks { get; private set; } = new();

    private protected IEnumerable<string> ErrorIds => Remarks.Errors.Select(problem => problem.Id);

    /// <summary>The kinds of the warnings, with a space between.</summary>
    private protected string Warned => WarningKinds.Of(Remarks.Warnings);

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static byte[] Workbook(Action<XLWorkbook> build)
    {
        using var workbook = new XLWorkbook();
        using var stream = new MemoryStream();
        build(workbook);
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    /// <summary>Fills cells from lines of text with a bar between cells. Numbers become numbers.</summary>
    private protected static IXLRange Fill(IXLWorksheet sheet, string corner, string text)
    {
        var (top, lines) = (sheet.Cell(corner), text.Split('\n').Select(line => line.Split('|')).ToList());
        foreach (var (line, row) in lines.Select((line, row) => (line, row)))
        {
            foreach (
                var (cell, column) in line.Select((cell, column) => (cell, column)).Where(entry => entry.cell != "")
            )
            {
                sheet.Cell(top.Address.RowNumber + row, top.Address.ColumnNumber + column).Value = double.TryParse(
                    cell,
                    CultureInfo.InvariantCulture,
                    out var number
                )
                    ? number
                    : cell;
            }
        }

        return sheet.Range(
            top,
            sheet.Cell(
                top.Address.RowNumber + lines.Count - 1,
                top.Address.ColumnNumber + lines.Max(line => line.Length) - 1
            )
        );
    }

    /// <summary>Each chore as <c>Room/Name=Period</c>.</summary>
    private protected static string Summary(IEnumerable<ChoreRow> rows) =>
        string.Join(", ", rows.Select(row => $"{(row.Room is null ? "" : $"{row.Room}/")}{row.Name}={row.Period}"));

    /// <summary>As <see cref="Summary"/>, with each chore's owners after it.</summary>
    private protected static string WithOwners(IEnumerable<ChoreRow> rows) =>
        string.Join(", ", rows.Select(row => $"{Summary([row])} {string.Join('+', row.Owners ?? [])}".TrimEnd()));

    private protected List<ChoreRow> ReadMarkdown(string text)
    {
        File.WriteAllText(_folder.File("Chores.md"), text);
        var lists = Answer.Read(_folder.File("Chores.md"), new(), Remarks = new()).Lists;
        Assert.Empty(Remarks.Errors);
        return [.. lists.SelectMany(list => list.Rows).Select(row => row.Row)];
    }

    private protected ChoreFile Open(byte[] content, ReadingOptions? options = null)
    {
        File.WriteAllBytes(_folder.File("Chores.xlsx"), content);
        return Answer.Read(_folder.File("Chores.xlsx"), options ?? new(), Remarks = new());
    }

    private protected List<ChoreRow> Read(byte[] content, ReadingOptions? options = null) =>
        [
            .. Open(content, options)
                .Lists.SelectMany(list => list.Rows)
                .Select(row => row.Row)
                .Where(row => !row.IsRejected),
        ];

    private protected List<ChoreRow> Read(string text, ReadingOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    private protected string Refusal(byte[] content, ReadingOptions? options = null) =>
        Assert.Throws<ProblemException>(() => Open(content, options)).Problem.Id;

    private protected void AssertRowsOrOurError(byte[] content, string name = "Chores.xlsx")
    {
        File.WriteAllBytes(_folder.File(name), content);
        var thrown = Record.Exception(() => ChoreFile.Read(_folder.File(name), new(), new Remarks()));
        Assert.True(thrown is null or ProblemException, thrown?.ToString());
    }

    private protected void AssertReads(string text, string chores, string warnings = "")
    {
        Assert.Equal(chores, Summary(Read(text)));
        Assert.Empty(Remarks.Errors);
        Assert.Equal(warnings, Warned);
    }
}
