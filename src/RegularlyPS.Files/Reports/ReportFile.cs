using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Reports;

/// <summary>
/// Where a report goes. It replaces a file, but never a database, and someone's workbook only when forced.
/// </summary>
internal sealed record ReportFile(OutputFile Output, bool NoClobber)
{
    public string Path => Output.Path;

    public string Extension
    {
        get
        {
            var extension = System.IO.Path.GetExtension(Path).ToLowerInvariant();
            return extension == ".htm" ? ".html" : extension;
        }
    }

    /// <summary>Throws unless the file can be written, and has one of these extensions.</summary>
    public void Check(params string[] extensions)
    {
        CheckReplaceable();
        if (!extensions.Contains(Extension))
        {
            throw Problems.UnknownReportFormat(Path, string.Join(" or ", extensions)).ToException();
        }
    }

    public void Write(Action<Stream> write)
    {
        CheckReplaceable();
        Output.Write(write);
    }

    private void CheckReplaceable()
    {
        Output.CheckReplaceable();
        if (!File.Exists(Path))
        {
            return;
        }

        if (NoClobber)
        {
            Output.CheckAbsent();
        }

        if (!Output.Force && ForeignWorkbook.IsAt(Output))
        {
            throw Problems.ForeignWorkbook(Path).ToException();
        }
    }
}
