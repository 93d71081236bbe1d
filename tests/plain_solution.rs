//! The plain solution in `docs/algorithm.md`, compiled as it stands there and held to the solver.
#![cfg(not(target_arch = "wasm32"))]

#[path = "support/families.rs"]
mod families;

use std::{
    fs::{self, File},
    path::Path,
    process::Command,
};

use families::{FAMILIES, family, scattered};

#[test]
fn the_plain_solution_agrees_with_the_solver() {
    let (_, rest) = include_str!("../docs/algorithm.md").split_once("```cpp").unwrap();
    let [source, program, input] =
        ["plain.cpp", "plain", "plain.in"].map(|name| Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
    fs::write(&source, rest.split_once("```").unwrap().0).unwrap();
    let flags = ["-std=c++17", "-O1", "-ftrapv", "-Wall", "-Werror", "-o"];
    let compiled = Command::new("c++").args(flags).args([&program, &source]).status();
    assert!(compiled.expect("this test needs a C++ compiler, `c++`").success());

    let small = (1..=12).flat_map(|period| {
        [0, 1, 2, 3, 5, 40]
            .into_iter()
            .flat_map(move |d| [0, 1, 4, 30].map(|count| scattered(period, d, count, 9)))
    });
    let extremes = ["1000000000000 1 1000000 0", "1000000000000 999999999999 1000000 1 999999999998"];
    for text in small.chain(FAMILIES.map(|name| family(name, 100_000))).chain(extremes.map(String::from)) {
        fs::write(&input, &text).unwrap();
        let printed = Command::new(&program).stdin(File::open(&input).unwrap()).output().unwrap().stdout;
        let answer = tycho::least_damage(&tycho::read(text.as_bytes()).unwrap().problem);
        assert_eq!(String::from_utf8(printed).unwrap(), format!("{answer}\n"), "{:?}", text.lines().next());
    }
}
