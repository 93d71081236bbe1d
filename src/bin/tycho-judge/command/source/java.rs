//! Java, whose compiler and runtime need names that only the source itself gives.

use std::{ffi::OsString, fs, path::Path};

use tycho::judge::MEGABYTE;

use super::{
    ONLINE_JUDGE, Steps,
    compiler::{self, Complaint},
    find,
};
use crate::command::{advice, stop::Stop};

const STACK_MEGABYTES: u64 = 64;

pub fn build(source: &Path, folder: &Path, memory_limit: u64) -> Result<Steps, Stop> {
    let (javac, java) = (find(&["javac"], source)?, find(&["java"], source)?);
    let text = fs::read(source).map_err(|error| advice::unreadable(source, &error))?;
    let outline = Outline::of(&String::from_utf8_lossy(&text));

    // A public class must be in a file of its name, which `A - Tycho.java` cannot be.
    let name = outline.public_class.or(outline.main_class.clone()).unwrap_or("Main".into());
    let copy = folder.join(format!("{name}.java"));
    let file = if source.file_name() == copy.file_name() { source } else { &copy };
    fs::write(&copy, text).map_err(|error| advice::no_temporary_folder(&error))?;

    let neighbours = source.parent().filter(|parent| *parent != "").unwrap_or(Path::new("."));
    let mut compile = vec![javac.clone(), "-encoding".into(), "UTF-8".into(), "-sourcepath".into()];
    compile.extend([neighbours.into(), "-d".into(), folder.into(), file.into()]);
    compiler::run(&compile)?.map_err(|Complaint(words)| {
        Complaint(words.replace(&*copy.to_string_lossy(), &source.to_string_lossy())).about(source, &javac)
    })?;

    // The runtime needs some of the memory for itself.
    let heap_megabytes = (memory_limit / MEGABYTE * 7 / 8).max(8);
    let options =
        format!("-XX:+UseSerialGC -Xss{STACK_MEGABYTES}m -Xmx{heap_megabytes}m -D{ONLINE_JUDGE}=true -cp");
    let main_class = outline.package + &outline.main_class.unwrap_or(name);
    let mut start = vec![java];
    start.extend(options.split(' ').map(OsString::from).chain([folder.into(), main_class.into()]));
    Ok(Steps { compile: Some(compile), start, stack: Some(STACK_MEGABYTES * MEGABYTE) })
}

/// The names at the top level of a source file.
#[derive(Default)]
struct Outline {
    /// With a dot after it, or empty.
    package: String,
    public_class: Option<String>,
    /// The public class if it has a `main`, or else the first that has.
    main_class: Option<String>,
}

impl Outline {
    fn of(text: &str) -> Self {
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
                (1, ["void", "main", "(", ..])
                    if outline.main_class.is_none() || class == outline.public_class =>
                {
                    outline.main_class = class.clone();
                }
                _ => {}
            }
        }
        outline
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

fn is_of_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}
