//! What must hold of reading any bytes at all. The properties and the fuzzer both check it.

use crate::{least_damage, price_plan, read, solve, stream_least_damage};

pub fn check_any_bytes(bytes: &[u8]) {
    let outcome = read(bytes);
    // A comment at the end changes nothing, but takes clean input off its fast path.
    if bytes.is_ascii() && !bytes.contains(&0) && outcome.is_ok() {
        assert_eq!(read(&[bytes, b"\n#"].concat()), outcome);
    }
    if let Some(damage) = stream_least_damage(bytes) {
        let reading = outcome.as_ref().unwrap();
        assert!(damage == least_damage(&reading.problem) && reading.notes.is_empty());
    }
    match outcome {
        Ok(reading) => {
            let problem = &reading.problem;
            assert!(problem.shelters().is_sorted_by(|first, second| first < second));
            assert!(problem.shelters().iter().all(|shelter| (1..problem.base()).contains(shelter)));
            assert_eq!(&read(problem.to_string().as_bytes()).unwrap().problem, problem);
            assert_eq!(solve(problem).damage, least_damage(problem));
        }
        Err(refusal) => {
            let message = refusal.to_string();
            assert!(
                (refusal.line().is_some() || message.contains("not text")) && message.chars().count() < 200,
                "{message}"
            );
            assert!(!message.contains(char::is_control));
        }
    }
    let problem = read(b"1000000000000 7 1000000 2 8 15").unwrap().problem;
    if let Ok(priced) = price_plan(&problem, bytes) {
        assert!(priced.damage >= least_damage(&problem));
    }
}
