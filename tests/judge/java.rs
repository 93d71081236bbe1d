//! Java that builds and runs by hand is judged, wherever its classes lie.

use std::{fs, os::unix::fs::symlink};

use crate::desk::{AMPLE_TIME, Desk, Outcome, assert_says};

const MAIN: &str = "public class Main { public static void main(String[] a) { Helper.print(); } }";
const HELPER: &str = "public class Helper { public static void print() { System.out.println(2); } }";

#[test]
fn a_java_class_is_found_whatever_the_file_is_called_and_so_are_its_neighbours() {
    let desk = Desk::new();
    desk.write("src/Kattio.java", "class Kattio { static void print() { System.out.println(2); } }");
    let main = "public static void main(String[] a) { Kattio.print(); }";
    let generator = "class Gen { public static void main(String[] a) { System.out.println(7); } }";
    for (name, text) in [
        ("src/sol.java", format!("{} class sol {{ {main} }}", generator.replace("Gen", "Main"))),
        ("src/2.java", format!("{generator} class Main {{ {main} }}")),
        ("src/Main.java", format!("class Tree {{ static void main() {{}} }} public class Main {{ {main} }}")),
        ("src/1.java", format!("class Tree {{}} @SuppressWarnings({{\"all\"}}) class Solution {{ {main} }}")),
    ] {
        desk.write(name, &text);
        assert_says(&desk.judge_once(&[name]), 0, "passed this input");
    }
}

#[test]
fn java_s_own_stack_is_named_when_it_overflows() {
    let desk = Desk::new();
    desk.write("Deep.java", include_str!("../fixtures/programs/Deep.java"));
    assert_eq!(Outcome::of(&mut desk.tool("javac", &["-d", ".", "Deep.java"])).status, 0);
    let outcome = desk.judge_once(&["java", "-Xss512k", "boi.day1.Deep"]);
    assert_says(&outcome, 1, "java.lang.StackOverflowError\n  │  at boi.day1.Deep.depth(Deep.java:");
    assert_says(&outcome, 1, "Give the judge the source file");
}

#[test]
fn a_helper_that_was_built_by_hand_is_built_again_or_else_used_as_it_is() {
    let desk = Desk::new();
    desk.write("Main.java", MAIN);
    desk.write("Helper.java", HELPER);
    desk.write("old/Helper.java", &HELPER.replace('2', "3"));
    // This class file is newer than the source beside it, but is not built from it.
    assert_eq!(Outcome::of(&mut desk.tool("javac", &["-d", ".", "old/Helper.java"])).status, 0);
    assert_says(&desk.judge_once(&["Main.java"]), 0, "passed this input");

    fs::remove_file(desk.path("Helper.java")).unwrap();
    assert_says(&desk.judge_once(&["Main.java"]), 1, "Your output\n3\n");

    fs::rename(desk.path("Helper.class"), desk.path("old/Helper.class")).unwrap();
    desk.write("old/Helper.java", HELPER);
    let mut judge = desk.command(&[AMPLE_TIME, "--input=least.in", "Main.java"]);
    assert_says(&Outcome::of(judge.env("CLASSPATH", "old")), 0, "passed this input");
}

#[test]
fn a_package_s_helpers_are_found_whether_or_not_it_has_folders() {
    for (main, helper, helper_s_package) in [
        ("src/boi/day1/Main.java", "src/boi/day1/Helper.java", "boi.day1"),
        ("src/boi/day1/Main.java", "src/util/Helper.java", "util"),
        ("A - Tycho.java", "Helper.java", "boi.day1"),
    ] {
        let desk = Desk::new();
        desk.write(main, &format!("package boi.day1; import {helper_s_package}.*; {MAIN}"));
        desk.write(helper, &format!("package {helper_s_package}; {HELPER}"));
        assert_says(&desk.judge_once(&[main]), 0, "passed this input");
    }
}

#[test]
fn an_error_in_a_helper_is_told_with_the_helper_s_own_path() {
    let desk = Desk::new();
    desk.write("work/Main.java", &format!("package boi; {MAIN}"));
    desk.write("work/Helper.java", "package boi; class Helper { oops }");
    assert_says(&desk.judge_once(&["work/Main.java"]), 2, "\nwork/Helper.java:1: error");
}

#[test]
fn a_comment_in_an_old_encoding_does_no_harm() {
    let desk = Desk::new();
    desk.write("Helper.java", HELPER);
    fs::write(desk.path("Main.java"), [b"// sy\xf6te\n", MAIN.as_bytes()].concat()).unwrap();
    assert_says(&desk.judge_once(&["Main.java"]), 0, "passed this input");
}

#[test]
fn an_older_java_gives_way_to_the_one_that_goes_with_javac() {
    let desk = Desk::new();
    desk.write("Main.java", MAIN);
    desk.write("Helper.java", HELPER);
    desk.mock("bin/java", "echo java.lang.UnsupportedClassVersionError >&2; exit 1");
    desk.mock("jdk/javac", r#"exec javac "$@""#);
    symlink(desk.path("jdk/javac"), desk.path("bin/javac")).unwrap();
    let cause = "Main.java needs java, which does not work:\njava.lang.UnsupportedClassVersionError";
    assert_says(&desk.judge_with_bin("Main.java"), 2, cause);
    assert_says(&desk.judge_once(&["bin/java", "Main"]), 2, "UnsupportedClassVersionError");

    desk.mock("jdk/java", r#"exec java "$@""#);
    let detour = "/jdk/java, since java failed:\n  │ java.lang.UnsupportedClassVersionError\n";
    assert_says(&desk.judge_with_bin("Main.java"), 0, detour);
}
