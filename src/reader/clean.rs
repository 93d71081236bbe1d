//! The fast path, for input as a judge gives it.
//!
//! It gives up at the first surprise and leaves the text to the lenient reader. What it accepts,
//! it must read exactly as that one would.

use super::{
    Reading,
    draft::{HEADER, header_notes},
};
use crate::Problem;

pub fn read(bytes: &[u8]) -> Option<Reading> {
    let mut rest = bytes;
    let mut header = [0; 4];
    for (index, field) in HEADER.iter().enumerate() {
        rest = if index == 0 { rest } else { rest.strip_prefix(b" ")? };
        header[index] = take_number(&mut rest).filter(|value| field.range.contains(value))?;
    }
    let [base, period, hit_damage, announced] = header;

    let mut shelters = Vec::with_capacity((announced as usize).min(rest.len() / 2));
    let mut previous = 0;
    while shelters.len() < announced as usize {
        skip_spaces(&mut rest);
        previous = take_number(&mut rest).filter(|&position| position > previous)?;
        shelters.push(previous);
    }
    skip_spaces(&mut rest);
    (rest.is_empty() && previous < base).then(|| Reading {
        problem: Problem { base, period, hit_damage, shelters },
        expected: None,
        notes: header_notes(1, base, period, announced),
    })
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
