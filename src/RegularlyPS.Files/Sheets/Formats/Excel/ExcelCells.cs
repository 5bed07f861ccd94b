using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;
using CellError = RegularlyPS.Domain.Sheets.Grids.CellError;
using ErrorCode = ExcelDataReader.CellError;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>The sheets and cells of a workbook, read by ExcelDataReader. An .xls file has no package.</summary>
internal sealed class ExcelCells(SheetSource source, ExcelPackage? package)
{
    private const int LastRow = 1_048_576;
    private const int NoCell = -1;

    private readonly Dictionary<int, CellFormat?> _formats = [];
    private byte[] _content = package?.Zip.Content ?? source.Content;
    private IExcelDataReader? _reader;
    private bool _isRepaired;

    private bool Is1904 => package?.Is1904 ?? false;

    private IExcelDataReader Reader => _reader ??= CreateReader();

    public List<WorkbookSheet> Sheets() => Repairing(ListSheets);

    private static string ErrorText(ErrorCode code) =>
        code switch
        {
            ErrorCode.NULL => "#NULL!",
            ErrorCode.DIV0 => "#DIV/0!",
            ErrorCode.VALUE => "#VALUE!",
            ErrorCode.REF => "#REF!",
            ErrorCode.NAME => "#NAME?",
            ErrorCode.NUM => "#NUM!",
            ErrorCode.GETTING_DATA => "#GETTING_DATA",
            _ => "#N/A",
        };

    private IExcelDataReader CreateReader()
    {
        // .xls needs the old code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        // The library finds merged cells only in a pass of its own, which takes nearly as long as reading does.
        var configuration = new ExcelReaderConfiguration
        {
            Password = source.Password,
            SinglePassMode = package is { MayHaveMerges: false },
        };
        try
        {
            return ExcelReaderFactory.CreateReader(new MemoryStream(_content), configuration);
        }
        catch (InvalidPasswordException exception)
        {
            var problem = source.Password is null
                ? Problems.PasswordRequired(source.Path)
                : Problems.WrongPassword(source.Path);
            throw problem.ToException(exception);
        }
    }

    // The library refuses control characters in XML. If those are the trouble, it gets a copy that spells them out.
    private T Repairing<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException) when (package is not null && !_isRepaired)
        {
            _content = ControlCharacters.SpellOut(package.Zip);
            (_reader, _isRepaired) = (null, true);
            return read();
        }
    }

    private List<WorkbookSheet> ListSheets()
    {
        var sheets = new List<WorkbookSheet>();
        for (var position = 0; position < Reader.ResultsCount; position++)
        {
            var part = package?.SheetPart(position);
            if (package is null || part is not null)
            {
                sheets.Add(CurrentSheet(position, part));
            }

            Reader.NextResult();
        }

        return sheets;
    }

    private WorkbookSheet CurrentSheet(int position, string? part)
    {
        var name = StoredCells.Unescape(Reader.Name ?? "");
        var isHidden = Reader.VisibleState is "hidden" or "veryhidden";
        return new(name, isHidden, part is null ? [] : package!.TablesOn(part), Read);

        Grid Read(int mostRows) =>
            Damage.Guard(source.Path, () => Repairing(() => ReadSheet(name, position, part, mostRows)));
    }

    private Grid ReadSheet(string name, int position, string? part, int mostRows)
    {
        if (part is not null && !package!.Zip.Has(part))
        {
            throw new InvalidDataException("The library would take a missing sheet for an empty one.");
        }

        var reader = Reader;
        reader.Reset();
        for (var skipped = 0; skipped < position; skipped++)
        {
            reader.NextResult();
        }

        using var stored = package is { IsBinary: false } ? new StoredCells(package, part!) : null;
        var grid = new GridBuilder(source.Path, name);
        for (var row = 1; grid.RowCount < mostRows && reader.Read(); row++)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(row, LastRow);
            source.ThrowIfCancelled?.Invoke();
            for (int index = 0, width = reader.FieldCount; index < width; index++)
            {
                grid.Add(row, index + 1, ReadCell(reader, row, index, stored));
            }
        }

        foreach (var merge in reader.MergeCells ?? [])
        {
            grid.Merge(new(merge.FromRow + 1, merge.FromColumn + 1, merge.ToRow + 1, merge.ToColumn + 1));
        }

        return grid.Build() with
        {
            Is1904 = Is1904,
        };
    }

    private object? ReadCell(IExcelDataReader reader, int row, int index, StoredCells? stored)
    {
        var value = reader.GetValue(index);
        return value switch
        {
            string or bool => value,
            double number => Format()?.Apply(number, Is1904) ?? value,
            int whole => Number(whole),
            DateTime moment => Formatted(WithUsualDayZero(moment)),

            // The library parses text in a cell that is formatted as a date or time, guessing which part is the day.
            DateTimeOffset moment => stored?.TextAt(row, index + 1) ?? Formatted(moment.DateTime),
            TimeSpan duration => stored?.TextAt(row, index + 1) ?? Number(duration.TotalDays),

            _ when reader.GetCellError(index) is { } code => new CellError(ErrorText(code)),
            _ when reader.GetNumberFormatIndex(index) == NoCell => null,
            _ => stored?.ErrorAt(row, index + 1),
        };

        CellFormat? Format() => FormatOf(reader, index);

        object Number(double number) => Format()?.Apply(number, Is1904) ?? number;

        object Formatted(object plain) => Format()?.Apply(plain) ?? plain;
    }

    // A time of day, or a reference to an empty cell, lies on day 0. The library counts that day as Excel shows it.
    private DateTime WithUsualDayZero(DateTime moment)
    {
        var dayZero = Is1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 31);
        return moment.Date == dayZero ? Dates.Zero.ToDateTime(TimeOnly.FromDateTime(moment)) : moment;
    }

    private CellFormat? FormatOf(IExcelDataReader reader, int index)
    {
        var id = reader.GetNumberFormatIndex(index);
        if (!_formats.TryGetValue(id, out var format))
        {
            // With no culture the library gives the code as it is stored.
            _formats[id] = format = CellFormat.Of(id, reader.GetNumberFormatString(index, provider: null));
        }

        return format;
    }
}
