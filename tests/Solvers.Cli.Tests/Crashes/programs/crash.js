const fs = require("fs");
const dive = n => dive(n + 1) + 1; // recursion

const n = fs.readFileSync(0)[0] - 48;
if (n === 1) [][n].length; // index
if (n === 2) BigInt("x"); // parse
if (n === 3) fs.readFileSync("input.txt"); // file
if (n === 4) throw "no way"; // throw
if (n === 5) setImmediate(() => [1].map(x => x.y.z)); // callback
if (n === 6) dive(n);
