//! The fast path, for input as a judge gives it.
//!
//! It gives up at the first surprise and leaves the text to the lenient reader. What it accepts,
//! it must read exactly as that one would.

use super::{
    Reading,
    draft::{HEADER, header_notes},
    pattern::Pattern,
};
use crate::Problem;

pub fn read(mut bytes: &[u8]) -> Option<Reading> {
    let (mut problem, mut scanner) = Scanner::take_header(&mut bytes)?;
    scanner.take_shelters(bytes, &mut problem.shelters)?;
    let notes = header_notes(1, problem.base, problem.period, problem.shelters.len() as u64);
    (scanner.remaining == 0).then_some(Reading { problem, expected: None, notes })
}

/// Reads shelters from a text that may come in pieces, as long as no piece ends inside a number.
pub struct Scanner {
    pub remaining: usize,
    previous: u64,
    base: u64,
}

impl Scanner {
    /// The problem, so far without shelters, and a scanner for those.
    pub fn take_header(rest: &mut &[u8]) -> Option<(Problem, Self)> {
        let mut header = [0; 4];
        for (index, field) in HEADER.iter().enumerate() {
            *rest = if index == 0 { rest } else { rest.strip_prefix(b" ")? };
            header[index] = take_number(rest).filter(|value| field.range.contains(value))?;
        }
        let [base, period, hit_damage, announced] = header;
        let scanner = Self { remaining: announced as usize, previous: 0, base };
        Some((Problem { base, period, hit_damage, shelters: Vec::new() }, scanner))
    }

    /// Replaces `shelters` with those of this piece.
    pub fn take_shelters(&mut self, mut rest: &[u8], shelters: &mut Vec<u64>) -> Option<()> {
        shelters.clear();
        shelters.reserve_exact(self.remaining.min(rest.len() / 2));
        skip_spaces(&mut rest);
        while !rest.is_empty() && shelters.len() < self.remaining {
            let line = rest;
            let position = take_number(&mut rest).filter(|&position| position > self.previous)?;
            let digits = line.len() - rest.len();
            skip_spaces(&mut rest);
            shelters.push(position);
            if let Some(pattern) = Pattern::of(&line[..line.len() - rest.len()], digits) {
                pattern.take_run(&mut rest, position, shelters);
                skip_spaces(&mut rest);
            }
            self.previous = *shelters.last()?;
        }
        self.remaining = self.remaining.checked_sub(shelters.len())?;
        (rest.is_empty() && self.previous < self.base).then_some(())
    }
}

fn skip_spaces(rest: &mut &[u8]) {
    while let [b' ' | b'\n' | b'\r', after @ ..] = rest {
        *rest = after;
    }
}

/// Takes up to 13 digits. A leading zero may be a thousands group, so it is a surprise.
fn take_number(rest: &mut &[u8]) -> Option<u64> {
    let length = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let digits = rest.split_off(..length)?;
    let is_plain = matches!(digits, [b'0'] | [b'1'..=b'9', ..]) && length <= 13;
    is_plain.then(|| digits.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0')))
}
