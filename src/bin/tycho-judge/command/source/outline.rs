//! Reads from a Java source the names that its compiler and runtime need.

/// The names at the top level of a source file.
#[derive(Default)]
pub struct Outline {
    /// The package with a dot after it, or nothing if there is none.
    pub package: String,
    pub public_class: Option<String>,
    classes_with_main: Vec<String>,
}

impl Outline {
    pub fn of(text: &str) -> Self {
        let mut outline = Self::default();
        let (mut depth, mut is_public, mut class) = (0, false, None);
        let tokens = tokens(text);
        for index in 0..tokens.len() {
            match (depth, &tokens[index..]) {
                (_, ["{" | "(", ..]) => depth += 1,
                (_, ["}" | ")", ..]) => depth -= 1,
                (0, ["package", rest @ ..]) => {
                    outline.package =
                        rest.iter().take_while(|&&token| token != ";").copied().collect::<String>() + ".";
                }
                (0, ["public", ..]) => is_public = true,
                (0, ["class" | "interface" | "enum" | "record", name, ..])
                    if name.starts_with(is_of_name) =>
                {
                    class = Some(name.to_string());
                    outline.public_class = outline.public_class.or(class.clone().filter(|_| is_public));
                }
                (1, ["void", "main", "(", ..]) => outline.classes_with_main.extend(class.clone()),
                _ => {}
            }
        }
        outline
    }

    /// Of the classes with a `main`: the public one, the one named after the file, `Main`, or else the first.
    pub fn main_class(&self, file_stem: Option<&str>) -> Option<&str> {
        let candidates = || self.classes_with_main.iter().map(String::as_str);
        let mut preferred = [self.public_class.as_deref(), file_stem, Some("Main")].into_iter().flatten();
        preferred.find_map(|name| candidates().find(|&class| class == name)).or(candidates().next())
    }
}

/// Names and single signs, without comments and literals.
fn tokens(mut text: &str) -> Vec<&str> {
    const SKIPPED: [(&str, &str); 5] =
        [("//", "\n"), ("/*", "*/"), ("\"\"\"", "\"\"\""), ("\"", "\""), ("'", "'")];
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        if let Some((opening, closing)) = SKIPPED.into_iter().find(|(opening, _)| text.starts_with(opening)) {
            text = after(closing, &text[opening.len()..], opening == closing);
            continue;
        }
        let name_length = text.find(|character| !is_of_name(character)).unwrap_or(text.len());
        let (token, rest) = text.split_at(name_length.max(first.len_utf8()));
        tokens.extend((!first.is_whitespace()).then_some(token));
        text = rest;
    }
    tokens
}

fn after<'a>(closing: &str, text: &'a str, has_escapes: bool) -> &'a str {
    let mut characters = text.chars();
    while !characters.as_str().starts_with(closing) {
        match characters.next() {
            Some('\\') if has_escapes => drop(characters.next()),
            Some(_) => {}
            None => return "",
        }
    }
    &characters.as_str()[closing.len()..]
}

pub fn is_of_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}
