namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>
/// How good a split is. Within the tolerance, fewer moves win and evenness breaks a tie. Outside it, evenness wins and
/// fewer moves break a tie.
/// </summary>
internal readonly record struct SplitScore(int Moves, double Imbalance, double Tolerance)
{
    /// <summary>Imbalances that differ by less are the same sum, added up in another order.</summary>
    public const double Rounding = 1e-9;

    public bool IsWithinTolerance => Imbalance <= Tolerance + Rounding;

    public bool Beats(SplitScore other) => Imbalance <= other.ImbalanceToBeatIt(Moves);

    /// <summary>The most imbalance with which this many moves beat this split; negative if none will do.</summary>
    public double ImbalanceToBeatIt(int moves)
    {
        if (moves < Moves)
        {
            return Math.Max(Tolerance, Imbalance) + Rounding;
        }

        if (moves > Moves && IsWithinTolerance)
        {
            return -1;
        }

        return Imbalance - Rounding;
    }
}
