//! Reads a run of lines that look alike, eight digits at a time.
//!
//! Shelters ascend, so almost every line is as long as the one before. Assuming that it is, and
//! checking, spares the search for each line's end and lets the processor overlap the lines.

/// The bytes that are looked at together: room for 13 digits and a line end.
const WIDTH: usize = 16;

/// A line of so many digits and then certain spaces.
pub struct Pattern {
    length: usize,
    digits: usize,
    /// The line with `0` for each digit. An exclusive or leaves the digits' values, and 0 for a space.
    zeros: u128,
    /// What lifts a byte to 128 or more exactly when it is past 9, or past 0 for a space.
    headroom: u128,
    /// The top bit of each byte of the line.
    top_bits: u128,
}

impl Pattern {
    /// The pattern of `line`, which begins with that many digits, unless it has no end or is too long.
    pub fn of(line: &[u8], digits: usize) -> Option<Self> {
        let each = |digit: u8, space: &dyn Fn(u8) -> u8| {
            let byte = |at| line.get(at).map_or(0, |&byte| if at < digits { digit } else { space(byte) });
            u128::from_le_bytes(std::array::from_fn(byte))
        };
        (digits + 1..=WIDTH).contains(&line.len()).then(|| Self {
            length: line.len(),
            digits,
            zeros: each(b'0', &|space| space),
            headroom: each(127 - 9, &|_| 127),
            top_bits: each(128, &|_| 128),
        })
    }

    /// Takes lines for as long as they fit and ascend from `previous`, which rules out leading zeros.
    pub fn take_run(&self, rest: &mut &[u8], previous: u64, shelters: &mut Vec<u64>) {
        // Shifting the digits to the top of a word pads them with leading zeros, and drops what follows.
        if self.digits <= 8 {
            let padding = 8 * (8 - self.digits);
            self.take_with(rest, previous, shelters, |first, _| eight_digits(first << padding));
        } else {
            let (padding, scale) = (8 * (16 - self.digits), 10u64.pow(self.digits as u32 - 8));
            let value = |first, second: u64| eight_digits(first) * scale + eight_digits(second << padding);
            self.take_with(rest, previous, shelters, value);
        }
    }

    fn take_with(
        &self,
        rest: &mut &[u8],
        mut previous: u64,
        shelters: &mut Vec<u64>,
        value: impl Fn(u64, u64) -> u64,
    ) {
        let count = shelters.len();
        let room = shelters.capacity() - count;
        shelters.extend(rest.windows(WIDTH).step_by(self.length).take(room).map_while(|bytes| {
            let values = u128::from_le_bytes(bytes.try_into().ok()?) ^ self.zeros;
            if (values.wrapping_add(self.headroom) | values) & self.top_bits != 0 {
                return None;
            }
            let position = value(values as u64, (values >> 64) as u64);
            (position > std::mem::replace(&mut previous, position)).then_some(position)
        }));
        *rest = &rest[(shelters.len() - count) * self.length..];
    }
}

/// The number whose digits are these bytes, lowest byte first. Each product joins neighbours:
/// digits into pairs, pairs into fours, fours into eight.
fn eight_digits(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(1 + (10_000 << 32)) >> 32
}
