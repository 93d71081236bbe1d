//! What earlier releases wrote for other programs to read is still there.

use std::fs;

use serde_json::Value;

use crate::desk::{AMPLE_TIME, Desk, TYCHO};

/// Whether `now` has all that `released` has. Only objects may have grown.
fn keeps(now: &Value, released: &Value) -> bool {
    match (now, released) {
        (Value::Object(now), Value::Object(released)) => {
            released.iter().all(|(key, value)| now.get(key).is_some_and(|now| keeps(now, value)))
        }
        (Value::Array(now), Value::Array(released)) => {
            now.len() == released.len() && now.iter().zip(released).all(|(now, value)| keeps(now, value))
        }
        _ => now == released,
    }
}

#[test]
fn json_1_has_all_its_keys_with_their_meaning() {
    let never_waits = "read b p d n; hits=$(((b - 1) / p))
        while read a; do hits=$((hits - (a % p == 0))); done; echo $((b + hits * d))";
    let crashes_on_21 =
        r#"set -- $(cat); [ $4 -lt 21 ] || { echo half; echo oops >&2; exit 3; }; echo $@ | "$0""#;
    let packed: String = (1..=21).map(|position| format!(" {position}")).collect();
    for (fixture, input, script) in [
        ("judge-1-wrong", "65 20 100 3 14 25 33", never_waits),
        ("judge-1-crashed", &format!("22 1 0 21{packed}"), crashes_on_21),
        ("judge-1-passed", "5000 200 0 0", "echo 5000"),
    ] {
        let desk = Desk::new();
        desk.write("given.in", input);
        let now = desk.judge(&[AMPLE_TIME, "--json", "--input=given.in", "sh", "-c", script, TYCHO]).json();
        let released = fs::read_to_string(format!("tests/fixtures/formats/{fixture}.json")).unwrap();
        assert!(keeps(&now, &serde_json::from_str(&released).unwrap()), "{now}\n{released}");
    }
}
