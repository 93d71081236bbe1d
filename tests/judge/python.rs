//! A script is run by a Python that can run it, however its name is spelled and its lines end.

use crate::desk::{AMPLE_TIME, Desk, Outcome, TYCHO, assert_says};

const SHIM: &str = "echo 'pyenv: pypy3: command not found' >&2; exit 127";

/// Puts a Python in the desk's `bin`. The program finds its `name` in the variable `PYTHON`.
fn add_python(desk: &Desk, name: &str) {
    desk.mock(&format!("bin/{name}"), &format!(r#"PYTHON={name} exec pypy3 "$@""#));
}

fn desk_with_pythons(names: &[&str], program: &str) -> Desk {
    let desk = Desk::new();
    names.iter().for_each(|name| add_python(&desk, name));
    desk.write("a.py", &format!("import os\npython = os.environ['PYTHON']\n{program}"));
    desk
}

#[test]
fn a_shim_that_does_not_run_gives_way_or_is_named() {
    let desk = desk_with_pythons(&[], "print(2)");
    desk.mock("bin/pypy3", SHIM);
    assert_says(&desk.judge_with_bin("a.py"), 2, "a.py needs pypy3, which does not work:\npyenv: pypy3:");
    assert_says(&desk.judge_once(&["bin/pypy3", "a.py"]), 2, "exit status 127.\npyenv: pypy3:");
    add_python(&desk, "python3");
    let lines = "Ran: python3 a.py\nUsed python3, since pypy3 failed:\n  │ pyenv: pypy3: command not found\n";
    assert_says(&desk.judge_with_bin("a.py"), 0, lines);
}

#[test]
fn a_python_that_lacks_something_gives_way_to_one_that_has_it() {
    for (need, error) in [
        ("exec('match 1:')", "SyntaxError: "),
        ("import no_such_module", "ModuleNotFoundError: "),
        ("os.no_such_function()", "AttributeError: "),
        ("__import__('threading').Thread(target=lambda: os.no_such).start(); exit()", "AttributeError: "),
        ("__import__('bisect').bisect([], 0, no_such_key=abs)", "TypeError: "),
    ] {
        let program = format!("if python != 'python3.12': {need}\nprint(2)");
        let desk = desk_with_pythons(&["pypy3", "python3", "python3.12"], &program);
        desk.mock("bin/python", SHIM);
        let lines = format!("Ran: python3.12 a.py\nUsed python3.12, since pypy3 failed:\n  │ {error}");
        assert_says(&desk.judge_with_bin("a.py"), 0, &lines);
    }
}

#[test]
fn a_virtual_environment_s_module_is_found() {
    let desk = Desk::new();
    assert_eq!(Outcome::of(&mut desk.tool("python3", &["-m", "venv", "--without-pip", "venv"])).status, 0);
    let install = "import site; print('ANSWER = 2', file=open(site.getsitepackages()[0] + '/mine.py', 'w'))";
    assert_eq!(Outcome::of(&mut desk.tool("sh", &["-c", r#"venv/bin/python -c "$0""#, install])).status, 0);
    desk.write("a.py", "import mine; print(mine.ANSWER)");
    let mut judge = desk.command_after(". venv/bin/activate", &[AMPLE_TIME, "--input=least.in", "a.py"]);
    assert_says(&Outcome::of(&mut judge), 0, "Used python3, since pypy3 failed:\n  │ ModuleNotFoundError");
}

#[test]
fn a_lack_that_shows_late_starts_the_judging_again() {
    let desk = Desk::new();
    let lack = "[ $b != 65 ] || { echo 'TypeError: no key' >&2; exit 1; }";
    for (name, step) in [("pypy3", lack), ("python3", "echo $b $p $d $n >> seen")] {
        let solve = format!("{{ echo $b $p $d $n; cat; }} | '{TYCHO}'");
        desk.mock(&format!("bin/{name}"), &format!("[ $1 = -c ] && exit; read b p d n; {step}; {solve}"));
    }
    desk.write("a.py", "");
    let outcome = Outcome::of(desk.command(&[AMPLE_TIME, "a.py"]).env("PATH", desk.path("bin")));
    assert_says(&outcome, 0, "Used python3, since pypy3 failed:");
    assert!(desk.read("seen").starts_with("65 20 100 3\n18 4 5 2\n"));
}

#[test]
fn the_program_s_own_error_is_judged_under_the_python_that_gets_furthest() {
    for (program, python, error) in [
        ("1 + ''", "pypy3", "TypeError"),
        ("if python == 'pypy3': [][0]\nprint(2)", "pypy3", "IndexError"),
        ("if python == 'pypy3': exec('match 1:')\n1 + ''", "python3", "TypeError"),
    ] {
        let outcome = desk_with_pythons(&["pypy3", "python3"], program).judge_with_bin("a.py");
        assert_says(&outcome, 1, &format!("Ran: {python} a.py"));
        assert_says(&outcome, 1, &format!("  │ {error}"));
    }
}

#[test]
fn python_2_does_not_hide_a_mistake() {
    let desk = desk_with_pythons(&["pypy3"], "range(4 / 2)");
    let as_python_2 = "import sys; sys.version_info = (2, 7); exec(sys.argv[1] or 'print(2)')";
    desk.mock("bin/python", &format!(r#"exec pypy3 -c "{as_python_2}" "$2""#));
    assert_says(&desk.judge_with_bin("a.py"), 1, "  │ TypeError");
}

#[test]
fn without_pypy_a_time_out_says_that_contests_have_it() {
    let desk = Desk::new();
    desk.mock("bin/python3", r#"exec python3 "$@""#);
    desk.write("a.py", "while True: pass");
    let mut judge = desk.command(&["--time-limit=0.1", "--input=least.in", "a.py"]);
    let outcome = Outcome::of(judge.env("PATH", desk.path("bin")));
    assert_says(&outcome, 1, "Ran: python3 a.py");
    assert_says(&outcome, 1, "Contests run PyPy, which is often several times faster: try pypy3.");
}

#[test]
fn an_executable_script_is_run_in_one_way_whatever_its_spelling_and_line_ends() {
    for (text, is_source) in [
        ("#!/usr/bin/env python3\nimport sys; print(sys.argv[1])\n", true),
        ("#!/no/such/python\nimport sys; print(sys.argv[1])\n", true),
        ("import sys; print(sys.argv[1])\n", true),
        ("#!/usr/bin/env sh\necho $1\n", false),
    ] {
        for ending in ["\n", "\r\n"] {
            let desk = Desk::new();
            desk.write("x.py", &text.replace('\n', ending));
            desk.make_executable("x.py");
            for name in ["x.py", "./x.py"] {
                let json = desk.judge_once(&["--json", name, "2"]).json();
                let recipe = is_source.then(|| format!("pypy3 {name}"));
                assert!(json["failure"].is_null() && json["recipe"].as_str() == recipe.as_deref(), "{json}");
            }
        }
    }
}

#[test]
fn a_script_s_own_python_stands_in_for_pypy() {
    let desk = desk_with_pythons(&["pypy3", "python3", "python3.1"], "");
    let first_line = format!("#!{}\r\n", desk.path("bin/python3.1").display());
    desk.write(
        "a.py",
        &(first_line + "import os\r\nif os.environ['PYTHON'] == 'pypy3': nothing\r\nprint(2)"),
    );
    assert_says(&desk.judge_with_bin("a.py"), 0, "/bin/python3.1, since pypy3 failed:");
}

#[test]
fn a_script_of_any_name_runs_with_crlf_and_a_missing_interpreter_is_no_verdict() {
    for (first_line, status, gist) in [
        ("#!/usr/bin/env python3\r", 0, "passed this input"),
        ("#!/usr/bin/env no-such-python\r", 2, "no-such-python"),
        ("#!/usr/bin/env no-such-python", 2, "no-such-python"),
    ] {
        let desk = Desk::new();
        desk.write("solve", &format!("{first_line}\nprint(2)\r\n"));
        desk.make_executable("solve");
        assert_says(&desk.judge_once(&["./solve"]), status, gist);
    }
}
