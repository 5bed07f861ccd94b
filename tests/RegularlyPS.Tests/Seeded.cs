using CsCheck;

namespace RegularlyPS.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same values in every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> values, Action<T> property, int count = 200)
    {
        for (var seed = 1u; seed <= count; seed++)
        {
            values.Sample(property, seed: new PCG(1, seed * 0x9E3779B97F4A7C15UL).ToString(), iter: 1, threads: 1);
        }
    }
}
