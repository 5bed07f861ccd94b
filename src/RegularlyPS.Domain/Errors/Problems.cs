using System.Runtime.CompilerServices;

namespace RegularlyPS.Domain.Errors;

/// <summary>
/// The catalogue of errors, a file for each subject. A method's name is its error id, which scripts rely on.
/// A message names the cause and says what to do next.
/// </summary>
internal static partial class Problems
{
    private static Problem Make(ProblemKind kind, object? target, string message, [CallerMemberName] string id = "") =>
        new(id, kind, message, target);
}
