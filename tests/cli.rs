//! The `tycho` command, as a user runs it.
#![cfg(not(target_arch = "wasm32"))]

use std::{
    env, fs,
    io::{Seek, SeekFrom, Write},
    path::PathBuf,
    process::{Command, Stdio},
};

const SAMPLE_1: &str = "tests/fixtures/samples/1.in";

#[derive(Debug)]
struct Outcome {
    status: i32,
    output: String,
    messages: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tycho"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn tycho(arguments: &[&str], input: &str) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let ended = child.wait_with_output().unwrap();
    let [output, messages] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: ended.status.code().unwrap(), output, messages }
}

fn assert_refused(outcome: &Outcome, gist: &str) {
    assert!(
        outcome.status == 1 && outcome.output.is_empty() && outcome.messages.contains(gist),
        "{outcome:?}"
    );
}

/// The samples, and the folder in `TYCHO_CASES` if there is one.
#[test]
fn every_case_gets_its_answer_and_a_route_that_earns_it() {
    for folder in ["tests/fixtures/samples".into()].into_iter().chain(env::var_os("TYCHO_CASES")) {
        let paths = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path());
        let inputs: Vec<PathBuf> =
            paths.filter(|path| path.extension().is_some_and(|it| it == "in")).collect();
        assert!(!inputs.is_empty(), "no .in files in {folder:?}");
        for path in inputs {
            let answer = fs::read_to_string(path.with_extension("ans")).unwrap().trim().to_owned();
            let file = path.to_str().unwrap();
            assert_eq!(tycho(&[file], "").output, format!("{answer}\n"), "{file}");

            let table = tycho(&[file, "--table"], "").output;
            let finishes =
                table.lines().skip(1).map(|row| row.rsplit(',').next().unwrap().parse::<u64>().unwrap());
            assert_eq!(finishes.min().unwrap().to_string(), answer, "{file}");

            let json: serde_json::Value = serde_json::from_str(&tycho(&[file, "--json"], "").output).unwrap();
            assert_eq!(json["damage"], answer, "{file}");
            let plan = json["waits"].as_array().unwrap().iter().map(|wait| {
                format!(
                    "{} {}\n",
                    wait["position"],
                    wait["until"].as_u64().unwrap() - wait["from"].as_u64().unwrap()
                )
            });
            assert_eq!(
                tycho(&[file, "--plan", "-"], &plan.collect::<String>()).output.trim(),
                answer,
                "{file}"
            );
        }
    }
}

#[test]
fn every_paste_and_report_has_its_outcome() {
    for folder in ["tests/fixtures/pastes", "tests/fixtures/reports"] {
        let table = fs::read_to_string(format!("{folder}/cases.tsv")).unwrap();
        assert_eq!(table.lines().count(), fs::read_dir(folder).unwrap().count());
        for row in table.lines().skip(1) {
            let [file, kind, answer, gist] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            let outcome = tycho(&[&format!("{folder}/{file}")], "");
            assert!(outcome.messages.contains(gist), "{file}: {outcome:?}");
            if kind == "refuse" {
                assert_refused(&outcome, if file.ends_with(".txt") { "error: Line " } else { "error: " });
            } else {
                assert_eq!((outcome.status, outcome.output), (0, format!("{answer}\n")), "{file}");
                let has_notes = outcome.messages.lines().any(|line| !line.starts_with("note: Agrees"));
                assert_eq!(has_notes, kind == "note", "{file}");
            }
        }
    }
}

#[test]
fn standard_input_gives_the_answer_and_nothing_else() {
    for arguments in [&[][..], &["-"]] {
        let outcome = tycho(arguments, "18 4 5 2\n8\n15\n");
        assert_eq!((outcome.status, &*outcome.output, &*outcome.messages), (0, "29\n", ""));
    }
}

#[test]
fn a_redirected_file_is_read_from_where_it_stands_whether_or_not_it_is_clean() {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("redirected.in");
    let cases = [
        ("18 4 5 2\n8\n15\n", ""),
        ("18 4 5 2\n15\n8\n", "Line 3: 8 comes after 15"),
        ("18 4 5 2\n8\n15\n33\n", "4 too high"),
        ("18 4 5 2\n8\n15\nAnswer\n29\n", "Agrees"),
    ];
    for (text, gist) in cases {
        fs::write(&path, format!("9 8 7 0\n{text}")).unwrap();
        for arguments in [&[][..], &["--json"]] {
            let mut file = fs::File::open(&path).unwrap();
            file.seek(SeekFrom::Start(8)).unwrap();
            let ended = command(arguments).stdin(file).output().unwrap();
            let piped = tycho(arguments, text);
            assert!(piped.output.contains("29") && piped.messages.contains(gist), "{piped:?}");
            assert_eq!((ended.stdout, ended.stderr), (piped.output.into(), piped.messages.into()));
        }
    }
}

