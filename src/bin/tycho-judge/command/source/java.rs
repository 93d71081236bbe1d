//! Java, whose classes must lie in files and folders of their own names.

use std::{
    env,
    ffi::{OsStr, OsString},
    fs,
    path::{Path, PathBuf},
};

use tycho::judge::MEGABYTE;

use super::{
    build::Build,
    outline::{Outline, is_of_name},
    tools::{self, ONLINE_JUDGE},
};
use crate::command::{advice, stop::Stop};

const STACK_MEGABYTES: u64 = 64;
/// A class that does nothing. A `java` that runs it can run what this `javac` builds.
const LEAST_CLASS: &str = "TychoJudgeLeast";

pub fn build(source: &Path, folder: &Path, memory_limit: u64) -> Result<Build, Stop> {
    let javac = which::which("javac").map_err(|_| tools::not_on_path(&["javac"], source))?;
    let text = fs::read(source).map_err(|error| advice::unreadable(source, &error))?;
    let outline = Outline::of(&String::from_utf8_lossy(&text));
    let (package, main_class) =
        (&outline.package, outline.main_class(source.file_stem().and_then(OsStr::to_str)));
    let beside = source.parent().filter(|parent| *parent != "").unwrap_or(Path::new("."));
    let mut classes = Classes { folder: folder.join("classes"), copies: Vec::new() };
    classes.add_packaged_sources(beside)?;

    // A public class must be in a file of its name, which `A - Tycho.java` cannot be.
    let name = outline.public_class.as_deref().or(main_class).unwrap_or("Main");
    let copy = classes.add(source, package, format!("{name}.java").as_ref(), &text)?;
    let file = if source.file_name() == copy.file_name() { source } else { &copy };
    let least = folder.join(format!("{LEAST_CLASS}.java"));
    let least_text = format!("class {LEAST_CLASS} {{ public static void main(String[] words) {{}} }}");
    fs::write(&least, least_text).map_err(|error| advice::no_temporary_folder(&error))?;

    // Every byte is a letter in ISO-8859-1, so a comment in an old encoding does no harm.
    let encoding = if str::from_utf8(&text).is_ok() { "UTF-8" } else { "ISO-8859-1" };
    let class_path = class_path(&classes.folder, beside, package);
    // A class file from an earlier build by hand may be out of date, or from another JDK.
    let mut compile = words(&format!("javac -encoding {encoding} -Xprefer:source -cp"));
    compile.extend([class_path.clone(), "-d".into(), classes.folder.clone().into(), file.into()]);
    if let Err(mut complaint) = tools::run(&compile, &[least.into()])? {
        for (copy, original) in &classes.copies {
            complaint.words = complaint.words.replace(&*copy.to_string_lossy(), &original.to_string_lossy());
        }
        complaint.command = compile;
        return Err(complaint.about(source, folder, &format!("java -Xss{STACK_MEGABYTES}m Main")).into());
    }

    // The heap stays under the limit, since the runtime needs some of the memory for itself.
    let heap_megabytes = (memory_limit / MEGABYTE * 7 / 8).max(8);
    let mut options = words(&format!(
        "-XX:+UseSerialGC -Xss{STACK_MEGABYTES}m -Xmx{heap_megabytes}m -D{ONLINE_JUDGE}=true -cp"
    ));
    options.push(class_path);
    let with_class = |class: &str| [&options[..], &[class.into()]].concat();
    let (java, setbacks) =
        tools::first_working(runtimes(&javac), &with_class(LEAST_CLASS), &["java"], source)?;
    Ok(Build {
        compile: Some(compile),
        tool: tools::as_typed(&java, None),
        start: [java, with_class(&format!("{package}{}", main_class.unwrap_or(name)))].concat(),
        stack: Some(STACK_MEGABYTES * MEGABYTE),
        setbacks,
        ..Build::default()
    })
}

/// Lists the `java` that a shell would start, then the one that goes with `javac`, then any other on `PATH`.
fn runtimes(javac: &Path) -> impl Iterator<Item = Vec<OsString>> {
    let mut on_path = tools::on_path(&["java"]);
    let its_own = javac.canonicalize().ok().and_then(|javac| which::which(javac.with_file_name("java")).ok());
    on_path.next().into_iter().chain(its_own.map(Into::into)).chain(on_path).map(|java| vec![java])
}

/// The class path has our own classes, the folder of the source, the root of its package, and what a `javac`
/// that was run by hand would search.
fn class_path(classes: &Path, beside: &Path, package: &str) -> OsString {
    let parts = || package.split_terminator('.');
    let is_in_its_folder =
        beside.canonicalize().is_ok_and(|path| path.ends_with(PathBuf::from_iter(parts())));
    let root = parts().filter(|_| is_in_its_folder).fold(beside.to_owned(), |path, _| path.join(".."));
    let by_hand = env::var_os("CLASSPATH").unwrap_or(".".into());
    let mut places = vec![classes.as_os_str(), beside.as_os_str(), root.as_os_str(), &by_hand];
    places.dedup();
    places.join(OsStr::new(if cfg!(windows) { ";" } else { ":" }))
}

fn words(text: &str) -> Vec<OsString> {
    text.split(' ').map(Into::into).collect()
}

/// The folder that is compiled into. It also has copies of the sources that `javac` might not find.
struct Classes {
    folder: PathBuf,
    /// The path of each copy, and that of its original.
    copies: Vec<(PathBuf, PathBuf)>,
}

impl Classes {
    /// `javac` looks for a class of a package only in a folder of that name, which the user may not have made.
    fn add_packaged_sources(&mut self, beside: &Path) -> Result<(), String> {
        for entry in fs::read_dir(beside).into_iter().flatten().flatten() {
            let path = entry.path();
            let is_java = path.extension().is_some_and(|it| it == "java") && path.is_file();
            let text = if is_java { fs::read(&path).unwrap_or_default() } else { continue };
            let package = Outline::of(&String::from_utf8_lossy(&text)).package;
            if !package.is_empty() {
                self.add(&path, &package, &entry.file_name(), &text)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, original: &Path, package: &str, name: &OsStr, text: &[u8]) -> Result<PathBuf, String> {
        // Only the letters of names are kept, so that a malformed package cannot lead out of the folder.
        let parts = package.split(|character| !is_of_name(character));
        let folder = self.folder.join(PathBuf::from_iter(parts));
        let copy = folder.join(name);
        let written = fs::create_dir_all(folder).and_then(|()| fs::write(&copy, text));
        written.map_err(|error| advice::no_temporary_folder(&error))?;
        // A later copy replaces an earlier one of its name.
        self.copies.insert(0, (copy.clone(), original.into()));
        Ok(copy)
    }
}
