using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Files.Sheets.Writing.Workbooks;

namespace RegularlyPS.Tests.Syncing;

public class FormulaTests
{
    [Theory]
    [InlineData("A1+$B2*C$3-$D$4", "A3+$B4*C$3-$D$4")]
    [InlineData("SUM(A1:B2,C:C,3:4)", "SUM(A3:B4,C:C,5:6)")]
    [InlineData("sum(a1:b2)", "sum(A3:B4)")]
    [InlineData("'Q1 A1'!A1&\"A1 \"\"B2\"\"\"", "'Q1 A1'!A3&\"A1 \"\"B2\"\"\"")]
    [InlineData("LOG10(A1)+Q1!A1+1E5+my.A1+ZZZ1", "LOG10(A3)+Q1!A3+1E5+my.A1+ZZZ1")]
    [InlineData("Tab1[[#This Row],[Q1]]+Tab1[It''s ']A1]", "Tab1[[#This Row],[Q1]]+Tab1[It''s ']A1]")]
    public void A_copied_formula_moves_only_its_relative_references(string formula, string expected) =>
        Assert.Equal(expected, Formulas.Copy(formula, rows: 2));

    [Theory]
    [InlineData("'Sam''s list'!C10", "'Sam''s list'!C12")]
    [InlineData("SUM('Sam''s list'!C4:C9)", "SUM('Sam''s list'!C4:C11)")]
    [InlineData("SUM('Sam''s list'!C7:C9)", "SUM('Sam''s list'!C7:C9)")]
    [InlineData("SUM('Sam''s list'!C4:C1048576)", "SUM('Sam''s list'!C4:C1048576)")]
    [InlineData("'Sam''s list'!C9+'Sam''s list'!K10", "'Sam''s list'!C9+'Sam''s list'!K10")]
    [InlineData("C10+Other!C10+'[1]Sam''s list'!C10", "C10+Other!C10+'[1]Sam''s list'!C10")]
    public void References_from_another_sheet_follow_a_growing_list(string formula, string expected)
    {
        var growth = new Growth(
            "Sam's list",
            CellRange.Parse("B4:G9"),
            Count: 2,
            Pushed: CellRange.Parse("B10:G1048576")
        );

        Assert.Equal(expected, growth.Rewrite(formula, home: "Summary", growth.Widen));
    }
}
