namespace RegularlyPS.Domain.Errors;

/// <summary>
/// The errors and warnings of work that goes on regardless. The cmdlet reports them once no file is locked.
/// </summary>
internal sealed class Remarks
{
    private readonly List<Problem> _errors = [];
    private readonly List<string> _warnings = [];

    public IReadOnlyList<Problem> Errors => _errors;

    public IReadOnlyList<string> Warnings => _warnings;

    public void Error(Problem problem) => _errors.Add(problem);

    public void Warn(string message) => _warnings.Add(message);

    public void Add(Remarks other)
    {
        _errors.AddRange(other._errors);
        _warnings.AddRange(other._warnings);
    }

    /// <summary>Does the work on one item, and notes its problem if it has one.</summary>
    public bool Try(string? place, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (ProblemException exception)
        {
            Error(exception.Problem.At(place));
            return false;
        }
    }
}
