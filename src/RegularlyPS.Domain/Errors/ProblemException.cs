namespace RegularlyPS.Domain.Errors;

/// <summary>Ends the work on one item, one file or the whole command, depending on who catches it.</summary>
internal sealed class ProblemException(Problem problem, Exception? cause = null) : Exception(problem.Message, cause)
{
    public Problem Problem => problem;
}
