using System.Management.Automation;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class WorksheetCompleterAttribute() : ArgumentCompleterAttribute(typeof(WorksheetNames))
{
    private sealed class WorksheetNames : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line)
        {
            foreach (var sheet in line.Files.SelectMany(path => ChoreFile.SheetsOf(path, line.ThrowIfCancelled)))
            {
                var name = sheet.Name ?? "";
                yield return new Offer(name, sheet.IsHidden ? $"{name} (hidden)" : name);
            }
        }
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class ColumnCompleterAttribute() : ArgumentCompleterAttribute(typeof(ColumnTitles))
{
    private sealed class ColumnTitles : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            from path in line.Files
            let options = new CorrectionsFile(path, line.ThrowIfCancelled).Under(
                new() { ThrowIfCancelled = line.ThrowIfCancelled }
            )
            from layout in ChoreFile.Examine(path, options).Layouts([])
            from column in layout.Columns
            select new Offer(column.Header == "" ? column.Letter : column.Header, column.ToString());
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TableCompleterAttribute() : ArgumentCompleterAttribute(typeof(TableNames))
{
    private sealed class TableNames : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line)
        {
            foreach (var sheet in line.Files.SelectMany(path => ChoreFile.SheetsOf(path, line.ThrowIfCancelled)))
            {
                foreach (var table in sheet.Tables)
                {
                    yield return new Offer(table.Name, $"{table.Name}: {sheet.Name}!{table.Range}");
                }
            }
        }
    }
}
