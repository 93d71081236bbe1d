//! Judges what someone's program printed, and finds the slips that would print it.

use super::rivals::{never_stopping, waiting_only_at_start};
use crate::{Problem, Refusal, reader::number::Numeral, solver::least_damage_with};

/// The number that a program printed.
#[derive(Clone, Copy)]
pub struct Claim {
    pub value: i128,
    /// The last digits that `e+` notation left out.
    hidden_digits: u32,
}

impl Claim {
    pub fn parse(printed: &str) -> Result<Self, Refusal> {
        if ["inf", "infinity"].iter().any(|word| printed.trim().eq_ignore_ascii_case(word)) {
            return Err(Refusal::new("That is infinity, as a minimum is before any route has lowered it."));
        }
        let Numeral { negative, magnitude, hidden_digits } = Numeral::parse_alone(printed)?;
        if magnitude >= 10u128.pow(38) {
            return Err(Refusal::new("That is far too long: no answer has more than 19 digits."));
        }
        Ok(Self { value: magnitude as i128 * if negative { -1 } else { 1 }, hidden_digits })
    }

    /// Whether programs use it for infinity: the likes of 10^9 + 7, 4 × 10^18, 2^63 − 1 and 0x3f3f3f3f.
    fn is_common_infinity(self) -> bool {
        const LARGEST: u64 = i64::MAX as u64;
        const OTHERS: [u64; 6] =
            [0x3f3f3f3f, 0x7f7f7f7f, 0x3f3f3f3f3f3f3f3f, 0x7f7f7f7f7f7f7f7f, LARGEST / 3, LARGEST / 10];
        let Ok(value @ 999_999_999..) = u64::try_from(self.value) else { return false };
        let Some(next) = value.checked_add(1) else { return true };
        let is_round = next % 10u64.pow(next.ilog10()) <= 11;
        is_round || value.is_power_of_two() || next.is_power_of_two() || OTHERS.contains(&value)
    }

    /// Whether `answer` would print like this after it had been through a double.
    fn is_rounding_of(self, answer: u64) -> bool {
        let same_digits_shown =
            2 * self.value.abs_diff(answer.into()) <= 10u128.pow(self.hidden_digits.min(38));
        // Some languages print all of a double's digits, and others pad the first 17 with zeros.
        let is_same_double = |value: u64| {
            value as f64 == answer as f64 && (value as f64 as u64 == value || value.is_multiple_of(10))
        };
        (self.hidden_digits > 0 && same_digits_shown) || u64::try_from(self.value).is_ok_and(is_same_double)
    }
}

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
    pub const ALL: [Self; 7] = [
        Self::NeverWaiting,
        Self::WaitingOnlyAtStart,
        Self::WaitingAtBase,
        Self::PulseOnArrival,
        Self::Overflow32,
        Self::Double,
        Self::SmallInfinity,
    ];

    /// Its name, to end a sentence, and then what is wrong with it.
    pub fn description(self) -> &'static str {
        match self {
            Self::NeverWaiting => "never waiting.",
            Self::WaitingOnlyAtStart => "waiting only at the start.",
            Self::WaitingAtBase => "waiting at the base for the next pulse. The journey ends on arrival.",
            Self::PulseOnArrival => "counting a pulse on arrival. The base is sheltered.",
            Self::Overflow32 => "32-bit overflow. The answer needs 64 bits.",
            Self::Double => "rounding through a double. Keep to 64-bit integers.",
            Self::SmallInfinity => "an infinity that is too small. Answers reach just over 10^18.",
        }
    }

    /// Whether a program with this slip, and no other, could print `claim`, be that right or wrong.
    pub fn gives(self, problem: &Problem, answer: u64, claim: Claim) -> bool {
        let is = |value: u64| claim.value == value.into();
        match self {
            Self::NeverWaiting => is(never_stopping(problem).itinerary.damage),
            Self::WaitingOnlyAtStart => is(waiting_only_at_start(problem).itinerary.damage),
            Self::WaitingAtBase => is(waiting_at_base(problem)),
            Self::PulseOnArrival => is(counting_pulse_on_arrival(problem)),
            Self::Overflow32 => claim.value == (answer as i32).into() || is((answer as u32).into()),
            Self::Double => claim.is_rounding_of(answer),
            Self::SmallInfinity => is(answer) || (claim.value < answer.into() && claim.is_common_infinity()),
        }
    }
}

pub struct Assessment {
    pub claim: Claim,
    /// The claim less the answer.
    pub excess: i128,
    /// Those that give the same wrong number, which on one input may be chance.
    pub slips: Vec<Slip>,
}

impl Assessment {
    /// What might have printed the number, a sentence or two each.
    pub fn hints(&self) -> Vec<String> {
        let mut hints = Vec::new();
        if self.claim.value < 0 {
            hints.push("Damage is never negative, but a number that overflows often is.".into());
        } else if self.excess > 0 && self.claim.is_common_infinity() {
            hints.push("This number often stands for infinity. Perhaps no route ever lowered it.".into());
        }
        for (index, slip) in self.slips.iter().enumerate() {
            let opening = if index == 0 { "One way to get this number is" } else { "Another is" };
            hints.push(format!("{opening} {}", slip.description()));
        }
        if !self.slips.is_empty() {
            hints.push("A match on one input may be chance, and the cause something else.".into());
        }
        hints
    }
}

pub fn judge(problem: &Problem, answer: u64, printed: &str) -> Result<Assessment, Refusal> {
    let claim = Claim::parse(printed)?;
    let excess = claim.value - i128::from(answer);
    let slips = Slip::ALL.into_iter().filter(|slip| excess != 0 && slip.gives(problem, answer, claim));
    Ok(Assessment { claim, excess, slips: slips.collect() })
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
