//! Judges what someone's program printed, and names the slips that would print it.

use std::cmp::Ordering;

use super::rivals::{never_stopping, waiting_only_at_start};
use crate::{
    Problem, Refusal, reader::number::Numeral, solver::least_damage_with, wording::numbers::grouped,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    NeverWaiting,
    WaitingOnlyAtStart,
    WaitingAtBase,
    PulseOnArrival,
    Overflow32,
    Double,
    SmallInfinity,
}

impl Slip {
    /// Completes "This matches …".
    pub fn description(self) -> &'static str {
        match self {
            Self::NeverWaiting => "never waiting.",
            Self::WaitingOnlyAtStart => "waiting only at the start.",
            Self::WaitingAtBase => "waiting at the base for the next pulse. The journey ends on arrival.",
            Self::PulseOnArrival => "counting a pulse on arrival. The base is sheltered.",
            Self::Overflow32 => "32-bit overflow. The answer needs 64 bits.",
            Self::Double => "rounding through a double. Keep to 64-bit integers.",
            Self::SmallInfinity => "10^18 as infinity. The answer is larger than that.",
        }
    }
}

pub struct Verdict {
    /// The claim less the answer.
    pub excess: i128,
    pub slips: Vec<Slip>,
}

impl Verdict {
    /// What might have printed the number, a sentence or two each.
    pub fn hints(&self) -> Vec<String> {
        self.slips.iter().map(|slip| format!("This matches {}", slip.description())).collect()
    }

    pub fn sentence(&self) -> String {
        let difference = grouped(self.excess.unsigned_abs());
        match self.excess.cmp(&0) {
            Ordering::Equal => "Right: that is the least damage.".into(),
            Ordering::Less => format!("Too low by {difference}: no route can do that."),
            Ordering::Greater => format!("Too high by {difference}: the route shown does better."),
        }
    }
}

pub fn judge(problem: &Problem, answer: u64, printed: &str) -> Result<Verdict, Refusal> {
    let numeral = Numeral::parse_alone(printed)?;
    if numeral.magnitude >= 10u128.pow(30) {
        return Err(Refusal::new("That is far too high: no answer has more than 19 digits."));
    }
    let claim = numeral.magnitude as i128 * if numeral.negative { -1 } else { 1 };
    let excess = claim - i128::from(answer);
    if excess == 0 {
        return Ok(Verdict { excess, slips: Vec::new() });
    }

    let is = |value: u64| claim == value.into();
    let same_double = u64::try_from(claim).is_ok_and(|claim| claim as f64 == answer as f64);
    let same_digits_shown = 2 * excess.unsigned_abs() <= 10u128.pow(numeral.hidden_digits.min(30));
    let matches = [
        (Slip::NeverWaiting, is(never_stopping(problem).itinerary.damage)),
        (Slip::WaitingOnlyAtStart, is(waiting_only_at_start(problem).itinerary.damage)),
        (Slip::WaitingAtBase, is(waiting_at_base(problem))),
        (Slip::PulseOnArrival, is(counting_pulse_on_arrival(problem))),
        (Slip::Overflow32, claim == (answer as i32).into() || claim == (answer as u32).into()),
        (Slip::Double, same_double || same_digits_shown),
        (Slip::SmallInfinity, is(10u64.pow(18)) && excess < 0),
    ];
    Ok(Verdict { excess, slips: matches.iter().filter(|(_, holds)| *holds).map(|&(slip, _)| slip).collect() })
}

/// The least damage if the journey could only end at a pulse.
fn waiting_at_base(problem: &Problem) -> u64 {
    least_damage_with(problem, |waited| {
        let end = (problem.base + waited).next_multiple_of(problem.period);
        end + problem.hit_damage * problem.pulses_before(end)
    })
}

/// The least damage if a pulse at the instant of arrival were a hit.
fn counting_pulse_on_arrival(problem: &Problem) -> u64 {
    least_damage_with(problem, |waited| {
        let arrival = problem.base + waited;
        arrival + problem.hit_damage * (arrival / problem.period)
    })
}
