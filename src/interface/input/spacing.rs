//! Digits that could be one numeral or two. TeX gives a command one digit, and programs print a
//! product with the same thin space that people put between thousands.

use super::parser::Parser;
use super::problem::{Parsed, Refusal, ambiguous, shortened};
use super::tokens::Token;

/// The refusal of a numeral whose digits are spaced in groups, if those could be factors. No factor
/// starts with 0, and nobody writes a factor 1.
fn or_product(written: &str) -> Option<Refusal> {
    let is_space = |c: char| " \\,;:".contains(c);
    let groups: Vec<&str> = written.split(is_space).filter(|g| !g.is_empty()).collect();
    let is_factor = |group: &&str| {
        group.bytes().all(|byte| byte.is_ascii_digit()) && !group.starts_with('0') && *group != "1"
    };
    let has_comma = written.replace("\\,", "").contains(',');
    (groups.len() > 1 && !has_comma && groups.iter().all(is_factor)).then(|| {
        let [whole, product] = ["", "*"].map(|joint| shortened(&groups.join(joint)));
        ambiguous(
            &format!("“{}”", shortened(written)),
            ("one number", &format!("write {whole}")),
            ("a product", &format!("write {product}")),
        )
    })
}

impl Parser<'_> {
    /// The characters that the scanner passed over before the next token.
    fn room(&self) -> &[char] {
        let lexemes = &self.scanned.lexemes;
        match (self.position.checked_sub(1), lexemes.get(self.position)) {
            (Some(before), Some(next)) if self.within_name == 0 => {
                &self.scanned.source[lexemes[before].span.end..next.span.start]
            }
            _ => &[],
        }
    }

    pub fn follows_tex_space(&self) -> bool {
        (self.room().windows(2)).any(|pair| matches!(pair, ['\\', ',' | ';' | ':' | ' ']))
    }

    /// Refuses the next numeral if its spaces could mean a product, or leaves that to
    /// [`check_spaced_numerals`](Self::check_spaced_numerals).
    pub fn check_groups(&mut self) -> Parsed<()> {
        let written = self.text(0);
        let Some(refusal) = or_product(&written) else {
            return Ok(());
        };
        let is_tex = written.contains('\\');
        let is_operand =
            self.is_symbol(1, "^!") || matches!(self.previous(), Some(Token::Symbol('√'..='∜')));
        // A table's blocks are all as long as the first.
        let is_uneven = |(first, last): (&str, &str)| {
            last.len() > first.len().max(3) && last.bytes().all(|byte| byte.is_ascii_digit())
        };
        if is_operand && (is_tex || self.kind.has_names())
            || written.split_once("\\,").is_some_and(is_uneven)
        {
            return Err(refusal);
        }
        if is_tex || self.has_double_equals {
            self.spaced_numeral.get_or_insert(refusal);
        }
        Ok(())
    }

    /// Where such a space multiplies anywhere in a text, it may do so between digits.
    pub fn check_spaced_numerals(&mut self) -> Parsed<()> {
        match self.spaced_numeral.take() {
            Some(refusal) if self.multiplies_by_space => Err(refusal),
            _ => Ok(()),
        }
    }

    /// Refuses a next numeral of which TeX would give only the first digit to `command`, where
    /// what is left could be a factor and the digit is not 0 or 1.
    pub fn check_tex_digits(&self, command: &str) -> Parsed<()> {
        let written = self.text(0);
        let (first, rest) = match written.as_bytes() {
            [b'2'..=b'9', ..] if self.is_numeral(0) && !self.room().contains(&'{') => {
                written.split_at(1)
            }
            _ => return Ok(()),
        };
        let rest = shortened(rest.trim_start_matches([' ', '\\', ',', ';', ':']));
        if !rest.starts_with(|c| ('1'..='9').contains(&c)) || written[1..].starts_with(',') {
            return Ok(());
        }
        Err(ambiguous(
            &format!("“{}” after {command}", shortened(&written)),
            ("one number", &format!("write {command}{{{first}{rest}}}")),
            (
                "a digit and a factor, as TeX sets it",
                &format!("write {command}{{{first}}}*{rest}"),
            ),
        ))
    }
}
