//! Text to itinerary, ours beside the editorial's. `scripts/bench` turns the samples into ratios.

#[path = "../tests/support/editorial.rs"]
mod editorial;
#[path = "../tests/support/families.rs"]
mod families;

use std::{fs, path::Path, time::Duration};

use criterion::{Criterion, SamplingMode};

fn ours(text: &str) -> tycho::Itinerary {
    tycho::solve(&tycho::read(text.as_bytes()).unwrap().problem)
}

fn main() {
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
                group
                    .sample_size(10)
                    .bench_function("baseline", |bencher| bencher.iter(|| editorial::solve(&text)));
            }
        }
    }
}
