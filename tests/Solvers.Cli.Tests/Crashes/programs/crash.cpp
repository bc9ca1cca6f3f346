#include <algorithm>
#include <cstdio>
#include <fstream>
#include <vector>
using namespace std;

int dive(int n) { return dive(n + 1) + dive(n + 2); } // recursion

int main() {
    int n = getchar() - '0';
    vector<int> two(2);
    ifstream in;
    in.exceptions(ios::failbit);
    if (n == 1) return two.at(9); // index
    if (n == 2) return stoi("x"); // parse
    if (n == 3) in.open("input.txt"); // file
    if (n == 4) throw runtime_error("no way"); // throw
    if (n == 5) return any_of(two.begin(), two.end(), [&](int) { return two.at(7); }); // callback
    return dive(n);
}
