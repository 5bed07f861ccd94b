namespace RegularlyPS.Tests.Reading;

/// <summary>A test on files that are not part of the project. It is skipped without them.</summary>
public sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = string.IsNullOrEmpty(Folder) ? "REGULARLYPS_CORPUS is not set." : null;

    public static string? Folder => Environment.GetEnvironmentVariable("REGULARLYPS_CORPUS");
}
