//! C, C++ and Rust.

use std::{ffi::OsString, fs, path::Path};

use tycho::judge::MEGABYTE;

use super::{Language, ONLINE_JUDGE, Steps, compiler, find};
use crate::command::{advice, stop::Stop};

struct Toolchain {
    compilers: &'static [&'static str],
    flags: Vec<String>,
    /// Flags that an old compiler, or one without static libraries, does without.
    wishes: Vec<String>,
    /// For after the source.
    libraries: &'static [&'static str],
    /// What makes a flag the linker's.
    linker_prefix: &'static str,
    /// A file's name and text.
    least_program: (&'static str, &'static str),
}

impl Toolchain {
    fn of(language: Language, source: &Path) -> Self {
        let words = |text: &str| text.split_whitespace().map(String::from).collect();
        let linking = if cfg!(target_vendor = "apple") { "" } else { "-static" };
        let gnu = |compilers, standard, least_program| Self {
            compilers,
            flags: words(&format!("-O2 -D{ONLINE_JUDGE}")),
            wishes: words(&format!("-std={standard} {linking}")),
            libraries: &[],
            linker_prefix: "-Wl,",
            least_program,
        };
        match language {
            Language::C => Self {
                libraries: &["-lm"],
                ..gnu(&["gcc", "clang", "cc"], "gnu17", ("least.c", "int main(void) { return 0; }"))
            },
            Language::Rust => Self {
                compilers: &["rustc"],
                flags: words(&format!(
                    "-O --edition=2021 --cfg={ONLINE_JUDGE} --crate-name=solution -Awarnings"
                )),
                wishes: Vec::new(),
                libraries: &[],
                linker_prefix: if cfg!(target_env = "msvc") { "-Clink-arg=" } else { "-Clink-arg=-Wl," },
                least_program: ("least.rs", "fn main() {}"),
            },
            _ => {
                let mut toolchain =
                    gnu(&["g++", "clang++", "c++"], "gnu++20", ("least.cpp", "int main() {}"));
                // Compilers do not know every spelling of the extension, such as `.Cpp`.
                let is_known = source.extension().is_some_and(|it| it == &*it.to_ascii_lowercase());
                toolchain.flags.extend((!is_known).then(|| "-xc++".into()));
                toolchain
            }
        }
    }
}

pub fn build(language: Language, source: &Path, program: &Path, memory_limit: u64) -> Result<Steps, Stop> {
    let Toolchain { compilers, flags, mut wishes, libraries, linker_prefix, least_program } =
        Toolchain::of(language, source);
    let compiler = find(compilers, source)?;
    let stack =
        linked_stack(language, memory_limit).map(|(bytes, flag)| (bytes, format!("{linker_prefix}{flag}")));
    wishes.extend(stack.iter().map(|(_, flag)| flag.clone()));
    let command = |wishes: &[String], source: &Path| -> Vec<OsString> {
        let options = flags.iter().chain(wishes).map(OsString::from);
        let files = ["-o".into(), program.into(), source.into()];
        [compiler.clone()]
            .into_iter()
            .chain(options)
            .chain(files)
            .chain(libraries.iter().map(Into::into))
            .collect()
    };

    if let Err(complaint) = compiler::run(&command(&wishes, source))? {
        // The fault may lie with a flag, if it fails the least program too.
        let least = program.with_file_name(least_program.0);
        fs::write(&least, least_program.1).map_err(|error| advice::no_temporary_folder(&error))?;
        let mut granted = Vec::new();
        for wish in &wishes {
            if compiler::run(&command(std::slice::from_ref(wish), &least))?.is_ok() {
                granted.push(wish.clone());
            }
        }
        let second_try =
            if granted == wishes { Err(complaint) } else { compiler::run(&command(&granted, source))? };
        second_try.map_err(|complaint| complaint.about(source, &compiler))?;
        wishes = granted;
    }
    let stack = stack.filter(|(_, flag)| wishes.contains(flag)).map(|(bytes, _)| bytes);
    Ok(Steps { compile: Some(command(&wishes, source)), start: vec![program.into()], stack })
}

/// The bytes of stack and the linker's flag for them, where it is the linker that sets them.
fn linked_stack(language: Language, memory_limit: u64) -> Option<(u64, String)> {
    if cfg!(target_vendor = "apple") {
        // The most that the linker takes on ARM.
        let bytes = memory_limit.min(512 * MEGABYTE);
        Some((bytes, format!("-stack_size,{bytes:#x}")))
    } else if cfg!(windows) {
        // Half of all the addresses of a 32-bit program, which old compilers make.
        let bytes = memory_limit.min(1024 * MEGABYTE);
        let is_microsoft = language == Language::Rust && cfg!(target_env = "msvc");
        Some((bytes, if is_microsoft { format!("/STACK:{bytes}") } else { format!("--stack,{bytes}") }))
    } else {
        None
    }
}
