//! The program's processes stop with the judge, and none outlives it.

use std::{fs, os::unix::process::CommandExt, thread, time::Duration};

use crate::desk::{AMPLE_TIME, Desk, Outcome, assert_says, eventually, signal, state};

#[test]
fn a_hang_is_ended_with_its_children() {
    let desk = Desk::new();
    let script = "trap '' INT TERM; sleep 600 & echo $$ $! >> ids; wait";
    assert_says(&desk.judge(&["--time-limit=0.5", "--input=least.in", "sh", "-c", script]), 1, "too slow");
    desk.assert_none_is_running();
}

#[test]
fn children_that_outlive_the_program_are_ended_and_not_waited_for() {
    let desk = Desk::new();
    assert_says(&desk.judge_script("sleep 600 & echo $! >> ids; echo 2"), 0, "passed this input");
    if cfg!(target_os = "linux") {
        let daemon = "setsid sh -c 'sleep 600 & echo $$ $! >> ids; touch ready; wait' &";
        let script = format!("{daemon} until [ -e ready ]; do sleep 0.01; done; echo 2");
        assert_says(&desk.judge_script(&script), 0, "passed this input");
    }
    desk.assert_none_is_running();
}

#[test]
fn an_interrupt_leaves_nothing_running() {
    for name in ["INT", "TERM", "HUP"] {
        let desk = Desk::new();
        let script = "sleep 600 & echo $$ $! >> ids; wait";
        let mut judge =
            desk.start(&mut desk.command_for_signals(&[AMPLE_TIME, "--input=least.in", "sh", "-c", script]));
        assert!(signal(name, judge.id()));
        assert_eq!(judge.wait().unwrap().code(), Some(130));
        desk.assert_none_is_running();
    }
}

#[test]
fn a_judge_that_is_killed_leaves_neither_a_process_nor_a_build() {
    let spinner = r#"#include <stdio.h>
        #include <unistd.h>
        int main(void) { fork(); FILE *ids = fopen("ids", "a"); fprintf(ids, "%d\n", getpid()); fclose(ids); for (;;); }"#;
    for signals in [&["KILL"][..], &["QUIT"], &["STOP", "KILL"], &["INT"]] {
        let desk = Desk::new();
        desk.write("spin.c", spinner);
        let mut command = desk.command_for_signals(&[AMPLE_TIME, "--input=least.in", "spin.c"]);
        let mut judge = desk.start(command.process_group(0));
        assert_eq!(fs::read_dir(desk.path("tmp")).unwrap().count(), 1);
        // The signals go to the judge's whole group, as they do from a terminal or a shell.
        assert!(signals.iter().all(|name| signal(name, format!("-{}", judge.id()))));
        judge.wait().unwrap();
        desk.assert_none_is_running();
        assert!(eventually(|| fs::read_dir(desk.path("tmp")).unwrap().count() == 0), "{signals:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_warden_has_a_name_of_its_own_and_killing_it_leaves_nothing_running() {
    let desk = Desk::new();
    let script = "echo $PPID > warden; sleep 600 & echo $$ $! >> ids; wait";
    let bystander = "{ sleep 600 >/dev/null 2>&1 & echo $! > bystander; }";
    let judge =
        desk.start(&mut desk.command_after(bystander, &[AMPLE_TIME, "--input=least.in", "sh", "-c", script]));
    let warden = desk.read("warden");
    let names = Outcome::of(&mut desk.tool("ps", &["-o", "comm=,args=", "-p", warden.trim()])).output;
    assert!(names.starts_with("tycho-warden") && !names.contains("tycho-judge"), "{names}");

    assert!(signal("KILL", warden.trim()));
    assert_says(&judge.wait_with_output().unwrap().into(), 2, "watched over it was ended");
    desk.assert_none_is_running();
    assert!(signal("KILL", desk.read("bystander").trim()), "a child that the shell left the judge was ended");
}

#[test]
fn the_program_stops_with_the_judge_and_the_pause_is_not_counted() {
    // Only Linux has both the command and the means to follow such a child.
    let leave_the_group = if cfg!(target_os = "linux") { "setsid" } else { "" };
    let script = format!(
        "{leave_the_group} sh -c 'while :; do :; done' & echo $! $$ >> ids; echo >> runs; until [ -e go ]; do :; done; echo 2"
    );
    let desk = Desk::new();
    let mut command =
        desk.command_for_signals(&["--json", "--time-limit=3", "--input=least.in", "sh", "-c", &script]);
    let judge = desk.start(command.process_group(0));
    assert!(signal("TSTP", judge.id()));
    assert!(eventually(|| desk.read("ids").split_whitespace().all(|id| state(id).starts_with('T'))));

    thread::sleep(Duration::from_millis(3500));
    desk.write("go", "");
    assert!(signal("CONT", judge.id()));
    let outcome = Outcome::from(judge.wait_with_output().unwrap());
    assert_eq!((outcome.status, desk.read("runs").len()), (0, 1), "{outcome:?}");
    desk.assert_none_is_running();
}

#[test]
fn nohup_is_honoured() {
    let desk = Desk::new();
    let script = "echo $$ >> ids; until [ -e go ]; do sleep 0.01; done; echo 2";
    let judge = desk
        .start(&mut desk.command_after("trap '' HUP", &[AMPLE_TIME, "--input=least.in", "sh", "-c", script]));
    assert!(signal("HUP", judge.id()));
    desk.write("go", "");
    assert_says(&judge.wait_with_output().unwrap().into(), 0, "passed this input");
}
