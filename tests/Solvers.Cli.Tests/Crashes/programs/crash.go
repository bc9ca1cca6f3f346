package main

import ("fmt"; "os"; "sort"; "strconv")

func dive(n int) int { return dive(n+1) + 1 } // recursion

func main() {
    var n int
    fmt.Scan(&n)
    switch n {
    case 1: fmt.Println([]int{}[n]) // index
    case 2: _, err := strconv.Atoi("x"); panic(err) // parse
    case 3: _, err := os.Open("input.txt"); panic(err) // file
    case 4: panic("no way") // throw
    case 5: sort.Slice([]int{1, 2}, func(i, j int) bool { return i/j > 0 }) // callback
    case 6: dive(n)
    }
}
