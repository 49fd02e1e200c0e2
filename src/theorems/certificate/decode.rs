//! From a file's bytes to JSON, however an editor saved it.

use crate::limits;
use serde_json::Value;

/// What is inside the first Markdown fence, if the text is not JSON itself and has one.
fn unfenced(text: &str) -> &str {
    let fence = ["```", "~~~"]
        .into_iter()
        .find(|fence| !text.starts_with('{') && text.contains(fence));
    let Some(fence) = fence else { return text };
    let inside = text.split(fence).nth(1).unwrap_or_default();
    inside.find('{').map_or(inside, |start| &inside[start..])
}

const DOWNLOAD: &str = "Give the certificate, which is the JSON file among a sharpening's exports.";

/// Other files, by how they start.
const OTHERS: [(&[&str], &str, &str); 7] = [
    (
        &["\\\\"],
        "a PARI/GP script",
        "It checks itself when gp reads it. ",
    ),
    (&["%PDF"], "a PDF", ""),
    (&["%", "\\"], "LaTeX", ""),
    (&["{\\rtf"], "rich text", "Save it as plain text. "),
    (&["<"], "a web page or XML", ""),
    (
        &["PK", "\u{1f}"],
        "compressed, or a word processor's",
        "Unpack it, or save it as plain text. ",
    ),
    (
        &["http", "file:", "#/"],
        "a link",
        "Open it in the browser. ",
    ),
];

/// Why a text is not JSON, and what to do.
fn fault(text: &str, error: &serde_json::Error) -> String {
    let starts =
        |(starts, ..): &&(&[&str], _, _)| starts.iter().any(|start| text.starts_with(start));
    if let Some((_, what, advice)) = OTHERS.iter().find(starts) {
        return format!("The file is not JSON: it is {what}. {advice}{DOWNLOAD}");
    }
    let (line, column) = (error.line(), error.column());
    // The column counts bytes.
    let row = text
        .split('\n')
        .nth(line.saturating_sub(1))
        .unwrap_or_default();
    let before = row.char_indices().take_while(|(start, _)| *start < column);
    let (column, found) = before.fold((0, ' '), |(count, _), (_, found)| (count + 1, found));
    let message = error.to_string();
    let cause = match found {
        _ if text.contains(['“', '”', '„', '«']) && text.starts_with('{') => {
            " It has curly quotation marks, as a word processor makes them. Replace each by \", or download the file again."
        }
        '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{202f}' | '\u{feff}' => {
            " A non-breaking or invisible space stands there, as in text that is copied from a web page. Download the file again."
        }
        _ if message.starts_with("trailing characters") && text.starts_with('{') => {
            " More text follows the closing brace. Give one certificate alone."
        }
        _ if message.starts_with("trailing comma") => " Remove the comma before that place.",
        _ if message.starts_with("key must be a string") => {
            " A key must stand there, in straight double quotation marks. From a program, save it with JSON.stringify or json.dump."
        }
        _ if message.starts_with("control character") => {
            " A line is broken inside quotation marks, as mail and editors may do to a long one. Join it, or download the file again."
        }
        _ if !text.starts_with('{') => {
            " A certificate starts with “{”. Leave out anything before that."
        }
        _ => "",
    };
    format!(
        "The file is not JSON: it cannot be read at line {line}, column {}.{cause}",
        column.max(1)
    )
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. The error is a sentence for the user.
pub fn decode(bytes: &[u8]) -> Result<Value, String> {
    if bytes.len() > limits::CERTIFICATE_BYTES {
        return Err(format!(
            "The file is larger than {} MB, the limit for a certificate.",
            limits::CERTIFICATE_BYTES >> 20
        ));
    }
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(unit)
                .collect::<Vec<_>>(),
        )
    };
    // JSON starts with an ASCII character, so a zero byte among the first two marks UTF-16.
    let text = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => utf_16(u16::from_le_bytes).into(),
        [0xfe, 0xff, ..] | [0, ..] => utf_16(u16::from_be_bytes).into(),
        _ => String::from_utf8_lossy(bytes),
    };
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}');
    let text = unfenced(text);
    serde_json::from_str(text).map_err(|error| match error.is_eof() {
        true if text.is_empty() => "The file is empty.".into(),
        true => "The file is cut short: its JSON ends too soon. Download it again.".into(),
        false => fault(text, &error),
    })
}
