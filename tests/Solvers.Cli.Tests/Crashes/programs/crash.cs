int n = Console.Read() - '0';
if (n == 1) return new List<int>()[n]; // index
if (n == 2) return int.Parse("x"); // parse
if (n == 3) File.ReadAllText("input.txt"); // file
if (n == 4) throw new Exception("no way"); // throw
if (n == 5) Array.Sort(new int[2], (a, b) => a / b); // callback
return Dive(n);

int Dive(int depth) => Dive(depth + 1) + 1; // recursion
