using System.Text;

namespace RegularlyPS.Tests.Reading;

public class XlsTests : ReadingTest
{
    [Fact]
    public void An_error_cell_is_an_error_for_its_row_and_blank_under_Due()
    {
        byte[] content =
        [
            .. Record(0x0209, 0, 3, 0x10, 0, 0, 0),
            .. Label(0, 0, "Task"),
            .. Label(0, 1, "Days"),
            .. Label(0, 2, "Due"),
            .. Label(1, 0, "Mop"),
            .. Record(0x0205, 1, 0, 1, 0, 0, 0, 0x2A, 1),
            .. Label(2, 0, "Dust"),
            .. Record(0x0206, 2, 0, 1, 0, 0, 0, 2, 0, 0x07, 0, 0, 0, 0xFF, 0xFF, 0, 0, 0, 0),
            .. Label(3, 0, "Air"),
            .. Label(3, 1, "7"),
            .. Record(0x0205, 3, 0, 2, 0, 0, 0, 0x0F, 1),
            .. Record(0x000A),
            0,
        ];
        Assert.Equal("Air=7", Summary(Read(content)));
        Assert.Equal(["ErrorCell", "ErrorCell"], ErrorIds);
        Assert.Matches("B2.*#N/A", Remarks.Errors[0].Message);
        Assert.Matches("B3.*#DIV/0!", Remarks.Errors[1].Message);
    }

    private static byte[] Label(byte row, byte column, string text) =>
        Record(0x0204, [row, 0, column, 0, 0, 0, (byte)text.Length, 0, .. Encoding.ASCII.GetBytes(text)]);

    private static byte[] Record(int kind, params byte[] body) =>
        [(byte)kind, (byte)(kind >> 8), (byte)body.Length, 0, .. body];
}
