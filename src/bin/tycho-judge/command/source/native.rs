//! C, C++ and Rust.

use std::{env::consts::EXE_SUFFIX, ffi::OsString, fs, path::Path};

use tycho::judge::MEGABYTE;

use super::{
    build::Build,
    tools::{self, Complaint, ONLINE_JUDGE},
};
use crate::command::{advice, language::Language, stop::Stop};

/// Parts of the names of the warnings that point to a crash or a wrong number, the surest first.
const TELLING_WARNINGS: [&str; 9] = [
    "return-",
    "uninitialized",
    "array-bounds",
    "loop-optimizations",
    "by-zero",
    "overflow",
    "constant-conversion",
    "shift-count",
    "format",
];
const MOST_WARNINGS: usize = 3;
const STATIC: &str = "-static";
const BUILT_BY_HAND: &str = "./a.out";

/// A flag that a compiler may refuse, in each of its spellings.
type Wish = Vec<String>;

struct Toolchain {
    /// Homebrew's GCC has its version in its name, since on macOS `g++` is Apple's clang.
    compilers: &'static [&'static str],
    flags: Vec<String>,
    /// The contest's standard comes first.
    standards: Vec<Wish>,
    /// Linking that some systems cannot do, or have no need of.
    linking: Vec<Wish>,
    /// The name and text of a file that any working compiler builds.
    least_program: (&'static str, &'static str),
}

impl Toolchain {
    fn of(language: Language, source: &Path) -> Self {
        let words = |text: &str| text.split_whitespace().map(String::from).collect();
        let wishes = |texts: &[&str]| texts.iter().map(|text| words(text)).collect::<Vec<Wish>>();
        let statically = wishes(if cfg!(target_vendor = "apple") { &[] } else { &[STATIC] });
        match language {
            Language::C => Self {
                compilers: &["gcc", "gcc-*", "clang", "cc"],
                flags: words(&format!("-O2 -D{ONLINE_JUDGE} -Wreturn-type")),
                standards: wishes(&["-std=gnu17 -std=gnu11", "-std=gnu23 -std=gnu2x"]),
                linking: [statically, wishes(&["-lm"])].concat(),
                least_program: ("least.c", "int main(void) { return 0; }"),
            },
            Language::Rust => Self {
                compilers: &["rustc"],
                flags: words(&format!("-O --cfg={ONLINE_JUDGE} --crate-name=solution -Awarnings")),
                standards: wishes(&["--edition=2021 --edition=2018", "--edition=2024"]),
                linking: Vec::new(),
                least_program: ("least.rs", "fn main() {}"),
            },
            _ => {
                // Compilers do not know every spelling of the extension, such as `.Cpp`.
                let is_known = source.extension().is_some_and(|it| it == &*it.to_ascii_lowercase());
                Self {
                    compilers: &["g++", "g++-*", "clang++", "c++"],
                    flags: words(&format!("-O2 -D{ONLINE_JUDGE} {}", if is_known { "" } else { "-xc++" })),
                    standards: wishes(&[
                        "-std=gnu++20 -std=gnu++2a",
                        "-std=gnu++17 -std=gnu++1z",
                        "-std=gnu++23 -std=gnu++2b",
                        "-std=gnu++14 -std=gnu++11",
                    ]),
                    linking: statically,
                    least_program: ("least.cpp", "int main() {}"),
                }
            }
        }
    }
}

pub fn build(language: Language, source: &Path, folder: &Path, memory_limit: u64) -> Result<Build, Stop> {
    let mut toolchain = Toolchain::of(language, source);
    let (stack, stack_flags) = linked_stack(language, memory_limit).unzip();
    toolchain.linking.extend(stack_flags.clone());
    let (least, program) =
        (folder.join(toolchain.least_program.0), folder.join(format!("solution{EXE_SUFFIX}")));
    fs::write(&least, toolchain.least_program.1).map_err(|error| advice::no_temporary_folder(&error))?;

    let mut setbacks = Vec::new();
    for name in tools::on_path(toolchain.compilers) {
        let compiler = Compiler { name, toolchain: &toolchain, folder, least: &least, program: &program };
        if let Some((wishes, words)) = compiler.build(source, &mut setbacks)? {
            let has_stack = stack_flags.iter().flatten().any(|flag| wishes.contains(flag));
            return Ok(Build {
                folder: None,
                compile: Some(compiler.command(&wishes, source)),
                start: vec![program.clone().into()],
                stack: stack.filter(|_| has_stack),
                tool: compiler.with(&wishes),
                setbacks,
                warnings: telling_warnings(&words),
            });
        }
    }
    let cause = "That header is GCC's own, and no working GCC is on PATH. Install it (on macOS: brew install gcc), \
        or include the standard headers.";
    Err(match (setbacks.iter().find(|it| lacks_gnu_header(it)), setbacks.first()) {
        (Some(complaint), _) => format!("{}\n{cause}", complaint.about(source, folder, BUILT_BY_HAND)).into(),
        (None, Some(complaint)) => complaint.about(source, folder, BUILT_BY_HAND).into(),
        (None, None) => tools::not_on_path(toolchain.compilers, source),
    })
}

struct Compiler<'a> {
    name: OsString,
    toolchain: &'a Toolchain,
    folder: &'a Path,
    least: &'a Path,
    program: &'a Path,
}

