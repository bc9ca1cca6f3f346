import fractions
import threading


def dive(n):
    return dive(n + 1) + 1  # recursion


def fail():
    raise ValueError("in a thread")  # thread


n = int(input()[0])
if n == 1: [][n]  # index
if n == 2: fractions.Fraction("x")  # parse
if n == 3: open("input.txt")  # file
if n == 4: raise Exception("no way" + "".join(f"\n{i}" for i in range(9)))  # throw
if n == 5: sorted([1, 2], key=lambda x: x // 0)  # callback
if n == 6: dive(n)
if n == 7: threading.Thread(target=fail).start()
