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

/// `scaled / 10^places` without trailing zeros. Formatting an `f64` would add 10 KB to the page.
pub fn decimal(scaled: u64, places: u32) -> String {
    let unit = 10u64.pow(places);
    let fraction = (unit + scaled % unit).to_string();
    match fraction[1..].trim_end_matches('0') {
        "" => (scaled / unit).to_string(),
        fraction => format!("{}.{fraction}", scaled / unit),
    }
}
