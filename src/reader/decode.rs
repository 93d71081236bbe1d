//! Bytes to text.

use std::borrow::Cow;

pub const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// Reads UTF-8, or UTF-16 of either byte order. Anything else is taken as Latin-1, in which the
/// digits of every legacy code page come out right.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0xff, 0, 1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0xff, 0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes);
            str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), Cow::from)
        }
    }
}

fn utf16(bytes: &[u8], unit: impl Fn([u8; 2]) -> u16 + Copy) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    // All that PowerShell's `>` writes is UTF-16, and ASCII can be narrowed in vector registers.
    if odd_byte.is_empty() && pairs.iter().fold(0, |bits, &pair| bits | unit(pair)) < 0x80 {
        let ascii = pairs.iter().map(|&pair| unit(pair) as u8).collect();
        return String::from_utf8(ascii).unwrap_or_default().into();
    }
    // Half a character may be half a digit, so it must not drop out unseen.
    let units = pairs.iter().copied().map(unit).chain(odd_byte.iter().map(|_| 0xfffd));
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
