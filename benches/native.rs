//! Times native code: the library beside the baseline, or with `process COMMAND FILE` the command beside `cat`.
//! `scripts/bench` turns the times into ratios. With `long-texts FOLDER` it only writes the texts for `refusals.ts`.

#[path = "../tests/support/editorial.rs"]
mod editorial;
#[path = "../tests/support/families.rs"]
mod families;
#[path = "../tests/support/words.rs"]
mod words;

use std::{
    env,
    fs::{self, File},
    path::Path,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use criterion::{Criterion, SamplingMode};

fn ours(text: &str) -> tycho::Itinerary {
    tycho::solve(&tycho::read(text.as_bytes()).unwrap().problem)
}

fn main() {
    match &env::args().collect::<Vec<_>>()[1..] {
        [mode, command, file, ..] if mode == "process" => time_processes(command, file),
        [mode, folder, ..] if mode == "long-texts" => write_long_texts(Path::new(folder)),
        _ => time_library(),
    }
}

/// Each kind of words, in 6 MB and in 60 MB.
fn write_long_texts(folder: &Path) {
    for kind in words::KINDS {
        for megabytes in [6, 60] {
            fs::write(folder.join(format!("{kind}.{megabytes}")), words::words(kind, megabytes * 1_000_000))
                .unwrap();
        }
    }
}

/// The input as a judge's page shows it and an editor saves it.
fn labelled(text: &str) -> String {
    format!("\u{feff}Input\n{text}Output\n{}\n", ours(text).damage)
}

fn time_library() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .nresamples(1001)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .configure_from_args();
    // The other measurements read the same inputs from here.
    let inputs = Path::new(env!("CARGO_TARGET_TMPDIR")).join("families");
    fs::create_dir_all(&inputs).unwrap();

    for family in families::FAMILIES {
        for count in [10_000, 100_000, 1_000_000] {
            let (name, text) = (format!("{family}-{count}"), families::family(family, count));
            fs::write(inputs.join(&name), &text).unwrap();
            assert_eq!(ours(&text).damage, editorial::solve(&text).0);
            if count >= 100_000 {
                let mut group = criterion.benchmark_group(name);
                group.sampling_mode(SamplingMode::Flat);
                group.bench_function("ours", |bencher| bencher.iter(|| ours(&text)));
                if count == 100_000 {
                    let text = labelled(&text);
                    group.bench_function("labelled", |bencher| bencher.iter(|| ours(&text)));
                }
                group
                    .sample_size(10)
                    .bench_function("baseline", |bencher| bencher.iter(|| editorial::solve(&text)));
            }
        }
    }
}

/// Prints the median milliseconds of each way to run, as JSON. The ways take turns, so that all meet
/// the same noise, which criterion cannot arrange.
fn time_processes(tycho: &str, file: &str) {
    const TURNS: usize = 101;
    let with_labels = concat!(env!("CARGO_TARGET_TMPDIR"), "/labelled.in");
    fs::write(with_labels, labelled(&fs::read_to_string(file).unwrap())).unwrap();
    let run = |program: &str, arguments: &[&str], input: Stdio| {
        let mut command = Command::new(program);
        command.args(arguments).stdin(input).stdout(Stdio::null()).stderr(Stdio::null());
        assert!(command.status().unwrap().success(), "{program} {arguments:?}");
    };
    let piped = || {
        let mut cat = Command::new("cat").arg(file).stdout(Stdio::piped()).spawn().unwrap();
        run(tycho, &[], cat.stdout.take().unwrap().into());
        cat.wait().unwrap();
    };
    let ways: [(&str, &dyn Fn()); 7] = [
        ("cat", &|| run("cat", &[file], Stdio::null())),
        ("argument", &|| run(tycho, &[file], Stdio::null())),
        ("redirected", &|| run(tycho, &[], File::open(file).unwrap().into())),
        ("piped", &piped),
        ("json", &|| run(tycho, &["--json"], File::open(file).unwrap().into())),
        ("table", &|| run(tycho, &["--table"], File::open(file).unwrap().into())),
        ("labelled", &|| run(tycho, &[with_labels], Stdio::null())),
    ];
    let mut times = ways.map(|_| Vec::new());
    for _ in 0..TURNS {
        for ((_, way), times) in ways.iter().zip(&mut times) {
            let start = Instant::now();
            way();
            times.push(start.elapsed());
        }
    }
    let medians = ways.iter().zip(&mut times).map(|((name, _), times)| {
        times.sort();
        (name.to_string(), 1000.0 * times[TURNS / 2].as_secs_f64())
    });
    println!("{}", serde_json::Value::from_iter(medians));
}
