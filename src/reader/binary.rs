//! Files that are not text, and what they are instead.

use super::{decode, lenient};
use crate::Refusal;

const ARCHIVE: &str = "This is an archive, not text. Unpack it and open the input from it.";
const DOCUMENT: &str = "This is a spreadsheet or a document, not text. Copy the input out of it.";
const PDF: &str = "This is a PDF, not text. Copy the input out of it.";
const PICTURE: &str = "This is a picture, not text.";
const PROGRAM: &str = "This is a program, not text.";

/// Bytes at an offset, and what they give away.
const SIGNATURES: [(usize, &[u8], &str); 21] = [
    // An office file is a zip archive, known by the name of its first member.
    (30, b"[Content_Types]", DOCUMENT),
    (30, b"_rels/", DOCUMENT),
    (30, b"docProps/", DOCUMENT),
    (30, b"xl/", DOCUMENT),
    (30, b"mimetypeapp", DOCUMENT),
    (0, b"\xd0\xcf\x11\xe0", DOCUMENT),
    (0, b"PK\x03\x04", ARCHIVE),
    (0, b"\x1f\x8b", ARCHIVE),
    (4, b"1AY&SY", ARCHIVE),
    (0, b"\xfd7zXZ", ARCHIVE),
    (0, b"\x28\xb5\x2f\xfd", ARCHIVE),
    (0, b"7z\xbc\xaf", ARCHIVE),
    (0, b"Rar!\x1a", ARCHIVE),
    (257, b"ustar", ARCHIVE),
    (0, b"%PDF-", PDF),
    (0, b"\x89PNG", PICTURE),
    (0, b"\xff\xd8\xff", PICTURE),
    (8, b"WEBPVP8", PICTURE),
    (0, b"\x7fELF", PROGRAM),
    (0, b"MZ\x90", PROGRAM),
    (0, b"\xcf\xfa\xed\xfe", PROGRAM),
];

/// Refuses an archive, a picture or the like by saying what it is, unless its first numbers are an
/// input all the same.
pub fn check_is_text(bytes: &[u8]) -> Result<(), Refusal> {
    match what_else(bytes) {
        Some(cause) if lenient::read_from(&decode(bytes), None).is_err() => Err(Refusal::new(cause)),
        _ => Ok(()),
    }
}

fn what_else(bytes: &[u8]) -> Option<&'static str> {
    let head = &bytes[..bytes.len().min(512)];
    let known =
        SIGNATURES.iter().find(|(at, mark, _)| head.get(*at..).is_some_and(|it| it.starts_with(mark)));
    // One or two control characters may be a slip in a text, and zeros may pad its end.
    let controls = decode(head).trim_end_matches('\0').bytes().filter(|&byte| byte < b'\t').count();
    known.map(|signature| signature.2).or((controls > 2).then_some("This file is not text."))
}
