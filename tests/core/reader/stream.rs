use std::io::{self, ErrorKind, Read};

use crate::tests::{
    editorial,
    families::{FAMILIES, family},
};
use crate::{Reading, read, stream_least_damage};

#[test]
fn a_stream_gives_the_same_answer_wherever_its_pieces_end() {
    for name in FAMILIES {
        let text = family(name, 20_000);
        let answer = Some(editorial::solve(&text).0);
        for padding in 0..16 {
            let shifted = text.replacen('\n', &" ".repeat(padding + 1), 1).replace('\n', "\r\n");
            let (first, second) = shifted.trim_end().as_bytes().split_at(3 + 1000 * padding);
            assert_eq!(stream_least_damage(first.chain(second)), answer, "{name}");
            assert!(Reading::from_stream(first.chain(second)) == read(text.as_bytes()).ok(), "{name}");
        }
    }
}

#[test]
fn a_stream_is_asked_again_after_a_signal_but_not_after_an_error() {
    struct FailsOnce(Option<ErrorKind>);
    impl Read for FailsOnce {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            self.0.take().map_or(Ok(0), |kind| Err(kind.into()))
        }
    }
    let answer =
        |kind| stream_least_damage(b"\xef\xbb\xbf18 4 5 2 8 1".chain(FailsOnce(Some(kind))).chain(&b"5"[..]));
    assert_eq!(answer(ErrorKind::Interrupted), Some(29));
    assert_eq!(answer(ErrorKind::BrokenPipe), None);
}

#[test]
fn a_stream_gives_up_on_whatever_needs_a_message() {
    let text = family("random", 20_000);
    let cut_off = &text[..text.trim_end().rfind('\n').unwrap()];
    let (surplus, endless_number) = (format!("{text}7"), format!("18 4 5 1 {}", "1".repeat(99_999)));
    for text in
        [cut_off, &surplus, &endless_number, &family("random", 100_001), "10 50 7 0", "18 4 5 1 18", ""]
    {
        assert_eq!(stream_least_damage(text.as_bytes()), None);
    }
    assert_eq!(stream_least_damage(b"18 4 5 0".chain(io::repeat(b' '))), None);
}
