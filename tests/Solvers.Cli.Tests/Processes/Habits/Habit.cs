using static Solvers.Cli.Tests.Processes.Habits.Solutions;

namespace Solvers.Cli.Tests.Processes.Habits;

/// <summary>A correct program for hurdles, as people write, name and run it. It must stay AC.</summary>
/// <param name="File">The source's name, which is also the COMMAND.</param>
/// <param name="Source">Its text.</param>
/// <param name="Shell">What goes before the call. The sample is at $in, and its answers at $out.</param>
/// <param name="Data">The PATH.</param>
internal sealed record Habit(string File, string Source, string Shell = "", string Data = "$in")
{
    /// <summary>How many tests the PATH holds.</summary>
    public int Tests { get; private init; } = 1;

    private const string Executable = "chmod +x main.*;";
    private const string LocalFile = "echo 0 >input.txt;";
    private const string Modules = """echo '{ "type": "module" }' >package.json;""";
    private const string CGuarded = $$"""
        {{C}}int main() { if (fopen("input.txt", "r")) freopen("input.txt", "r", stdin); answers(); }
        """;
    private const string PyIfFile = $"{Python}answers(open('input.txt' if os.path.exists('input.txt') else 0).read())";
    private const string Venv = "python3 -m venv --without-pip env; touch $(echo env/lib/*/site-packages)/mine.py;";
    private const string PyMain = $"{Python}answers(sys.stdin.read())\n";
    private const string PyGuarded = $"{Python}answers(open(0 if os.getenv('ONLINE_JUDGE') else 'in.txt').read())";
    private const string JsMain = $"{JavaScript}answers(require('fs').readFileSync(0));";
    private const string JsDeep = $"\nconst dive = n => n && dive(n - 1); dive(100000);{JsMain}";
    private const string JsByShell = "#!/bin/sh\n':' //; exec node --stack-size=4000 \"$0\"\n";
    private const string JsExits = "console.log(text); process.exit();";
    private const string JsWrites = "fs.writeSync(process.stdout.fd, text);";
    private const string JsWritesFile = "fs.writeFileSync(process.stdout.fd, text);";
    private const string JsRequires = "const fs = require('fs');";
    private const string JsImports = "import fs from 'fs';";
    private const string JavaMain = $"{Java}public static void main(String[] a) {{ answers(); }}";
    private const string GoStart = "package main\nimport (\"fmt\"; \"os\")\n";

