namespace Solvers.Cli.Tests.Processes.Habits;

/// <summary>In each language, a function "answers" that solves hurdles. A habit adds the way it is called.</summary>
internal static class Solutions
{
    /// <summary>It is C89 and C++ at once, reads standard input, and prints.</summary>
    public const string C = """

        #include <stdio.h>
        static int least(int a, int b) { return a < b ? a : b; }
        static void answers(void) {
            int cases, n, m, i, f, p[110][5], rest[111][111];
            if (scanf("%d", &cases) != 1) return;
            while (cases-- && scanf("%d %d", &n, &m) == 2) {
                for (i = 0; i < 5 * n; i++) if (scanf("%d", &p[i / 5][i % 5]) != 1) return;
                for (i = n; i >= 0; i--) for (f = 0; f <= m; f++) {
                    rest[i][f] = i == n ? 0
                        : least(p[i][1] + rest[i + 1][f], p[i][2] + rest[i + 1][least(m, f + p[i][4])]);
                    if (i < n && f >= p[i][3]) rest[i][f] = least(rest[i][f], p[i][0] + rest[i + 1][f - p[i][3]]);
                }
                printf("%d\n", rest[0][m]);
            }
        }

        """;

    public const string Python = """

        import os, sys
        def answers(text):
            numbers = map(int, text.split())
            for _ in range(next(numbers)):
                n, m = next(numbers), next(numbers)
                rest = [0] * (m + 1)
                for a, b, c, x, y in reversed([[next(numbers) for _ in range(5)] for _ in range(n)]):
                    rest = [min(b + rest[f], c + rest[min(m, f + y)], a + rest[f - x] if f >= x else 10**9)
                            for f in range(m + 1)]
                print(rest[m])

        """;

    public const string JavaScript = """

        function answers(text, print = console.log) {
            const numbers = String(text).trim().split(/\s+/).map(Number).reverse();
            const take = count => numbers.splice(-count).reverse();
            for (let [cases] = take(1); cases > 0; cases--) {
                const [n, m] = take(2);
                let rest = Array(m + 1).fill(0);
                for (const [a, b, c, x, y] of Array.from({ length: n }, () => take(5)).reverse())
                    rest = rest.map((same, f) =>
                        Math.min(b + same, c + rest[Math.min(m, f + y)], f >= x ? a + rest[f - x] : 1e9));
                print(rest[m]);
            }
        }

        """;

    /// <summary>A member of a class.</summary>
    public const string Java = """

        static void answers() {
            java.util.Scanner in = new java.util.Scanner(System.in);
            for (int cases = in.nextInt(); cases > 0; cases--) {
                int n = in.nextInt(), m = in.nextInt();
                int[][] p = new int[n][5], rest = new int[n + 1][m + 1];
                for (int i = 0; i < 5 * n; i++) p[i / 5][i % 5] = in.nextInt();
                for (int i = n - 1; i >= 0; i--) for (int f = 0; f <= m; f++) {
                    rest[i][f] = Math.min(p[i][1] + rest[i + 1][f], p[i][2] + rest[i + 1][Math.min(m, f + p[i][4])]);
                    if (f >= p[i][3]) rest[i][f] = Math.min(rest[i][f], p[i][0] + rest[i + 1][f - p[i][3]]);
                }
                System.out.println(rest[0][m]);
            }
        }

        """;

    public const string Kotlin = """

        fun answers() {
            val input = java.util.Scanner(System.`in`)
            repeat(input.nextInt()) {
                val n = input.nextInt()
                val m = input.nextInt()
                var rest = IntArray(m + 1)
                for ((a, b, c, x, y) in List(n) { IntArray(5) { input.nextInt() } }.asReversed())
                    rest = IntArray(m + 1) { f ->
                        minOf(b + rest[f], c + rest[minOf(m, f + y)], if (f >= x) a + rest[f - x] else 999999)
                    }
                println(rest[m])
            }
        }

        """;

    /// <summary>A member of a class, or a local function.</summary>
    public const string CSharp = """

        static void answers(string text) {
            var numbers = new Queue<int>(text.Split().Where(word => word != "").Select(int.Parse));
            int[] Take(int count) => Enumerable.Range(0, count).Select(_ => numbers.Dequeue()).ToArray();
            for (int cases = numbers.Dequeue(); cases > 0; cases--) {
                int n = numbers.Dequeue(), m = numbers.Dequeue();
                int[] rest = new int[m + 1];
                foreach (int[] p in Take(5 * n).Chunk(5).Reverse())
                    rest = rest.Select((same, f) => new[] {
                        p[1] + same, p[2] + rest[Math.Min(m, f + p[4])], f >= p[3] ? p[0] + rest[f - p[3]] : 999999,
                    }.Min()).ToArray();
                Console.WriteLine(rest[m]);
            }
        }

        """;

    public const string Rust = """

        fn answers() {
            let mut text = String::new();
            std::io::Read::read_to_string(&mut std::io::stdin(), &mut text).unwrap();
            let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
            for _ in 0..numbers.next().unwrap() {
                let (n, m) = (numbers.next().unwrap(), numbers.next().unwrap());
                let mut rest = vec![0; m + 1];
                for p in numbers.by_ref().take(5 * n).collect::<Vec<_>>().chunks(5).rev() {
                    rest = (0..m + 1).map(|f| {
                        let fast = if f >= p[3] { p[0] + rest[f - p[3]] } else { 999999 };
                        fast.min(p[1] + rest[f]).min(p[2] + rest[m.min(f + p[4])])
                    }).collect();
                }
                println!("{}", rest[m]);
            }
        }

        """;

    /// <summary>It needs "fmt".</summary>
    public const string Go = """

        func least(a, b int) int { if a < b { return a }; return b }
        func answers() {
            var cases, n, m int
            for fmt.Scan(&cases); cases > 0; cases-- {
                var p [110][5]int
                var rest [111][111]int
                fmt.Scan(&n, &m)
                for i := 0; i < 5*n; i++ { fmt.Scan(&p[i/5][i%5]) }
                for i := n - 1; i >= 0; i-- { for f := 0; f <= m; f++ {
                    rest[i][f] = least(p[i][1]+rest[i+1][f], p[i][2]+rest[i+1][least(m, f+p[i][4])])
                    if f >= p[i][3] { rest[i][f] = least(rest[i][f], p[i][0]+rest[i+1][f-p[i][3]]) }
                } }
                fmt.Println(rest[0][m])
            }
        }

        """;
}
