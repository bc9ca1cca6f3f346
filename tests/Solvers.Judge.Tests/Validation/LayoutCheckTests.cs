using System.Text;
using Solvers.Judge.Validation;

namespace Solvers.Judge.Tests.Validation;

public class LayoutCheckTests
{
    // The blanks before the text move it across the edges of a block and of the buffer.
    [Theory]
    [InlineData("0\n10 -20", true)]
    [InlineData("0\r\r\n100\t 0 \n", true)]
    [InlineData("0\n10 020", false)]
    [InlineData("00\n10 20", false)]
    [InlineData("0\n10 -0", false)]
    [InlineData("0\n10 +2", false)]
    [InlineData("0\n10\f20", false)]
    [InlineData("0 10\n20", false)]
    [InlineData("0\n10 20\n0", false)]
    public void The_result_is_the_same_wherever_the_text_starts(string text, bool passes)
    {
        foreach (int blanks in Enumerable.Range(0, 40).Concat(Enumerable.Range(16_360, 40)))
        {
            var input = new Trickle(Encoding.ASCII.GetBytes(new string(' ', blanks) + text), piece: 1000);
            LayoutCheck.Passes(input, [1, 2]).Should().Be(passes, $"{blanks} blanks come first");
        }
    }
}