    /// <summary>Each name starts with the tool that it needs.</summary>
    public static readonly Dictionary<string, Habit> All = new()
    {
        ["gcc: implicit int"] = new("1.c", $"{C}main() {{ answers(); return 0; }}"),
        ["gcc: freopen behind a variable"] = new(
            "a.c",
            $$"""
            #include <stdlib.h>{{C}}
            int main() { if (!getenv("ONLINE_JUDGE")) freopen("in.txt", "r", stdin); answers(); }
            """
        ),
        ["gcc: freopen if there is a file"] = new("a.c", CGuarded, LocalFile),
        ["g++: freopen if there is a file"] = new("a.cpp", CGuarded, LocalFile),
        ["g++: compiles itself, with a compiler beside it"] = new(
            "main.cpp",
            $"#!/bin/sh\nsed 1,2d $0 | $CXX -x c++ - && exec ./a.out{CGuarded}",
            $"{Executable} {LocalFile} echo 'exec g++ \"$@\"' >cxx; chmod +x cxx; CXX=./cxx"
        ),
        ["g++: a private header behind the macro"] = new(
            "A. Hurdles.cpp",
            $"#ifndef ONLINE_JUDGE\n#include \"debug.h\"\n#endif{C}int main() {{ answers(); }}"
        ),
        ["g++: includes itself, to have main at the top"] = new(
            "a.cc",
            $"#if !__INCLUDE_LEVEL__\n#include __FILE__\nint main() {{ answers(); }}\n#else{C}#endif\n"
        ),
        ["g++: a library on the include path"] = new(
            "a.cpp",
            $"#include <mine/all>{C}int main() {{ answers(); }}",
            "mkdir -p lib/mine; touch lib/mine/all; CPLUS_INCLUDE_PATH=lib"
        ),
        ["g++: executable, with a first line for the shell"] = new(
            "main.cpp",
            $"//usr/bin/env g++ $0 && ./a.out; exit{C}int main() {{ answers(); }}",
            Executable
        ),
        ["g++: executable, and compiles itself"] = new(
            "./main.cpp",
            $"#!/bin/sh\nsed 1,2d $0 | $CXX -x c++ - && exec ./a.out{C}int main() {{ answers(); }}",
            $"{Executable} CXX=g++"
        ),

        ["python3: a file behind the variable"] = new("a.py", PyGuarded),
        ["python3: a file if there is one"] = new("a.py", PyIfFile, LocalFile),
        ["python3: the same, by its #!"] = new("main.py", $"#!/usr/bin/env python3{PyIfFile}", Executable + LocalFile),
        ["python3: a version that its folder chooses"] = new(
            "a.py",
            PyMain,
            """echo 'cat .python-version ../.python-version 2>&1 | grep -qx mine && exec python3 "$@"' >shim; """
                + "echo mine >.python-version; ln -s gone .tool-versions; PYTHON='sh shim'"
        ),
        ["python3: a relative PYTHONPATH"] = new(
            "src/a.py",
            $"import near, far{PyMain}",
            "mkdir lib; touch near.py lib/far.py; PYTHONPATH=:lib"
        ),
        ["python3: a relative PYTHON"] = new("a.py", $"import mine{PyMain}", $"{Venv} PYTHON=env/bin/python"),
        ["python3: a PYTHON of two words"] = new("a.py", PyMain, "echo 'exec python3 \"$@\"' >py; PYTHON='sh py'"),
        ["python3: a relative PATH, by its #!"] = new(
            "main.py",
            $"#!/usr/bin/env python3\nimport mine{PyMain}",
            $"{Executable} {Venv} PATH=env/bin:$PATH"
        ),
        ["python3: a relative path in its #!"] = new(
            "main.py",
            $"#!/usr/bin/env env/bin/python\nimport mine{PyMain}",
            $"{Executable} {Venv}"
        ),
        ["python3: the variable must be 1"] = new(
            "a.py",
            $"import os; assert os.environ['ONLINE_JUDGE'] == '1'{PyMain}"
        ),
        ["python3: the user sets the variable"] = new(
            "a.py",
            $"import os; assert os.environ['ONLINE_JUDGE'] == 'true'{PyMain}",
            "ONLINE_JUDGE=true"
        ),
        ["python3: writes to OUTPUT_PATH"] = new(
            "a.py",
            $"import os, sys; sys.stdout = open(os.environ['OUTPUT_PATH'], 'w'){PyMain}",
            "OUTPUT_PATH=/dev/stdout"
        ),
        ["python3: a package under PYTHONUSERBASE"] = new(
            "a.py",
            $"import site; assert site.getuserbase() == '/mine'{PyMain}",
            "PYTHONUSERBASE=/mine"
        ),
        ["python3: in a virtual environment"] = new(
            "a.py",
            $"import os, sys; assert sys.prefix == os.environ['VIRTUAL_ENV']{PyMain}",
            "python3 -m venv --without-pip env; . env/bin/activate;"
        ),
        ["python3: settings that a judge lacks"] = new(
            "a.py",
            $"import warnings; warnings.warn('old'); 1 / __debug__{PyMain}",
            "PYTHONWARNINGS=error PYTHONOPTIMIZE=1 PYTHONIOENCODING=cp037"
        ),
        ["python3: a user who wants colour everywhere"] = new(
            "a.py",
            $"import os; assert not {{'FORCE_COLOR', 'PYTHON_COLORS'}} & set(os.environ){PyMain}",
            "FORCE_COLOR=1 PYTHON_COLORS=1"
        ),
        ["python3: imports a neighbour"] = new("src/a.py", $"import mine{PyMain}", "touch src/mine.py;"),
        ["python3: one read, sized by fstat"] = new("a.py", $"{Python}answers(os.read(0, os.fstat(0).st_size))"),
        ["python3: a thread for its stack"] = new(
            "a.py",
            $"{Python}from threading import *; stack_size(1 << 27); Thread(None, answers, '', [open(0).read()]).start()"
        ),
        ["python3: executable"] = new("main.py", $"#!/usr/bin/env python3{PyGuarded}", Executable),
        ["python3: executable, with no #!"] = new("main.py", PyMain, Executable),
        ["python3: executable, in CRLF"] = new(
            "main.py",
            $"#!/usr/bin/env python3{PyMain}".ReplaceLineEndings("\r\n"),
            Executable
        ),
        ["python3: executable, for another machine"] = new("main.py", $"#!/opt/gone/python{PyMain}", Executable),
        ["python3: executable, with a #! for Windows"] = new("main.py", $"#!python3{PyMain}", Executable),
        ["python3: executable, with an option that env rejects"] = new(
            "main.py",
            $"#!/usr/bin/env python3 -u{PyMain}",
            Executable
        ),
        ["python3: executable, and needs its #!"] = new(
            "./main.py",
            $"#!/usr/bin/env -S python3 -O\nassert False{PyMain}",
            Executable
        ),
        ["python3: executable, and PYTHON is set"] = new(
            "main.py",
            $"#!/usr/bin/env python3\nassert False{PyMain}",
            $"{Executable} PYTHON='python3 -O'"
        ),
        ["python3: not executable, with a #! that would fail"] = new("main.py", $"#!/bin/false{PyMain}"),
        ["pypy3: chosen by PYTHON"] = new("a.py", $"import pypyjit{PyMain}", "PYTHON=pypy3"),
        ["pypy3: chosen by its #!"] = new("main.py", $"#!/usr/bin/env pypy3\nimport pypyjit{PyMain}", Executable),

        ["node: /dev/stdin on Linux"] = new(
            "2972.js",
            $"{JavaScript}answers(require('fs').readFileSync(process.platform === 'linux' ? '/dev/stdin' : 'in.txt'))"
        ),
        ["node: a file behind the variable"] = new(
            "a.js",
            $"{JavaScript}answers(require('fs').readFileSync(process.env.ONLINE_JUDGE ? 0 : 'in.txt'))"
        ),
        ["node: a file if there is one, and a relative NODE_PATH"] = new(
            "a.js",
            $"require('mine');{JsRequires}{JavaScript}answers(fs.readFileSync(fs.existsSync('input.txt') ? 'x' : 0))",
            $"{LocalFile} mkdir lib; touch lib/mine.js; NODE_PATH=lib"
        ),
        ["node: settings that a judge lacks"] = new("a.js", JsMain, "FORCE_COLOR=1 NODE_OPTIONS='--require ./gone'"),
        ["node: executable, and recurses deeply"] = new("main.js", $"#!/usr/bin/env node{JsDeep}", Executable),
        ["node: a module"] = new("a.mjs", $"import fs from 'fs';{JavaScript}answers(fs.readFileSync(0))"),
        ["node: a script among modules"] = new(
            "a.js",
            $"#!/usr/bin/env node\nif (require.main === module) {{ sloppy = 1; {JsMain} }} // The end.",
            Modules
        ),
        ["node: among modules, with only a dynamic import"] = new(
            "a.js",
            $"{JavaScript}import('./lib.js').then(lib => answers(lib.readFileSync(0)))",
            $"""{Modules} echo 'export * from "fs"' >lib.js;"""
        ),
        ["node: among modules, starts itself again"] = new(
            "a.js",
            $"if (process.send) {{ {JsMain} process.disconnect(); }} else require('child_process').fork(__filename)",
            Modules
        ),
        ["node: among modules, finds itself by its module"] = new(
            "a.js",
            $"if (require.main.filename === __filename && __filename === __dirname + '/a.js') {{ {JsMain} }}",
            Modules
        ),
        ["node: among modules, requires a neighbour"] = new(
            "a.js",
            $"require('./lib.cjs');{JsMain}",
            $"{Modules} touch lib.cjs;"
        ),
        ["node: a module beside a broken package"] = new(
            "a.mjs",
            $"{JsImports}{JavaScript}answers(fs.readFileSync(0))",
            "touch package.json;"
        ),
        ["node: judged from a folder whose package is UTF-16"] = new(
            "a.cjs",
            JsMain,
            @"printf '\377\376{\0}\0' >package.json;"
        ),
        ["node: started by a shell line, beside a broken package"] = new(
            "main.cjs",
            $"{JsByShell}{JsMain}",
            $"{Executable} touch package.json;"
        ),
        ["node: in a worker, for its stack"] = new(
            "a.js",
            $$"""
            const { Worker, isMainThread } = require('worker_threads');
            if (isMainThread) new Worker(__filename, { resourceLimits: { stackSizeMb: 64 } }); else { {{JsMain}} }
            """
        ),
        ["node: starts itself again, and never reads that one's standard error"] = new(
            "a.js",
            $$"""
            if (process.argv[2]) {
                console.error('x'.repeat(1e6));{{JsMain}}
                process.exit();
            }
            require('child_process').spawn(process.execPath, [__filename, 'again'], { stdio: [0, 1, 'pipe'] });
            """
        ),
        ["node: starts itself again, and that one writes straight to standard error"] = new(
            "a.js",
            $$"""
            if (process.argv[2]) {
                for (let i = 0; i < 20000; i++) require('fs').writeSync(2, `step ${i}\n`);{{JsMain}}
            } else {
                require('child_process').execFileSync(process.execPath, [__filename, 'again'], { stdio: [0, 1] });
            }
            """
        ),
        ["node: run by its #!, with no temporary folder"] = new(
            "main.js",
            $"#!/usr/bin/env -S node --no-warnings{JsMain}",
            $"{Executable} TMPDIR=/gone"
        ),

        ["node: prints much, and exits"] = Much("a.js", JsRequires, JsExits),
        ["node: prints much in one write"] = Much("a.js", JsRequires, JsWrites),
        ["node: prints much as a file"] = Much("a.js", JsRequires, JsWritesFile),
        ["node: a .cjs prints much, and exits"] = Much("a.cjs", JsRequires, JsExits),
        ["node: a .cjs prints much in one write"] = Much("a.cjs", JsRequires, JsWrites),
        ["node: a module prints much, and exits"] = Much("a.mjs", JsImports, JsExits),
        ["node: a module prints much as a file"] = Much("a.mjs", JsImports, JsWritesFile),
        ["node: a script among modules prints much, and exits"] = Much("a.js", JsRequires, JsExits, Modules),
        ["node: a package's module prints much in one write"] = Much("a.js", JsImports, JsWrites, Modules),
        ["node: prints much in a broken package"] = Much("a.js", JsRequires, JsWrites, "touch package.json;"),
        ["node: a .cjs prints much in a broken package"] = Much("a.cjs", JsRequires, JsExits, "touch package.json;"),
        ["node: prints much, and opens /dev/stdout for each write"] = Much(
            "a.js",
            JsRequires,
            "for (const part of [text.slice(0, 99999), text.slice(99999)]) fs.writeFileSync('/dev/stdout', part);"
        ),
        ["node: prints much, and is run by its #!"] = Much(
            "main.js",
            $"#!/usr/bin/env -S node --stack-size=4000\n{JsRequires}",
            JsWrites,
            Executable
        ),
        ["node: prints much, and is started by a shell line"] = Much(
            "main.js",
            $"{JsByShell}{JsRequires}",
            JsWrites,
            Executable
        ),
        ["node: prints much, on another Node than the one on PATH"] = Much(
            "main.js",
            $"#!./node99 --stack-size=4000\n{JsRequires}",
            JsWrites,
            $"ln -s \"$(node -p process.execPath)\" node99; mkdir bin; ln -s /bin/false bin/node; {Executable} "
                + "PATH=$PWD/bin:$PATH"
        ),
        ["node: prints much, once it has started itself again"] = Much(
            "a.js",
            $$"""
            if (!process.argv[2]) {
                require('child_process').spawnSync(process.execPath, [__filename, 'again'], { stdio: 'inherit' });
                process.exit();
            }{{JsRequires}}
            """,
            JsWrites
        ),
        ["node: prints much, with a relative temporary folder"] = Much(
            "a.js",
            JsRequires,
            JsWrites,
            "mkdir near; TMPDIR=near"
        ),
        ["node: prints much, with an odd temporary folder"] = Much(
            "a.js",
            JsRequires,
            JsWrites,
            """mkdir 'my "한" tmp'; TMPDIR=$PWD/'my "한" tmp'"""
        ),

        ["javac: a helper with the file's name tests itself"] = new(
            "Hurdles.java",
            $"public class Main {{ {JavaMain} }} class Hurdles {{ public static void main(String[] a) {{}} }}"
        ),
        ["javac: a package, and a name of digits"] = new("2972.java", $"package zoj; class Solution {{ {JavaMain} }}"),
        ["javac: the property, and a thread that is not joined"] = new(
            "Main.java",
            $$"""
            public class Main { {{Java}}
                public static void main(String[] a) {
                    if ("true".equals(System.getProperty("ONLINE_JUDGE")))
                        new Thread(null, Main::answers, "", 1 << 28).start();
                }
            }
            """
        ),
        ["javac: a variable of its own"] = new(
            "Main.java",
            $$"""class Main { static { System.getenv("ATCODER").length(); } {{JavaMain}} }""",
            "ATCODER=1 CLASSPATH=/gone JDK_JAVAC_OPTIONS=--none"
        ),
        ["javac: a file if there is one"] = new(
            "Main.java",
            $$"""class Main { static { if (new java.io.File("input.txt").exists()) System.exit(1); } {{JavaMain}} }""",
            LocalFile
        ),
        ["kotlinc: a name of digits, and a file if there is one"] = new(
            "14863.kt",
            $$"""{{Kotlin}}fun main() { if (!java.io.File("input.txt").exists()) answers() }""",
            LocalFile
        ),
        ["kotlinc: a package, the variable, and a thread"] = new(
            "a.kt",
            $$"""
            package boj{{Kotlin}}
            fun main() { if (System.getenv("ONLINE_JUDGE") != null) Thread(null, ::answers, "", 1 shl 26).start() }
            """,
            "JAVA_OPTS=-Xmx1k"
        ),

        ["dotnet: top-level statements, a file if there is one, and variables that MSBuild would take"] = new(
            "a.cs",
            $"if (!File.Exists(\"input.txt\")) answers(Console.In.ReadToEnd());{CSharp}",
            $"{LocalFile} MSBuildSDKsPath=/gone VERSION=latest Platform=x"
        ),
        ["dotnet: a file in a debug build, and a thread"] = new(
            "Program.cs",
            $$"""
            class Program { {{CSharp}}
                static void Main() {
            #if DEBUG
                    Console.SetIn(File.OpenText("in.txt"));
            #endif
                    new Thread(() => answers(Console.In.ReadToEnd()), 1 << 27).Start();
                }
            }
            """
        ),

        ["rustc: a blank in its name"] = new("my main.rs", $"{Rust}fn main() {{ answers() }}"),
        ["rustc: a file if there is one"] = new(
            "a.rs",
            $$"""{{Rust}}fn main() { if std::fs::File::open("input.txt").is_err() { answers() } }""",
            LocalFile
        ),
        ["rustc: executable, and starts with an attribute"] = new(
            "main.rs",
            $"#![allow(unused)] // 제출{Rust}fn main() {{ answers() }}",
            Executable
        ),
        ["rustc: a private crate behind the option"] = new(
            "a.rs",
            $"#[cfg(not(ONLINE_JUDGE))]\nextern crate mine;{Rust}fn main() {{ answers() }}"
        ),
        ["rustc: recurses deeply in a thread"] = new(
            "a.rs",
            $$"""
            fn dive(depth: u32) -> u32 {
                let room = [depth; 16];
                if depth == 0 { 0 } else { dive(depth - 1) + unsafe { std::ptr::read_volatile(&room) }[3] % 2 }
            }{{Rust}}
            fn main() { std::thread::spawn(|| dive(200_000)).join().unwrap(); answers() }
            """,
            "RUST_MIN_STACK=65536"
        ),
        ["rustc: the user asks for more stack"] = new(
            "a.rs",
            $$"""{{Rust}}fn main() { if std::env::var("RUST_MIN_STACK").unwrap() == "999000000" { answers() } }""",
            "RUST_MIN_STACK=999000000"
        ),

        ["go: named as a test, with a file behind the variable"] = new(
            "a_test.go",
            $$"""{{GoStart}}{{Go}}func main() { if os.Getenv("ONLINE_JUDGE") != "" { answers() } }"""
        ),
        ["go: a file if there is one"] = new(
            "a.go",
            $$"""{{GoStart}}{{Go}}func main() { if _, e := os.Open("input.txt"); e != nil { answers() } }""",
            LocalFile
        ),
        ["go: kept out of builds, by a user who builds for Windows"] = new(
            "a.go",
            $"//go:build ignore\n\n{GoStart}{Go}func main() {{ answers(); os.Exit(0) }}",
            "GOOS=windows GOFLAGS=-mod=vendor"
        ),

        ["python3: the tests of oj"] = Folder("cp $in sample-1.in; cp $out sample-1.out"),
        ["python3: the tests of atcoder-tools"] = Folder("cp $in in_1.txt; cp $out out_1.txt"),
        ["python3: the tests of cf-tool"] = Folder("cp $in in1.txt; cp $out ans1.txt"),
        ["python3: the tests of CompetiTest"] = Folder("cp $in A_input0.txt; cp $out A_output0.txt"),
        ["python3: tests beside old output"] = Folder("cp $in input1; cp $out output1; echo 9 >my_output1"),
        ["python3: tests beside a loop's old output"] = Folder("cp $in 1.in; echo 9 >1.in.out"),
        ["python3: the same, by a wildcard"] = Folder("cp $in 1.in; cp $out 1.in.out", "data/*"),
        ["python3: tests saved by Notepad"] = Folder("cp $in input2.txt.txt; cp $out output2.txt"),
        ["python3: tests beside compiled programs"] = Folder(
            "cp $in input.txt; cp $out output.txt; tee a.out 2972 1.out </bin/true >main; echo notes >1.txt"
        ),
        ["python3: a whole Polygon package"] = Folder(
            """
            mkdir -p tests files/tests/{validator,checker}-tests statements/english
            tee tests/01 statements/english/example.01 files/tests/checker-tests/01 <$in
            tee tests/01.a statements/english/example.01.a <$out
            echo 0 0 | tee files/tests/validator-tests/01 files/tests/checker-tests/01.{a,o}
            echo '<problem revision="1"/>' >problem.xml
            """
        ) with
        {
            Tests = 2,
        },
    };

    /// <summary>A folder of tests, which some commands make.</summary>
    private static Habit Folder(string commands, string data = "data") =>
        new("a.py", PyMain, $"mkdir data; (cd data; {commands}) >/dev/null;", data);

    /// <summary>A Node program whose output, "text", has 400 KB. A pipe holds 64 KB.</summary>
    private static Habit Much(string file, string start, string printing, string shell = "") =>
        new(
            file,
            $$"""
            {{start}}{{JavaScript}}
            const lines = [];
            answers(fs.readFileSync(0), answer => lines.push(answer));
            const text = lines.join('\n');
            {{printing}}
            """,
            $"{{ echo 40000; yes '1 1 999999999 999999999 999999999 1 1' | head -n 40000; }} >much.in; {shell}",
            "much.in"
        );
}
