//! The comments of other programs. Most marks that open one mean something else elsewhere, so each
//! opens one only where that meaning makes no sense.

use super::letters::variety;
use super::problem::Parsed;
use super::words;

/// Of PARI/GP, Magma and Maxima, and of Mathematica and Maple.
const BLOCKS: [[[char; 2]; 2]; 2] = [[['/', '*'], ['*', '/']], [['(', '*'], ['*', ')']]];

/// A comment is judged by this many characters, so that no text is scanned many times.
const JUDGED: usize = 80;

/// Whether a text has a word that no formula has, and does not go on with a condition.
fn is_prose(text: &str) -> bool {
    let text = text.to_lowercase();
    let mut runs = (text.split(|c: char| !c.is_alphabetic())).filter(|run| !run.is_empty());
    let is_word = |run: &str| {
        ["all", "of"].contains(&run)
            || variety(run) > 2
                && words::word(run).is_none()
                && words::greek(run).is_none()
                && !words::is_pair_of_unknowns(run)
    };
    let first = runs.clone().next().unwrap_or_default();
    !words::CONDITIONS.contains(&first) && !words::MODULI.contains(&first) && runs.any(is_word)
}

/// Whether it cannot be an operand: it is only words, or starts with two.
fn is_sentence(text: &str) -> bool {
    let is_plain = |piece: &&str| {
        piece
            .trim_end_matches([',', '.', ':'])
            .chars()
            .all(char::is_alphabetic)
    };
    let opening: Vec<&str> = text.split_whitespace().take_while(is_plain).collect();
    opening.len() >= text.split_whitespace().count().min(2) && is_prose(&opening.join(" "))
}

/// Whether it is a number or a list of numbers, as a program's answer is.
fn is_answer(text: &str) -> bool {
    text.trim()
        .starts_with(|c: char| c == '[' || c.is_ascii_digit())
        && text
            .chars()
            .all(|c| c.is_ascii_digit() || "[]., -".contains(c))
}

/// What comes before a mark.
pub struct Place {
    pub is_in_brackets: bool,
    pub follows_semicolon: bool,
    /// Whether `#` has been Mathematica's slot, or follows an operator or a coefficient.
    pub expects_slot: bool,
    pub is_tex: bool,
}

/// The length of the comment that `text` starts with, if it does.
pub fn length(text: &[char], place: &Place) -> Parsed<Option<usize>> {
    for [opening, closing] in BLOCKS {
        // (*) and (**) are labels.
        let is_label = matches!(text, ['(', _, ')' | '*' | '†' | '⋆' | '★', ..]);
        if text.starts_with(&opening) && !is_label {
            let inside = text[2..].windows(2).position(|pair| pair == closing);
            let [opening, closing] = [opening, closing].map(String::from_iter);
            let unclosed = format!("The comment that “{opening}” opens has no “{closing}”.");
            return Ok(Some(inside.ok_or(unclosed)? + 4));
        }
    }
    let line = || text.iter().take_while(|&&c| c != '\n');
    let after = |mark: usize| String::from_iter(line().skip(mark).take(JUDGED));
    let is_comment = match text {
        _ if place.is_in_brackets => false,
        ['#', ..] if !place.expects_slot => {
            let rest = after(1);
            let is_apart = rest.starts_with(' ') && !rest.contains('#');
            is_apart && !rest.trim().starts_with(['+', '-', '*', '/', '^', '='])
                || rest.trim().starts_with(char::is_alphabetic) && is_prose(&rest)
        }
        // Otherwise TeX's line break, or a backslash that was doubled in a string.
        ['\\', '\\', ' ', ..] if !place.is_tex => {
            let rest = after(2);
            let is_text = rest.trim().starts_with(char::is_alphanumeric) && is_prose(&rest);
            is_text && !rest.contains('\\') || is_answer(&rest)
        }
        // Otherwise a division, or Mathematica's call of a function, which has a capital.
        ['/', '/', ..] => {
            let rest = after(2);
            place.follows_semicolon
                || is_sentence(&rest) && !rest.trim().starts_with(char::is_uppercase)
        }
        // Otherwise a remainder, or Maxima's %pi.
        ['%', ' ', ..] if place.follows_semicolon => true,
        ['%', next, ..] => {
            let rest = after(1);
            let starts_with_word = rest.split_whitespace().next().is_some_and(is_sentence);
            (*next == ' ' || place.is_tex) && (starts_with_word || is_sentence(&rest))
        }
        _ => false,
    };
    Ok(is_comment.then(|| line().count()))
}
