use crate::{read, reader::check_is_text};

#[test]
fn a_file_that_is_not_text_is_called_what_it_is() {
    let zip = |member: &str| [&b"PK\x03\x04"[..], &[0; 26], member.as_bytes()].concat();
    let cases: [(&[u8], &str); 12] = [
        (include_bytes!("../../fixtures/reports/case.in.gz"), "an archive"),
        (&zip("1.in18 4 5 2\n8\n15\nPK\x03\x04\nInput\n18 4 5 0\n"), "an archive"),
        (b"BZh91AY&SY", "an archive"),
        (b"\xfd7zXZ\0\0", "an archive"),
        (&[&b"1.in"[..], &[0; 253], b"ustar\0"].concat(), "an archive"),
        (&zip("[Content_Types].xml"), "a spreadsheet"),
        (&zip("mimetypeapplication/vnd.oasis.opendocument.spreadsheet"), "a spreadsheet"),
        (b"%PDF-1.4\n1 0 obj\n612 79 0 0\n", "a PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a picture"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF", "a picture"),
        (b"\x7fELF\x02\x01\x01\0", "a program"),
        (b"SQLite format 3\0\x10\0\x01\x01", "not text"),
    ];
    for (bytes, gist) in cases {
        let refusal = check_is_text(bytes).expect_err(gist);
        assert!(refusal.line().is_none() && refusal.cause.contains(gist), "{gist}: {refusal}");
        assert_eq!(read(bytes), Err(refusal));
    }
}

#[test]
fn text_is_text_even_when_it_is_no_input() {
    let utf16: Vec<u8> = "18 4 5 two".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in
        [&b""[..], b"29\n", b"PK is my name", b"18 4 \x01 2\0\0\0\0", b"\x1b[1m18\x1b[0m\x1b[K", &utf16]
    {
        assert_eq!(check_is_text(bytes), Ok(()), "{bytes:?}");
    }
}

#[test]
fn an_input_is_read_whatever_bytes_come_before_it() {
    for bytes in [&b"%PDF-1.4\n18 4 5 0"[..], b"PK\x03\x04\0\0\0\n18 4 5 0"] {
        assert_eq!((check_is_text(bytes), read(bytes).unwrap().problem.base), (Ok(()), 18));
    }
}
