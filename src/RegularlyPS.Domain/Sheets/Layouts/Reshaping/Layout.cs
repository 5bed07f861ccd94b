namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>How well cells fit a layout, the worst first.</summary>
internal enum LayoutFit
{
    None,

    /// <summary>They can be read so, but only if -Layout asks for it.</summary>
    Possible,

    /// <summary>They have its form. That beats a plain list, unless another layout fits as well.</summary>
    Likely,

    /// <summary>Their words say so too.</summary>
    Sure,
}

/// <summary>One way to read a header and the rows below it.</summary>
internal abstract class Layout
{
    public abstract ChoreLayout Kind { get; }

    public abstract LayoutFit Fit { get; }

    /// <summary>The same chores with a row for each, and their periods in a column.</summary>
    public abstract Block ToPlainList();
}
