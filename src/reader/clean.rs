//! The fast path, for input as a judge gives it.
//!
//! It gives up at the first surprise and leaves the text to the lenient reader. What it accepts,
//! it must read exactly as that one would.

use super::{
    Reading,
    decode::UTF8_MARK,
    draft::{HEADER, header_notes},
    line::Lines,
    number::is_grouped,
    pattern::Pattern,
};
use crate::Problem;

/// Reads a text that is clean from end to end.
pub fn read(mut bytes: &[u8]) -> Option<Reading> {
    let (mut problem, mut scanner) = Scanner::take_header(&mut bytes)?;
    scanner.take_shelters(&mut bytes, &mut problem.shelters)?;
    let notes = header_notes(1, problem.base, problem.period, problem.shelters.len() as u64);
    (scanner.remaining == 0 && bytes.is_empty()).then(|| Reading::bare(problem, notes))
}

/// Takes all `count` shelters from the next lines if those are clean, and otherwise takes nothing.
pub fn take_lines(lines: &mut Lines, base: u64, count: u64) -> Option<Vec<u64>> {
    let (text, mut shelters) = (lines.rest(), Vec::new());
    let mut scanner = Scanner { remaining: count as usize, previous: 0, base };
    let mut rest = text.as_bytes();
    scanner.take_shelters(&mut rest, &mut shelters)?;
    let taken = text[..text.len() - rest.len()].trim_ascii_end();
    let ends_line = rest.is_empty() || text[taken.len()..text.len() - rest.len()].contains(['\n', '\r']);
    // Only shelters under 1,000 can look like the groups of one number, as in `12 345`.
    let small = shelters.partition_point(|&shelter| shelter < 1000);
    let filled = Lines::new(taken).map(|(_, line)| line.trim_ascii()).filter(|line| !line.is_empty());
    if scanner.remaining > 0 || !ends_line || filled.take(small).any(|line| is_grouped(line, ' ')) {
        return None;
    }
    lines.skip_past(taken.len().checked_sub(1)?);
    Some(shelters)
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
        *rest = rest.strip_prefix(UTF8_MARK).unwrap_or(rest);
        let mut header = [0; 4];
        for (index, field) in HEADER.iter().enumerate() {
            *rest = if index == 0 { rest } else { rest.strip_prefix(b" ")? };
            header[index] = take_number(rest).filter(|value| field.range.contains(value))?;
        }
        let [base, period, hit_damage, announced] = header;
        let scanner = Self { remaining: announced as usize, previous: 0, base };
        Some((Problem { base, period, hit_damage, shelters: Vec::new() }, scanner))
    }

    /// Adds the shelters of this piece, and leaves whatever follows the last of all.
    pub fn take_shelters(&mut self, rest: &mut &[u8], shelters: &mut Vec<u64>) -> Option<()> {
        let most = shelters.len() + self.remaining;
        shelters.reserve_exact(self.remaining.min(rest.len() / 2));
        skip_spaces(rest);
        while !rest.is_empty() && shelters.len() < most {
            let line = *rest;
            let position = take_number(rest).filter(|&position| position > self.previous)?;
            let digits = line.len() - rest.len();
            skip_spaces(rest);
            shelters.push(position);
            if let Some(pattern) = Pattern::of(&line[..line.len() - rest.len()], digits) {
                pattern.take_run(rest, position, most - shelters.len(), shelters);
                skip_spaces(rest);
            }
            self.previous = *shelters.last()?;
        }
        self.remaining = most - shelters.len();
        (self.previous < self.base).then_some(())
    }
}

fn skip_spaces(rest: &mut &[u8]) {
    while let [b' ' | b'\t' | b'\n' | b'\r', after @ ..] = rest {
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
