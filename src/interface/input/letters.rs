//! The names that are unknowns.

use super::characters::is_letter;
use super::kind::Kind;
use super::problem::Parsed;
use super::tokens::{Gap, Lexeme, Token};
use super::words::{self, GREEK};
use std::collections::BTreeSet;

/// The most unknowns that are told apart. More than two are read only to say what the question is.
const MOST: usize = 12;

#[derive(Default)]
pub struct Letters {
    /// In the order of their first use.
    pub names: Vec<String>,
    /// How often the first is used.
    uses_of_first: usize,
    /// Whether the first is read in lower case.
    lowers_first: bool,
    /// Whether `i`, `I` and `im` are unknowns, and not the imaginary unit.
    pub include_unit: bool,
}

impl Letters {
    pub fn including_unit() -> Letters {
        Letters {
            include_unit: true,
            ..Letters::default()
        }
    }

    /// A phone makes a capital of the first letter typed. If that explains one unknown too many,
    /// these are the letters with which to read the text again.
    pub fn without_stray_capital(&self, kind: Kind) -> Option<Letters> {
        let (first, others) = self.names.split_first()?;
        let is_stray = self.uses_of_first == 1 && others.contains(&first.to_lowercase());
        (kind.has_names() && others.len() == kind.letters() && is_stray).then(|| Letters {
            lowers_first: true,
            include_unit: self.include_unit,
            ..Letters::default()
        })
    }

    /// The place of an unknown, which is added if it is new.
    pub fn position(&mut self, mut name: String) -> Parsed<usize> {
        if self.lowers_first && self.names.is_empty() {
            name = name.to_lowercase();
        }
        let known = self.names.iter().position(|known| *known == name);
        let position = known.unwrap_or(self.names.len());
        if position == MOST {
            return Err("This has too many different letters.".into());
        }
        self.names.extend(known.is_none().then_some(name));
        self.uses_of_first += usize::from(position == 0);
        Ok(position)
    }
}

/// A name without its subscript, and the subscript with its `_`.
pub fn split_subscript(name: &str) -> (&str, &str) {
    let has_subscript = name.ends_with(|c: char| c.is_ascii_digit());
    name.split_at(name.len() - if has_subscript { 2 } else { 0 })
}

/// Makes x_1 and x_2 of x1 and x2. A PDF makes x2 of x² too, so a letter counts as numbered only if
/// somewhere its digit is 0 or 1, or has an exponent of its own. The x of 2x3^2 may mean times.
pub fn join_numbers(lexemes: &mut Vec<Lexeme>, source: &[char]) {
    let numbered = |lexemes: &[Lexeme]| {
        let [name, number, ..] = lexemes else {
            return None;
        };
        let touches = matches!(name.token, Token::Name(_)) && number.gap == Gap::None;
        match [name, number].map(|lexeme| &source[lexeme.span.clone()]) {
            [&[letter], &[digit @ '0'..='9']] if touches && is_letter(letter) && letter != 'π' => {
                Some((letter, digit))
            }
            _ => None,
        }
    };
    let token = |place: usize| lexemes.get(place).map(|lexeme| &lexeme.token);
    let letters: BTreeSet<char> = (0..lexemes.len())
        .filter_map(|place| {
            let (letter, digit) = numbered(&lexemes[place..])?;
            let could_multiply = "xX".contains(letter)
                && matches!(
                    place.checked_sub(1).and_then(token),
                    Some(Token::Numeral(_) | Token::Symbol(')'))
                );
            let is_raised = token(place + 2) == Some(&Token::Symbol('^')) && !could_multiply;
            (digit < '2' || is_raised).then_some(letter)
        })
        .collect();
    for next in std::mem::take(lexemes) {
        lexemes.push(next);
        let place = lexemes.len().saturating_sub(2);
        if let Some((letter, digit)) = numbered(&lexemes[place..])
            && letters.contains(&letter)
        {
            lexemes[place].span.end = lexemes[place + 1].span.end;
            lexemes.truncate(place + 1);
            lexemes[place].token = Token::Name(format!("{letter}_{digit}"));
        }
    }
}

/// The Greek letter that a name spells, with its subscript. TeX's `\Theta` is a capital.
pub fn spelled_greek(token: &Token) -> Option<String> {
    let (Token::Name(name) | Token::Command(name)) = token else {
        return None;
    };
    let (stem, subscript) = split_subscript(name);
    let letter = words::greek(&stem.to_lowercase())?;
    let is_capital = matches!(token, Token::Command(_)) && stem.starts_with(char::is_uppercase);
    let letter = if is_capital {
        letter.to_uppercase().collect()
    } else {
        letter.to_string()
    };
    Some(letter + subscript)
}

/// How many different characters a name has, counted up to three.
pub fn variety(name: &str) -> usize {
    let mut seen = Vec::new();
    for character in split_subscript(name).0.chars() {
        if seen.len() < 3 && !seen.contains(&character) {
            seen.push(character);
        }
    }
    seen.len()
}

/// The unknowns of an equation as letters that every output can set: Latin, or small Greek. A Greek
/// capital is made small, with a note of it.
pub fn settable(names: &[String], passed_over: &mut Vec<String>) -> Parsed<Vec<String>> {
    let is_greek = |name: &str| GREEK.iter().any(|(_, letter)| name.starts_with(*letter));
    let settable = |name: &String| {
        let small = name.to_lowercase();
        if name.is_ascii() || is_greek(name) {
            Ok(name.clone())
        } else if is_greek(&small) && !names.contains(&small) {
            passed_over.push("the capital form of a Greek letter".into());
            Ok(small)
        } else {
            Err(format!(
                "“{name}” cannot name an unknown. Use a Latin letter or a small Greek one."
            )
            .into())
        }
    };
    names.iter().map(settable).collect()
}
