//! Lines of pasted text: how they look on a screen, and where the numbers part.

use std::{borrow::Cow, iter};

/// The lines of a text with their numbers, whichever way they end.
pub struct Lines<'a> {
    rest: &'a str,
    taken: usize,
    /// The text from the start of the last line that was taken.
    from_last: &'a str,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, taken: 0, from_last: text }
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Undoes the last `next`.
    pub fn put_back(&mut self) {
        (self.rest, self.taken) = (self.from_last, self.taken - 1);
    }

    /// Moves on past the line that holds byte `offset` of the rest.
    pub fn skip_past(&mut self, offset: usize) {
        let bytes = self.rest.as_bytes();
        let length = bytes[..offset].iter().rposition(is_line_end).map_or(0, |end| end + 1);
        // Counts that fit in a byte are added up in vector registers.
        for (chunk, next) in bytes[..length].chunks(128).zip(bytes[1..].chunks(128)) {
            let ends = chunk
                .iter()
                .zip(next)
                .map(|(&byte, &next)| (byte == b'\n') | (byte == b'\r') & (next != b'\n'));
            self.taken += usize::from(ends.map(u8::from).sum::<u8>());
        }
        self.rest = &self.rest[length..];
        self.next();
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let length = self.rest.as_bytes().iter().position(is_line_end).unwrap_or(self.rest.len());
        let (line, end) = self.rest.split_at(length);
        self.from_last = self.rest;
        self.rest = end.strip_prefix("\r\n").or(end.get(1..)).unwrap_or("");
        self.taken += 1;
        Some((self.taken, line))
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// The lines that may show a digit, tidied. Passing over the others is far quicker than finding their roles.
pub fn lines_with_digits(text: &str) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    // In UTF-8, every full-width digit begins with this byte.
    const FULL_WIDTH: u8 = 0xef;
    let mut lines = Lines::new(text);
    iter::from_fn(move || {
        let rest = lines.rest().as_bytes();
        let digit = rest.iter().position(|&byte| byte.is_ascii_digit() || byte == FULL_WIDTH)?;
        if let Some(end_of_words) = rest[..digit].iter().rposition(is_line_end) {
            lines.skip_past(end_of_words);
        }
        lines.next().map(|(number, line)| (number, tidy(line)))
    })
}

/// The line as it looked on the screen that it was copied from.
pub fn tidy(line: &str) -> Cow<'_, str> {
    let is_plain = |character| match character {
        '&' | '<' | '\\' | '\0' | '\x1a' => false,
        ' '..='~' => true,
        _ => shown(character) == Some(character),
    };
    if line.chars().all(is_plain) {
        return line.into();
    }
    let (mut rest, mut tidied) = (line.trim_end_matches(['\0', '\x1a']), String::new());
    while let Some(first) = rest.chars().next() {
        // A backslash after a letter is sooner part of a path than a string's escape.
        let spaces: &[&str] = match (tidied.as_bytes().last(), first) {
            (_, '&' | '<') => &["&nbsp;", "&#160;", "<br>", "<br/>", "<br />", "<pre>", "</pre>"],
            (Some(b'0'..=b'9' | b' ' | b'"' | b'\''), '\\') => &["\\n", "\\r", "\\t"],
            _ => &[],
        };
        let space = spaces.iter().find(|&space| rest.starts_with(space));
        tidied.extend(if space.is_some() { Some(' ') } else { shown(first) });
        rest = &rest[space.map_or(first.len_utf8(), |space| space.len())..];
    }
    tidied.into()
}

/// The character in its plain form, unless it is invisible.
pub fn shown(character: char) -> Option<char> {
    match character {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => None,
        // Marks of direction. U+202E is kept, since it shows digits in reverse.
        '\u{61c}' | '\u{202a}'..='\u{202d}' | '\u{2066}'..='\u{2069}' => None,
        '\t' => Some(character),
        _ if character.is_whitespace() => Some(' '),
        // What East Asian and Arabic keyboards type.
        '！'..='～' => Some(char::from((character as u32 - 0xfee0) as u8)),
        '、' | '､' | '،' => Some(','),
        _ => Some(character),
    }
}

pub fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '\t' | ';' | '|' | '[' | ']' | '(' | ')' | '{' | '}' | '"' | '`' | '>')
}

/// The pieces of a line between its separators.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
    let pieces = line.split(|character| is_separator(character) || character == ',');
    pieces.map(|piece| piece.trim_matches('\'')).filter(|word| !word.is_empty())
}

pub fn lone_word(line: &str) -> Option<&str> {
    let mut words = words(line);
    words.next().filter(|_| words.next().is_none())
}

/// How many of the line's words pass the test, and how many fail it.
pub fn count_words(line: &str, test: fn(&str) -> bool) -> (usize, usize) {
    words(line).fold((0, 0), |(yes, no), word| if test(word) { (yes + 1, no) } else { (yes, no + 1) })
}

/// What comes before the first of the `marks`, or all of the text, and what comes after it.
pub fn cut<'a>(text: &'a str, marks: &[char]) -> (&'a str, &'a str) {
    text.split_once(marks).unwrap_or((text, ""))
}

/// The line up to its comment, which starts at `//` or `#`.
///
/// A `#` starts none in a prompt like `root@lab:~#`, in `Test #3`, or in a spreadsheet's `#N/A` or `####`.
pub fn without_comment(line: &str) -> &str {
    if !line.bytes().any(|byte| matches!(byte, b'/' | b'#')) {
        return line;
    }
    let line = line.split_once("//").map_or(line, |(code, _)| code);
    let Some((first, rest)) = line.split_once('#') else { return line };
    if rest.starts_with("##") && rest.trim_start_matches('#').starts_with(['\t', ',', ';']) {
        return line;
    }
    let is_prompt = first.contains('@') && !first.ends_with([' ', '\t']);
    let mut length = first.len();
    for (index, after_hash) in rest.split('#').enumerate() {
        let word = after_hash.split(|it| is_separator(it) || it == ',').next().unwrap_or("");
        let is_numbering = word.starts_with(|first: char| first.is_ascii_digit());
        if !((is_prompt && index == 0) || is_numbering || is_spreadsheet_error(word)) {
            break;
        }
        length += 1 + after_hash.len();
    }
    &line[..length]
}

/// In any language these are capitals with a sign, like `REF!`, `NAME?` and `Н/Д`, but for the German `NV`.
fn is_spreadsheet_error(word: &str) -> bool {
    let is_in_capitals = word.contains(char::is_uppercase) && !word.contains(char::is_lowercase);
    is_in_capitals && (word.contains(['/', '!', '?']) || word == "NV")
}

/// Whether the line holds a comment and nothing else.
pub fn is_comment(line: &str) -> bool {
    let code = without_comment(line);
    code.len() < line.len() && words(code).next().is_none()
}