impl Compiler<'_> {
    /// Gives the wishes with which it built `source`, and what it said. Adds to `setbacks` how the contest's
    /// flags failed, and how the nearest ones that this compiler takes did. Gives `None` if another compiler
    /// may do better, because this one is broken or is not the GCC that the source needs.
    fn build(
        &self,
        source: &Path,
        setbacks: &mut Vec<Complaint>,
    ) -> Result<Option<(Vec<String>, String)>, Stop> {
        let Toolchain { standards, linking, .. } = self.toolchain;
        let contest: Vec<String> = standards[..1].iter().chain(linking).map(|wish| wish[0].clone()).collect();
        match self.run(&contest, source)? {
            Ok(words) => return Ok(Some((contest, words))),
            Err(complaint) => setbacks.push(complaint),
        }
        if !self.takes(&[])? {
            return Ok(None);
        }
        let linking = self.granted(linking)?;
        let with_linking = |standard| [vec![standard], linking.clone()].concat();
        // The last attempt is like a build by hand: the compiler's own standard, and shared libraries.
        let plain = linking.iter().filter(|wish| *wish != STATIC).cloned().collect();
        for (index, wishes) in
            self.granted(standards)?.into_iter().map(with_linking).chain([plain]).enumerate()
        {
            if wishes != contest && !setbacks.last().is_some_and(lacks_gnu_header) {
                match self.run(&wishes, source)? {
                    Ok(words) => return Ok(Some((wishes, words))),
                    Err(complaint) => setbacks.extend((index == 0).then_some(complaint)),
                }
            }
        }
        match setbacks.last().filter(|complaint| !lacks_gnu_header(complaint)) {
            Some(complaint) => Err(complaint.about(source, self.folder, BUILT_BY_HAND).into()),
            None => Ok(None),
        }
    }

    /// The first spelling that it takes of each wish.
    fn granted(&self, wishes: &[Wish]) -> Result<Vec<String>, Stop> {
        let mut granted = Vec::new();
        for spellings in wishes {
            for spelling in spellings {
                if self.takes(std::slice::from_ref(spelling))? {
                    granted.push(spelling.clone());
                    break;
                }
            }
        }
        Ok(granted)
    }

    fn takes(&self, wishes: &[String]) -> Result<bool, Stop> {
        Ok(self.run(wishes, self.least)?.is_ok())
    }

    fn run(&self, wishes: &[String], source: &Path) -> Result<Result<String, Complaint>, Stop> {
        let ran = tools::run(&self.command(wishes, source), &[])?;
        Ok(ran.map_err(|complaint| Complaint { tool: self.with(wishes), ..complaint }))
    }

    fn command(&self, wishes: &[String], source: &Path) -> Vec<OsString> {
        // The linker takes from a library only what the files before it need.
        let (libraries, options): (Vec<_>, Vec<_>) = wishes.iter().partition(|wish| wish.starts_with("-l"));
        let mut command = vec![self.name.clone()];
        command.extend(self.toolchain.flags.iter().chain(options).map(OsString::from));
        command.extend(["-o".into(), self.program.into(), source.into()]);
        command.extend(libraries.into_iter().map(OsString::from));
        command
    }

    /// Like `g++ -std=gnu++17 -static`.
    fn with(&self, wishes: &[String]) -> String {
        [&[advice::quoted(&self.name)], wishes].concat().join(" ")
    }
}

/// Whether clang lacks a header such as `<bits/stdc++.h>` or `<ext/pb_ds/assoc_container.hpp>`. GCC puts no
/// quote before the name, and a header that it lacks is only misspelt.
fn lacks_gnu_header(complaint: &Complaint) -> bool {
    ["fatal error: 'bits/", "fatal error: 'ext/"].iter().any(|sign| complaint.words.contains(sign))
}

/// A warning's line ends with its name, as in `[-Wreturn-type]`, in whatever language the compiler speaks.
fn telling_warnings(words: &str) -> Vec<String> {
    let rank = |line: &str| {
        let name = line.strip_suffix(']')?.rsplit_once(" [-W")?.1;
        TELLING_WARNINGS.iter().position(|part| name.contains(part))
    };
    let mut warnings: Vec<&str> = words.lines().filter(|line| rank(line).is_some()).collect();
    warnings.sort_by_key(|line| rank(line));
    warnings.dedup();
    warnings.into_iter().take(MOST_WARNINGS).map(String::from).collect()
}

/// The bytes of stack and the flag for them, where it is the linker that sets them.
fn linked_stack(language: Language, memory_limit: u64) -> Option<(u64, Wish)> {
    let prefix = if language == Language::Rust { "-Clink-arg=-Wl," } else { "-Wl," };
    if cfg!(target_vendor = "apple") {
        // On ARM, the linker refuses a stack of over 512 MB.
        let bytes = memory_limit.min(512 * MEGABYTE);
        Some((bytes, vec![format!("{prefix}-stack_size,{bytes:#x}")]))
    } else if cfg!(windows) {
        // Old compilers make 32-bit programs, which have addresses for only 2048 MB in all.
        let bytes = memory_limit.min(1024 * MEGABYTE);
        let gnu = format!("{prefix}--stack,{bytes}");
        // Under rustc, Microsoft's linker ignores GNU's flag without failing, so trying both would not tell.
        // The rustc on `PATH` is most likely the one that built the judge.
        Some(match language {
            Language::Rust if cfg!(target_env = "msvc") => {
                (bytes, vec![format!("-Clink-arg=/STACK:{bytes}"), gnu])
            }
            _ => (bytes, vec![gnu, format!("{prefix}/STACK:{bytes}")]),
        })
    } else {
        None
    }
}
