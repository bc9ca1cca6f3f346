use std::io::Read;

fn dive(n: usize) -> usize { if n == 0 { 0 } else { dive(n + 1) ^ dive(n + 2) } } // recursion

fn main() {
    let n = std::io::stdin().bytes().next().unwrap().unwrap() as usize - 48;
    let answer: usize = match n {
        1 => vec![1][n], // index
        2 => "x".parse().unwrap(), // parse
        3 => std::fs::read("input.txt").unwrap().len(), // file
        4 => panic!("no way"), // throw
        5 => (0..n).map(|x| n / x).sum(), // callback
        _ => dive(n),
    };
    println!("{}", answer);
}
