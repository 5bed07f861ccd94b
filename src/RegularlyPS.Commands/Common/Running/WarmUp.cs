using System.Management.Automation;
using RegularlyPS.Data;
using RegularlyPS.Files.Reports.Html;
using RegularlyPS.Files.Sheets.Writing.Workbooks;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// In a new process, most of a command's time goes into compiling code for its first use. So while a command does its
/// first steps, another core rehearses the later ones in memory. No rehearsal writes a file.
/// </summary>
public sealed class WarmUp : IModuleAssemblyInitializer
{
    private static readonly HashSet<string> Queued = [];
    private static Task _last = Task.CompletedTask;

    /// <summary>Loads SQLite while PowerShell finishes the import.</summary>
    public void OnImport() => Queue(nameof(OnImport), () => Rehearsal.Read());

    internal static void ForWrite() => Queue(nameof(ForWrite), () => Rehearsal.Write());

    internal static void ForLoad() => Queue(nameof(ForLoad), () => Rehearsal.Load());

    internal static void ForMerge() => Queue(nameof(ForMerge), () => Rehearsal.Merge());

    internal static void ForWorkbook(string path) => Queue(nameof(ForWorkbook), () => WorkbookRehearsal.Edit(path));

    internal static void ForHtmlReport() => Queue(nameof(ForHtmlReport), HtmlReport.Rehearse);

    // Each rehearsal runs once, and after those before it, so that they never take the command's own core. Whatever
    // goes wrong in one is left for the real work to meet and report.
    private static void Queue(string name, Action rehearse)
    {
        lock (Queued)
        {
            if (Environment.ProcessorCount > 1 && Queued.Add(name))
            {
                _last = _last.ContinueWith(_ => rehearse(), TaskScheduler.Default);
            }
        }
    }
}
