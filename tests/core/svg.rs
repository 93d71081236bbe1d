use roxmltree::Document;

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{problem, sample_1},
};
use crate::{solve, svg};

#[test]
fn the_figure_of_sample_1_parses_and_says_what_it_shows() {
    let text = svg(&sample_1(), &solve(&sample_1()));
    let document = Document::parse(&text).unwrap();
    assert_eq!(document.root_element().tag_name().namespace(), Some("http://www.w3.org/2000/svg"));
    let labels: Vec<&str> =
        document.descendants().filter(|it| it.has_tag_name("text")).flat_map(|it| it.text()).collect();
    for label in
        ["Damage 29 = 19 s + 2 hits × 5", "↑ time (s)", "position in both panels", "1 s", "sheltered"]
    {
        assert!(labels.contains(&label), "{label} in {labels:?}");
    }
    let arches = document.descendants().find(|it| it.attribute("class") == Some("Arch")).unwrap();
    assert_eq!(arches.attribute("d").unwrap().matches('C').count(), 2);
}

#[test]
fn the_documented_classes_are_there_however_close_the_pulse_lines() {
    for (text, pale_lines) in [("18 4 5 2 8 15", false), ("160 4 5 2 8 15", true)] {
        let figure = svg(&problem(text), &solve(&problem(text)));
        let document = Document::parse(&figure).unwrap();
        let classes: Vec<&str> = document
            .descendants()
            .flat_map(|it| it.attribute("class"))
            .flat_map(str::split_whitespace)
            .collect();
        for class in ["Route", "PulseLine", "ShelterBand"] {
            assert!(classes.contains(&class), "{class} in {classes:?}");
        }
        assert_eq!(classes.contains(&"ClosePulseLine"), pale_lines);
    }
}

#[test]
fn any_figure_is_well_formed_and_small() {
    let crowded = [60, 150, 600, 3000].map(|count| scattered(10, 100, count, 30));
    let cloudy = [5000, 7900, 9000].map(|count| scattered(1000, 12, count, 2000));
    for text in FAMILIES.map(|name| family(name, 100_000)).iter().chain(&crowded).chain(&cloudy) {
        let problem = problem(text);
        let figure = svg(&problem, &solve(&problem));
        assert!(figure.len() < 350_000, "{} bytes", figure.len());
        assert!(Document::parse(&figure).is_ok());
    }
}
