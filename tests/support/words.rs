//! Long texts that are no input, such as people open by mistake.

pub const KINDS: [&str; 9] =
    ["prose", "log", "readings", "table", "one-line", "short-lines", "cyrillic", "latin-1", "utf-16"];

/// A text of that kind, in about so many bytes.
pub fn words(kind: &str, length: usize) -> Vec<u8> {
    const PROSE: &str = "The rover drove on, and the pulsar pulsed; nobody knew where the next shelter was. ";
    const CYRILLIC: &str = "Марсоход ехал дальше, и никто не знал, где будет следующее укрытие.\n";
    let piece: Vec<u8> = match kind {
        "prose" => format!("{PROSE}\n").into(),
        "log" => "2023-04-29T09:15:02.113Z INFO worker=7 GET /tasks/tycho status 200 in 13 ms\n".into(),
        "readings" => "09:15:02 21.5\n".into(),
        "table" => "dp[3] = 21\n".into(),
        "one-line" => PROSE.into(),
        "short-lines" => "a\n".into(),
        "cyrillic" => CYRILLIC.into(),
        "latin-1" => b"M\xf6nkij\xe4 ajoi eteenp\xe4in, eik\xe4 suojaa n\xe4kynyt miss\xe4\xe4n.\n".into(),
        "utf-16" => format!("\u{feff}{CYRILLIC}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => panic!("{kind} is no kind of text"),
    };
    piece.repeat(length / piece.len())
}
