//! The stack, memory and time are limited as in a contest.

use crate::desk::{AMPLE_TIME, Desk, Outcome, assert_says};

/// A desk with `./user`, from `tests/fixtures/programs/user.c`.
fn desk_with_user(flags: &[&str]) -> Desk {
    let desk = Desk::new();
    desk.write("user.c", include_str!("../fixtures/programs/user.c"));
    let compiled = Outcome::of(desk.tool("cc", &["-pthread", "-o", "user", "user.c"]).args(flags));
    assert_eq!(compiled.status, 0, "{compiled:?}");
    desk
}

#[test]
fn the_stack_may_grow_to_the_memory_limit() {
    let desk = desk_with_user(&[]);
    assert_says(&desk.judge_once(&["./user", "stack", "40"]), 0, "passed this input");
    let endless = desk.judge_once(&["--memory-limit=32", "./user", "stack", "4000"]);
    assert_says(&endless, 1, "more memory than the limit of 32 MB");
    assert!(!endless.output.contains("twice"));
}

#[test]
fn a_stack_that_the_system_holds_down_is_named_on_a_crash() {
    let desk = desk_with_user(&[]);
    let arguments = [AMPLE_TIME, "--input=least.in", "./user", "stack", "40"];
    let outcome = Outcome::of(&mut desk.command_after("ulimit -s 4096", &arguments));
    assert_says(&outcome, 1, "This system holds the stack to 4 MB.");
}

#[test]
fn memory_is_measured_and_limited_by_what_is_really_used() {
    let desk = desk_with_user(&[]);
    let judged =
        |command: &[&str]| desk.judge_once(&[&["--json", "--memory-limit=64"], command].concat()).json();
    for (command, most) in [(["./user", "hold", "40"], 40..48), (["./user", "reserve", "900"], 1..16)] {
        let json = judged(&command);
        assert!(
            json["failure"].is_null() && most.contains(&json["megabytes"]["most"].as_u64().unwrap()),
            "{json}"
        );
    }
    let together = "./user keep 40 & ./user keep 40; wait";
    for command in [&["./user", "hold", "65"][..], &["./user", "keep", "3000"], &["sh", "-c", together]] {
        let json = judged(command);
        assert_eq!(json["failure"]["crash"], "more memory in use than the limit", "{json}");
        assert!(
            json["groups"][6]["verdict"] == "crashed" && json["megabytes"]["most"].as_u64().unwrap() < 3000
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn memory_that_a_fork_shares_is_counted_once() {
    let outcome = desk_with_user(&[]).judge_once(&["--memory-limit=64", "./user", "fork", "40"]);
    assert_says(&outcome, 0, "passed this input");
}

#[test]
fn one_run_s_memory_is_not_held_against_the_next() {
    let desk = desk_with_user(&[]);
    desk.write("given.in", "9 1 0 0");
    // A long output swells the process that starts the program.
    let script = "read b rest; [ $b = 9 ] && exec ./user hold 20
        [ -e long ] || yes '' | head -c 16000000; touch long; echo $b";
    let json = desk
        .judge(&[AMPLE_TIME, "--json", "--memory-limit=16", "--input=given.in", "sh", "-c", script])
        .json();
    assert!(json["failure"]["input"] == "9 1 0 0\n" && desk.path("long").exists(), "{json}");
}

#[test]
fn a_sanitizer_runs_under_the_limit_and_its_finding_is_shown() {
    let desk = desk_with_user(&["-g", "-fsanitize=address"]);
    assert_says(&desk.judge_once(&["--memory-limit=128", "./user", "hold", "70"]), 0, "passed this input");
    let outcome = desk.judge_once(&["./user", "overflow", "1"]);
    assert_says(&outcome, 1, "  │ SUMMARY: AddressSanitizer: heap-buffer-overflow ");
    assert!(outcome.output.contains("user.c:"), "{outcome:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn the_core_limit_is_the_one_that_also_stops_a_dump_to_a_pipe() {
    let desk = Desk::new();
    let limits = |text: &str| -> Vec<String> {
        let line = text.lines().find_map(|line| line.strip_prefix("Max core file size")).unwrap();
        line.split_whitespace().take(2).map(String::from).collect()
    };
    assert_says(&desk.judge_script("cat /proc/self/limits > limits; echo 2"), 0, "passed this input");
    // Only a privileged user can raise a hard limit of 0.
    let is_held_at_0 = Outcome::of(&mut desk.tool("sh", &["-c", "ulimit -c 1"])).status != 0;
    assert_eq!(limits(&desk.read("limits")), [if is_held_at_0 { "0" } else { "1" }; 2]);
}

#[test]
fn a_slow_first_start_is_forgiven() {
    let script = "[ -e scanned ] || { sleep 1.5; touch scanned; }; echo 2";
    let outcome = Desk::new().judge(&["--time-limit=1", "--input=least.in", "sh", "-c", script]);
    assert_says(&outcome, 0, "passed this input");
}

#[test]
fn sleeping_and_spinning_are_too_slow_in_any_thread_or_child() {
    let desk = desk_with_user(&[]);
    for script in ["sleep 0.4; echo 2", "./user work 400; :"] {
        let outcome = desk.judge(&["--time-limit=0.15", "--input=least.in", "sh", "-c", script]);
        assert_says(&outcome, 1, "Given more time");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn waiting_for_a_processor_is_not_counted_in_any_thread_or_child() {
    let desk = desk_with_user(&[]);
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let allowed = status.lines().find_map(|line| line.strip_prefix("Cpus_allowed_list:\t")).unwrap();
    let on_one = |command: &[&str]| {
        desk.tool("taskset", &[&["-c", allowed.split(['-', ',']).next().unwrap()], command].concat())
    };
    // They leave the program a sixth of the processor, so it needs twice its limit by the wall clock.
    let mut rivals: Vec<_> = (0..5)
        .map(|_| on_one(&["./user", "work", "3000"]).stdout(std::process::Stdio::null()).spawn().unwrap())
        .collect();
    let judge = [
        crate::desk::JUDGE,
        "--time-limit=1",
        "--input=least.in",
        "sh",
        "-c",
        "echo >> runs; ./user work 400; :",
    ];
    let outcome = Outcome::of(&mut on_one(&judge));
    for rival in &mut rivals {
        rival.kill().and_then(|()| rival.wait()).unwrap();
    }
    assert_says(&outcome, 0, "passed this input");
    assert_eq!(desk.read("runs"), "\n");
}
