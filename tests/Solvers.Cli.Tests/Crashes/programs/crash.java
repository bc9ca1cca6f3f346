import java.util.*;

class Main {
    static int dive(int n) { return dive(n + 1) + 1; } // recursion

    public static void main(String[] args) throws Exception {
        int n = System.in.read() - '0';
        if (n == 1) new ArrayList<Integer>().get(n); // index
        if (n == 2) new Scanner("x").nextInt(); // parse
        if (n == 3) new java.io.FileReader("input.txt"); // file
        if (n == 4) throw new IllegalStateException("no way" + "\n1\n2\n3\n4\n5\n6\n7"); // throw
        if (n == 5) List.of(1, 2).stream().mapToInt(x -> x / (n - 5)).sum(); // callback
        if (n == 6) diveOnSmallStack();
        if (n == 7) new Thread(() -> new Scanner("").nextInt()).start(); // thread
    }

    // The JVM takes many seconds to fill a judge's stack.
    static void diveOnSmallStack() throws Exception {
        Thread diver = new Thread(null, () -> dive(0), "diver", 1 << 20);
        diver.start();
        diver.join();
        System.exit(1);
    }
}
