//! C, C++ and Rust that build by hand are judged, whichever compiler and standard they need.

use crate::desk::{AMPLE_TIME, Desk, assert_says};

const PRINT: &str = "\n#include <stdio.h>\nint main() { puts(\"2\"); }";

/// A desk whose compiler `name` is the `real` one, except that it refuses flags that match a shell's `pattern`.
fn desk_refusing(name: &str, real: &str, pattern: &str) -> Desk {
    let desk = Desk::new();
    let refusal = format!(r#"for it; do case $it in {pattern}) echo "error: no $it"; exit 1; esac; done"#);
    desk.mock(&format!("bin/{name}"), &format!("{refusal}\nexec {real} \"$@\""));
    desk
}

#[test]
fn a_standard_is_asked_for_by_its_older_name_too() {
    let desk = desk_refusing("g++", "g++", "*++20|*++23|*++2b");
    desk.write("a.cpp", &format!("static_assert(__cplusplus > 201703);{PRINT}"));
    let outcome = desk.judge_with_bin("a.cpp");
    assert_says(&outcome, 0, "\nUsed g++ -std=gnu++2a");
    assert_says(&outcome, 0, " failed:\n  │ error: no -std=gnu++20\n");
}

#[test]
fn a_flag_that_the_compiler_refuses_is_left_out() {
    for (compiler, name, pattern, recipe) in [
        ("c++", "a.cpp", "-std=*|-static", "Ran: c++ -O2 -DONLINE_JUDGE -o ./solution a.cpp && "),
        // As clang does when it builds for Microsoft's libraries.
        ("cc", "a.c", "-lm", " -o ./solution a.c && "),
    ] {
        let desk = desk_refusing(compiler, compiler, pattern);
        desk.write(name, PRINT);
        assert_says(&desk.judge_with_bin(name), 0, recipe);
    }
}

#[test]
fn a_source_for_another_standard_is_built_with_that_and_the_report_says_why() {
    let with_global =
        |name| format!("#include <algorithm>\nusing namespace std; int {name}, n = {name};{PRINT}");
    for (name, text, used, cause) in [
        ("a.cpp", with_global("ranges"), "g++ -std=gnu++17", "a.cpp:2:"),
        ("a.cpp", format!("void f() throw(int);{PRINT}"), "g++ -std=gnu++14", "a.cpp:1:"),
        ("a.cpp", format!("static_assert(__cplusplus > 202002);{PRINT}"), "g++ -std=gnu++2", "a.cpp:1:"),
        ("a.rs", "fn main() { let async = 2; println!(\"{}\", async) }".into(), "rustc", "a.rs:1:"),
    ] {
        let desk = Desk::new();
        desk.write(name, &text);
        let json = desk.judge_once(&["--json", name]).json();
        let said = |key: &str| json["detours"][0][key].as_str().unwrap_or_default();
        assert!(
            json["failure"].is_null() && said("used").starts_with(used) && said("cause").contains(cause),
            "{json}"
        );
    }
}

#[test]
fn a_source_that_links_only_with_shared_libraries_is_built_as_by_hand() {
    let desk = Desk::new();
    let refusal = r#"case $* in *-static*a.cpp*) echo "multiple definition of 'read'"; exit 1; esac"#;
    desk.mock("bin/g++", &format!("{refusal}\nexec g++ \"$@\""));
    desk.write("a.cpp", PRINT);
    assert_says(&desk.judge_with_bin("a.cpp"), 0, "Ran: g++ -O2 -DONLINE_JUDGE -o ./solution a.cpp && ");
}

#[test]
fn a_misspelt_header_is_not_blamed_on_the_compiler() {
    let desk = Desk::new();
    desk.write("a.cpp", "#include <bits/stdc+.h>");
    let outcome = desk.judge_once(&["a.cpp"]);
    assert_says(&outcome, 2, "bits/stdc+.h");
    assert!(!outcome.messages.contains("GCC's own"), "{outcome:?}");
}

#[test]
fn an_error_is_told_under_the_nearest_flags_that_the_compiler_takes() {
    let desk = desk_refusing("g++", "g++", "*++20");
    desk.write("a.cpp", "int main() { oops; }");
    let outcome = desk.judge_with_bin("a.cpp");
    assert_says(&outcome, 2, "a.cpp:1:14: error");
    assert_says(&outcome, 2, "The command was: g++ -O2 -DONLINE_JUDGE -std=gnu++2a ");
}

#[test]
fn apple_s_clang_gives_way_to_a_gcc_with_a_version_in_its_name() {
    let desk = Desk::new();
    let error = "a.cpp:1:10: fatal error: 'bits/stdc++.h' file not found";
    desk.mock("bin/g++", &format!(r#"case $* in *a.cpp*) echo "{error}" >&2; exit 1; esac"#));
    desk.write("a.cpp", PRINT);
    let outcome = desk.judge_with_bin("a.cpp");
    assert_says(&outcome, 2, error);
    assert_says(&outcome, 2, "That header is GCC's own");

    desk.mock("bin/g++-9", "exit 1");
    desk.mock("bin/g++-14", r#"exec g++ "$@""#);
    let outcome = desk.judge_with_bin("a.cpp");
    assert_says(&outcome, 0, "Ran: g++-14 -O2");
    assert_says(&outcome, 0, &format!(" failed:\n  │ {error}\nLongest time"));
}

#[test]
fn a_compiler_that_does_not_work_gives_way_or_is_named() {
    let desk = Desk::new();
    desk.write("a.c", PRINT);
    desk.write("bin/gcc", "#!/no/such/shell\n");
    desk.make_executable("bin/gcc");
    assert_says(&desk.judge_with_bin("a.c"), 2, "gcc needs an interpreter that is not there");
    desk.mock("bin/cc", r#"exec cc "$@""#);
    assert_says(&desk.judge_with_bin("a.c"), 0, "\nUsed cc ");
}

#[test]
fn a_warning_that_may_explain_a_failure_stands_beside_it() {
    let program = |ending| {
        format!(
            "#include <stdio.h>\n#warning mine\nint f(int n) {{ if (n) return 2; }}\nint main() {{ {ending} }}"
        )
    };
    for name in ["a.cpp", "a.c"] {
        let desk = Desk::new();
        desk.write(name, &program("__builtin_trap();"));
        let outcome = desk.judge(&[AMPLE_TIME, name]);
        assert_says(&outcome, 1, &format!("which may be the cause:\n  │ {name}:3:"));
        assert!(!outcome.output.contains("mine") && !outcome.output.contains("input.txt"), "{outcome:?}");

        desk.write(name, &program(r#"printf("%d", f(1));"#));
        let outcome = desk.judge_once(&[name]);
        assert!(outcome.status == 0 && !outcome.output.contains("warn"), "{outcome:?}");
    }
}
