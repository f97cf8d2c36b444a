using ER.Cli;

namespace ER.Tests.Cli;

public class HugePagesTests
{
    [Fact]
    public void Only_large_private_writable_ranges_that_no_file_backs_are_chosen()
    {
        string[] map =
        [
            "7f0000000000-7f0004000000 rw-p 00000000 00:00 0 ",
            "7f0004000000-7f0004100000 rw-p 00000000 00:00 0 ",
            "7f1000000000-7f2000000000 ---p 00000000 00:00 0 ",
            "7f2000000000-7f2004000000 rw-s 00000000 00:01 0 ",
            "7f3000000000-7f3004000000 rw-p 00000000 fe:00 1234    /data/my - file",
            "7ffc00000000-7ffc04000000 rw-p 00000000 00:00 0       [stack]",
        ];

        Assert.Equal([(0x7f0000000000UL, 64UL << 20)], HugePages.LargeRanges(map));
    }
}
