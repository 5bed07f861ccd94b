using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>Files that are kept beside a database rather than lost.</summary>
internal static class SideFiles
{
    public static string SetAside(string path, string label) => Keep(path, label, aside => File.Move(path, aside));

    public static string KeepCopy(string path, string label) => Keep(path, label, aside =>
        {
            var partial = aside + ".tmp";
            try
            {
                File.Copy(path, partial, overwrite: true);
                File.Move(partial, aside);
            }
            finally
            {
                File.Delete(partial);
            }
        });

    /// <summary>Runs a file operation, turning its failure into an error about <paramref name="path"/>.</summary>
    public static void Explain(string path, Action operation)
    {
        try
        {
            operation();
        }
        catch (UnauthorizedAccessException exception)
        {
            throw Problems.FileReadOnly(path).ToException(exception);
        }
        catch (Exception exception) when (exception is IOException or ArgumentOutOfRangeException)
        {
            throw Problems.FileUnwritable(path, exception.Message).ToException(exception);
        }
    }

    private static string Keep(string path, string label, Action<string> keep)
    {
        var aside = $"{path}.{label}-{DateTime.Now.ToString("yyyyMMdd-HHmmss-fff", CultureInfo.InvariantCulture)}";
        Explain(path, () => keep(aside));
        return aside;
    }
}
