using ClosedXML.Excel;

namespace RegularlyPS.TestKit;

/// <summary>Edits a large workbook as its owner might.</summary>
public static class Typist
{
    public static void RaiseEveryTenth(string path, string column)
    {
        using var workbook = new XLWorkbook(path);
        foreach (
            var cell in workbook
                .Worksheet(1)
                .Column(column)
                .CellsUsed()
                .Where(cell => cell.Value.IsNumber && cell.Address.RowNumber % 10 == 5)
                .ToList()
        )
        {
            cell.Value = cell.GetDouble() + 2;
        }

        workbook.Save();
    }
}