#[test]
fn a_pasted_answer_is_held_to_the_least_damage_in_every_mode() {
    let plan = ["--plan", "tests/fixtures/formats/plan-1.txt"];
    for arguments in [&[][..], &["--json"], &["--svg"], &["--table"], &plan] {
        let messages = |answer| tycho(arguments, &format!("65 20 100 3 14 25 33\nAnswer\n{answer}")).messages;
        assert_eq!(messages(172), "note: Agrees with the expected answer.\n");
        assert_eq!(messages(292), "note: Differs from the expected answer, 292.\n");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_is_told_what_is_awaited() {
    use std::io::{BufRead, BufReader};

    let terminal = fs::File::open("/dev/ptmx").unwrap();
    let mut child = command(&[]).stdin(terminal).spawn().unwrap();
    let messages = BufReader::new(child.stderr.take().unwrap());
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || sender.send(messages.lines().next()));
    let hint = receiver.recv_timeout(std::time::Duration::from_secs(60));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(hint.unwrap().unwrap().unwrap().contains("Ctrl+D"));
}

#[test]
fn the_stored_formats_still_hold() {
    let stored: serde_json::Value =
        serde_json::from_str(include_str!("fixtures/formats/itinerary-1.json")).unwrap();
    let printed: serde_json::Value = serde_json::from_str(&tycho(&["--json", SAMPLE_1], "").output).unwrap();
    for (key, value) in stored.as_object().unwrap() {
        assert_eq!(&printed[key], value);
    }
    let plan = ["--plan", "tests/fixtures/formats/plan-1.txt", "tests/fixtures/samples/5.in"];
    assert_eq!(tycho(&plan, "").output, "292\n");
}

#[test]
fn a_plan_combines_with_json_and_svg() {
    let json = tycho(&[SAMPLE_1, "--plan", "-", "--json"], "").output;
    assert_eq!(json, "{\"version\":1,\"damage\":\"33\",\"arrival\":18,\"hits\":3,\"waits\":[]}\n");
    let svg = tycho(&[SAMPLE_1, "--plan", "-", "--svg"], "").output;
    assert!(svg.starts_with("<svg") && svg.contains("33 = 18 s + 3 hits × 5"));
    assert_refused(&tycho(&[SAMPLE_1, "--plan", "-"], "8 1\n99 1"), "In the plan. Line 2");
    assert_refused(&tycho(&["--plan", "-"], ""), "both");
}

#[test]
fn a_plans_name_is_in_the_figure_and_in_the_strip() {
    for style in ["diagram", "statement"] {
        let svg = tycho(&[SAMPLE_1, "--plan", "-", "--svg", "--style", style], "# Greedy & co\n8 2\n").output;
        assert!(svg.contains(">Greedy &amp; co: damage 35 = 20 s + 3 hits × 5</text>"), "{svg}");
    }
}

#[test]
fn a_shelter_to_go_by_combines_with_json_and_svg() {
    let via = |more: &[&str]| tycho(&[&["tests/fixtures/samples/5.in", "--via"], more].concat(), "");
    let outcome = via(&["25"]);
    assert_eq!(
        (&*outcome.output, &*outcome.messages),
        ("180\n", "note: That is 8 more than the least damage.\n")
    );
    assert_eq!(
        via(&["33"]).messages,
        "note: That is the best route itself: it is sheltered from a pulse there.\n"
    );
    // With d = 3, a wait of 3 s for the shelter at 5 is exactly as good as never stopping.
    assert!(tycho(&["--via", "5"], "9 8 3 1 5").messages.contains("ties"));
    assert!(via(&["25", "--json"]).output.contains(r#"{"position":25,"from":31,"until":40}"#));
    assert!(via(&["25", "--svg"]).output.contains("180 = 80 s + 1 hit × 100"));
    for position in ["26", "0", "65"] {
        assert_refused(&via(&[position]), "is not one of the shelters");
    }
    assert_refused(&via(&["-25"]), "is not a position");
}

#[test]
fn the_statements_style_draws_the_best_route_a_plan_or_a_route_by_a_shelter() {
    let strip = |more: &[&str]| tycho(&[&["--svg", "--style", "statement"], more].concat(), "").output;
    for (svg, damage) in [
        (strip(&[SAMPLE_1]), 29),
        (strip(&[SAMPLE_1, "--plan", "-"]), 33),
        (strip(&["tests/fixtures/samples/5.in", "--via", "25"]), 180),
    ] {
        assert!(svg.contains(&format!("<title>Damage {damage} = ")) && !svg.contains("time"), "{svg}");
    }
    let diagram = tycho(&[SAMPLE_1, "--svg", "--style", "diagram"], "").output;
    assert!(diagram.contains("time") && diagram == tycho(&[SAMPLE_1, "--svg"], "").output);
    for misuse in
        [&["--style", "statement"][..], &["--json", "--style", "statement"], &["--svg", "--style", "x"]]
    {
        assert_eq!(tycho(&[&[SAMPLE_1], misuse].concat(), "").status, 2, "{misuse:?}");
    }
}

#[test]
fn the_table_is_csv_and_stands_alone() {
    assert_eq!(
        tycho(&["--table", "tests/fixtures/samples/5.in"], "").output,
        "position,phase,damage,from,finish\n0,0,0,0,365\n14,6,20,0,271\n25,15,40,14,180\n33,7,40,14,172\n"
    );
    assert_refused(&tycho(&["--table"], "18 4 5 2 8"), "ends early");
    assert_eq!(tycho(&["--table", "--json", SAMPLE_1], "").status, 2);
}

#[test]
fn help_lists_every_flag() {
    let help = tycho(&["--help"], "");
    assert!(
        help.status == 0
            && ["--json", "--svg", "--style", "--plan", "--via", "--table"]
                .iter()
                .all(|flag| help.output.contains(flag))
    );
}

#[test]
fn an_input_and_its_output_are_found_in_a_long_text() {
    let sample = "65 20 100 3\n14\n25\n33\n";
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("long-text.txt");
    for (text, said) in [
        ("# a remark on the test, of some length\n".repeat(4000) + sample, ""),
        ("dp[3] = 21\n".repeat(6000) + "Input\n" + sample, "skipped as text"),
        (
            format!("{sample}{}Your output: 173\n", "a line that a program printed\n".repeat(150_000)),
            "1 too high",
        ),
    ] {
        fs::write(&path, &text).unwrap();
        for outcome in [tycho(&[], &text), tycho(&[path.to_str().unwrap()], "")] {
            assert!(outcome.output == "172\n" && outcome.messages.contains(said), "{outcome:?}");
        }
    }
}

#[test]
fn a_missing_file_and_a_folder_end_cleanly() {
    assert_refused(&tycho(&["nowhere.in"], ""), "Cannot read \"nowhere.in\"");
    assert_refused(&tycho(&["tests"], ""), "Cannot read \"tests\"");
    assert_refused(&tycho(&[SAMPLE_1, "--plan", "nowhere.txt"], ""), "Cannot read \"nowhere.txt\"");
}

#[test]
fn a_closed_pipe_ends_cleanly() {
    let mut child = command(&["--svg"]).spawn().unwrap();
    drop((child.stdout.take(), child.stderr.take()));
    child.stdin.take().unwrap().write_all(b"18 4 5 2 15 8").unwrap();
    assert!(child.wait().unwrap().success());
}

#[cfg(unix)]
#[test]
fn an_endless_stream_is_refused() {
    assert_refused(&tycho(&["/dev/zero"], ""), "64 MiB");
}

/// A ceiling on the address space, not a measurement: the benchmark has the figures.
#[cfg(target_os = "linux")]
#[test]
fn the_most_shelters_fit_in_half_of_512_mib() {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("two-million.in");
    let shelters: String = (1..=2_000_000u64).rev().map(|index| format!("{}\n", index * 49_999)).collect();
    fs::write(&path, format!("99998000010 50000 50000 2000000\n{shelters}")).unwrap();
    let within = |kibibytes: u32, flag: &str| {
        let script = format!("ulimit -v {kibibytes} && exec \"$0\" {flag} \"$1\"");
        let ended = Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_tycho")]).arg(&path).output();
        String::from_utf8(ended.unwrap().stdout).unwrap()
    };
    assert!(within(262_144, "--svg").contains("Damage 100,000,000,010 = "));
    // Less than the text that it prints, which it therefore cannot be holding.
    let table = within(98_304, "--table");
    assert!(table.len() > 98_304 << 10 && table.ends_with(",100000000010\n"));
    assert_eq!(table.lines().count(), 2_000_002);
}
