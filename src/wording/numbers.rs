//! Numbers as people read them.

/// `1234567` as `1,234,567`.
pub fn grouped(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 hit`, `2 hits`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `scaled / 10^places` without trailing zeros. It is exact up to 15 digits.
pub fn decimal(scaled: u64, places: u32) -> String {
    (scaled as f64 / 10u64.pow(places) as f64).to_string()
}

/// Like [`counted`], but short enough to take in at a glance: `about 1.23 million hits`.
pub fn roughly(count: u64, noun: &str) -> String {
    if count < 1_000_000 {
        return counted(count, noun);
    }
    // To three digits first, since that may carry into the next name.
    let unit = 10u64.pow(count.ilog10() - 2);
    let rounded = (count + unit / 2) / unit * unit;
    let thousands = (rounded.ilog10() / 3).min(4);
    let name = ["million", "billion", "trillion"][thousands as usize - 2];
    format!(
        "{}{} {name} {noun}s",
        if rounded == count { "" } else { "about " },
        decimal(rounded, 3 * thousands)
    )
}

/// Like [`grouped`], with a minus sign if it is negative.
pub fn signed(number: i64) -> String {
    format!("{}{}", if number < 0 { "−" } else { "" }, grouped(number.unsigned_abs()))
}
