//! The program's own text, made safe to show, and marked so that neither a person nor the page takes it for ours.

const MOST_LINES: usize = 6;
const MOST_COLUMNS: usize = 240;

pub fn marked(line: &str) -> String {
    format!("  │ {}", visible(&clipped(line)))
}

pub fn last_lines(text: &str) -> Vec<String> {
    let mut from_end = text.trim().lines().rev();
    let mut lines: Vec<&str> = from_end.by_ref().take(MOST_LINES).collect();
    lines.extend(from_end.next().map(|_| "…"));
    lines.into_iter().rev().map(marked).collect()
}

/// With the likes of `<U+FEFF>` for the characters that cannot be seen, or would steer the terminal.
pub fn visible(line: &str) -> String {
    let shown = |character| match character {
        '\t' => " ".into(),
        _ if is_unseen(character) => format!("<{}>", code(character)),
        _ => character.to_string(),
    };
    line.chars().map(shown).collect()
}

/// Without those characters.
pub fn as_seen(line: &str) -> String {
    clipped(line).chars().filter(|&character| !is_unseen(character)).collect()
}

/// Names the first character in the end of `text` that cannot be seen.
pub fn name_of_unseen(text: &str) -> Option<String> {
    let last_lines: Vec<&str> = text.trim().lines().rev().take(MOST_LINES).collect();
    let character =
        last_lines.iter().rev().find_map(|line| clipped(line).chars().find(|&it| is_unseen(it)))?;
    let name = match character {
        '\u{feff}' => "a byte-order mark",
        '\0' => "a zero byte",
        '\r' => "a carriage return",
        '\x1b' => "an escape, as for colours",
        '\u{200b}'..='\u{200d}' | '\u{2060}' => "a character of no width",
        _ if character.is_control() => "a control character",
        _ => "a formatting mark",
    };
    Some(format!("{name} ({})", code(character)))
}

fn is_unseen(character: char) -> bool {
    let is_formatting = matches!(
        character,
        '\u{ad}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{e0000}'..='\u{e01ef}'
    );
    is_formatting || (character.is_control() && character != '\t')
}

fn code(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

fn clipped(line: &str) -> String {
    match line.char_indices().nth(MOST_COLUMNS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.into(),
    }
}
