fun dive(n: Int): Int = dive(n + 1) + 1 // recursion

fun main() {
    val n = System.`in`.read() - 48
    if (n == 1) listOf(1)[n] // index
    if (n == 2) "x".toInt() // parse
    if (n == 3) java.io.File("input.txt").readLines() // file
    if (n == 4) throw IllegalStateException("no way") // throw
    if (n == 5) sequenceOf(1, 2).map { it / (n - 5) }.sum() // callback

    // The JVM takes many seconds to fill a judge's stack.
    Thread(null, { dive(n) }, "diver", 1L shl 20).apply { start() }.join()
    System.exit(1)
}
