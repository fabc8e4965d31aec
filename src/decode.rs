//! From the bytes of a text file, however an editor saved it, to text.

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and makes
/// every line end in `\n`. Stray bytes in UTF-8 are read as Latin-1.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let mut text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes),
        // With no mark, the first character is ASCII, so its zero byte tells the order.
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
        _ => bytes.utf8_chunks().fold(String::new(), |mut text, chunk| {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
            text
        }),
    };
    // DOS tools end a file with Ctrl-Z, and joining files leaves marks inside.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    let fixes = [("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n"), ("\u{feff}", "")];
    // A replacement copies what may be a very long text, so only those that apply are made.
    fixes.into_iter().fold(
        text,
        |text, (from, to)| if text.contains(from) { text.replace(from, to) } else { text },
    )
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (units, rest) = bytes.as_chunks();
    let text = String::from_utf16_lossy(&units.iter().copied().map(unit).collect::<Vec<_>>());
    with_truncation_marked(text, rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let (units, rest) = bytes.as_chunks();
    let character = |&bytes| char::from_u32(unit(bytes)).unwrap_or(char::REPLACEMENT_CHARACTER);
    with_truncation_marked(units.iter().map(character).collect(), rest)
}

/// Half a character could be the last digit of a number, so it must not vanish.
fn with_truncation_marked(mut text: String, rest: &[u8]) -> String {
    if !rest.is_empty() {
        text.push(char::REPLACEMENT_CHARACTER);
    }
    text
}
