//! Every program that is one small edit away from a source, by rule and not by choice.

use std::collections::HashSet;

use regex::Regex;

/// A pattern, and what each match of it may become.
const EDITS: [(&str, &[&str]); 17] = [
    // A range one short or one long.
    (" (<|>) ", &[" $1= "]),
    (" (<|>)= ", &[" $1 "]),
    (r" [+-] 1\b", &[""]),
    (r"(= |, |\()0\b", &["${1}1"]),
    (r"(= |, |\()1\b", &["${1}0"]),
    ("lower_bound", &["upper_bound"]),
    ("upper_bound", &["lower_bound"]),
    // A term or a statement forgotten.
    (r" [+-] [a-z]+([;,)])", &["$1"]),
    (r"(?m)^ +(if |[\w:]+[(\[]).*;$", &[""]),
    // A narrow variable, parameter or operand.
    (r"\bNumber (\w)", &["int $1", "unsigned $1"]),
    (r"(?m)^( +)Number (\w)", &["${1}double $2"]),
    (r"([ (])([a-z]\w*(?:\[\w+\])?) ([%/*]) ", &["$1(int)$2 $3 "]),
    (r"(?m)^( *)int (\w+(?:;|\[| = read))", &["${1}short $2"]),
    // An array or a pool that is too short.
    (r"(?m)^(\w+ \w+)\[(.*MOST.*)\];", &["$1[$2 - 1];", "$1[$2 - 2];"]),
    (r"MOST = 100000", &["MOST = 99997", "MOST = 65536", "MOST = 10000"]),
    (r"NODES = (\d+)", &["NODES = $1 / 10 * 9", "NODES = $1 / 2", "NODES = $1 / 10"]),
    // An infinity that is a little too small, or far too small.
    (r"INFINITE = \d+", &["INFINITE = 1e18", "INFINITE = 1e15", "INFINITE = 1e12", "INFINITE = 2e9"]),
];

pub struct Mutant {
    pub source: String,
    /// Of the edit, from 1.
    pub line_number: usize,
}

impl Mutant {
    pub fn edited_line(&self) -> &str {
        self.source.lines().nth(self.line_number - 1).unwrap_or_default().trim()
    }
}

pub fn mutants_of(source: &str) -> Vec<Mutant> {
    let mut mutants = Vec::new();
    for (pattern, replacements) in EDITS {
        for found in Regex::new(pattern).unwrap().captures_iter(source) {
            let place = found.get_match().range();
            for replacement in replacements {
                let mut edited = source[..place.start].to_owned();
                let line_number = edited.matches('\n').count() + 1;
                found.expand(replacement, &mut edited);
                mutants.push(Mutant { source: edited + &source[place.end..], line_number });
            }
        }
    }
    let mut seen = HashSet::new();
    mutants.retain(|mutant| !mutant.edited_line().starts_with("//") && seen.insert(mutant.source.clone()));
    mutants
}
