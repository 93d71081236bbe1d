//! A user's own words, made fit to stand in one of our sentences.

/// Its first `longest` characters on one line, without any that XML forbids or that would reorder what follows.
pub fn as_name(text: &str, longest: usize) -> String {
    let is_printed = |it: &char| !it.is_control() && !matches!(it, '\u{202e}' | '\u{fffe}' | '\u{ffff}');
    let spaced = text.split_whitespace().flat_map(|word| [' '].into_iter().chain(word.chars()));
    let name: String = spaced.filter(is_printed).take(2 * longest).collect();
    cut(name.trim(), longest)
}

/// At most `longest` characters, of which the last is an ellipsis if any are left out.
pub fn cut(text: &str, longest: usize) -> String {
    if text.chars().count() <= longest {
        return text.into();
    }
    text.chars().take(longest - 1).chain(['…']).collect()
}

/// Text that runs from right to left would take the numbers beside it along, unless it is set apart.
pub fn isolated(name: &str) -> String {
    let runs_leftwards = |it| matches!(it, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fefc}');
    if name.contains(runs_leftwards) { format!("\u{2068}{name}\u{2069}") } else { name.into() }
}
