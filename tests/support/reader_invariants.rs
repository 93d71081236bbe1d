//! What must hold of reading any bytes at all. The properties and the fuzzer both check it.

use crate::{Reading, least_damage, price_plan, read, solve, stream_least_damage};

pub fn check_any_bytes(bytes: &[u8]) {
    let outcome = read(bytes);
    // A comment at the end changes nothing, but takes clean input off its fast path.
    if bytes.is_ascii() && !bytes.contains(&0) && outcome.is_ok() {
        assert_eq!(read(&[bytes, b"\n#"].concat()), outcome);
    }
    let streamed = Reading::from_stream(bytes);
    assert_eq!(stream_least_damage(bytes), streamed.as_ref().map(|reading| least_damage(&reading.problem)));
    if streamed.is_some() {
        assert_eq!(streamed.as_ref(), outcome.as_ref().ok());
    }
    match outcome {
        Ok(reading) => {
            let problem = &reading.problem;
            assert!(problem.shelters().is_sorted_by(|first, second| first < second));
            assert!(problem.shelters().iter().all(|shelter| (1..problem.base()).contains(shelter)));
            assert_eq!(&read(problem.to_string().as_bytes()).unwrap().problem, problem);
            let damage = least_damage(problem);
            assert_eq!(solve(problem).damage, damage);
            let has_output = reading.expected.is_some() || reading.printed.is_some();
            assert_eq!(reading.remark(damage).map(|remark| remark.len() < 200), has_output.then_some(true));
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
