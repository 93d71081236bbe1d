use serde_json::{Value, json};

use super::{QUICK_SUITE, crashes, ends, hangs, judged, on_sample_1, prints, start_only};
use crate::judge::{Crash, Ending, Judgement};

fn parsed(judgement: &Judgement) -> Value {
    serde_json::from_str(&judgement.to_json()).unwrap()
}

#[test]
fn failure_is_the_first_of_failures_or_null() {
    let two =
        parsed(&judged(&QUICK_SUITE, |it| if it.base > 1 << 32 { crashes("") } else { start_only(it) }));
    assert_eq!(two["failure"], two["failures"][0]);
    let failures = two["failures"].as_array().unwrap().iter().map(|it| json!([it["verdict"], it["groups"]]));
    assert_eq!(failures.collect::<Value>(), json!([["wrong", [2, 3, 4, 5, 6, 7]], ["crashed", [1]]]));

    let none = parsed(&on_sample_1(&prints(29)));
    assert_eq!([none.get("failure"), none.get("failures")], [Some(&Value::Null), Some(&json!([]))]);
    assert_eq!(none["seconds"], json!({"most": 0.001, "limit": 2.0}));
    assert_eq!(none["megabytes"], json!({"most": 3, "limit": 1024}));
}

#[test]
fn there_is_no_new_verdict() {
    assert_eq!(parsed(&on_sample_1(&hangs()))["failure"]["verdict"], "slow");
    let greedy = &parsed(&on_sample_1(&ends(Ending::Crashed(Crash::Memory))))["failure"];
    assert_eq!([&greedy["verdict"], &greedy["crash"]], ["crashed", "more memory in use than the limit"]);
}

#[test]
fn errors_has_the_end_of_standard_error_and_error_the_line_that_names_one() {
    let dump = "x".repeat(4096);
    let crashed = &parsed(&on_sample_1(&crashes(&format!("ValueError: no\n{dump}"))))["failure"];
    assert_eq!(
        ["crash", "errors", "error"].map(|key| &crashed[key]),
        ["exit status 3", &dump, "ValueError: no"]
    );
}
