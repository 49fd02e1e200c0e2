//! The parser's rules for a name that is no word.

use super::kind::Kind;
use super::letters::{spelled_greek, split_subscript, variety};
use super::other_questions;
use super::parser::{Parser, unreadable};
use super::problem::{Parsed, ambiguous, quoted, shortened, unknown_function};
use super::tokens::{Gap, Token};
use super::words;
use crate::numbers::expression::syntax::Node;

impl Parser<'_> {
    /// An unknown, or what an earlier statement gave this name.
    fn meaning(&mut self, name: String) -> Parsed<Node> {
        match self
            .definitions
            .iter_mut()
            .find(|(defined, _)| *defined == name)
        {
            Some((_, meaning)) => meaning.take().ok_or_else(|| {
                format!(
                    "“{}” is used twice. Write out what it stands for.",
                    shortened(&name)
                )
                .into()
            }),
            None => self.letters.position(name).map(Node::Letter),
        }
    }

    /// The position of the unknown that a token names, if it has been used.
    pub fn unknown_named(&self, token: &Token) -> Option<usize> {
        let name = match token {
            Token::Name(name) => spelled_greek(token).unwrap_or(name.clone()),
            _ => spelled_greek(token)?,
        };
        self.letters.names.iter().position(|known| *known == name)
    }

    /// A name that is not a word. In a number it is one unknown. Elsewhere its letters are taken
    /// one at a time, so that `xy^2` is x·y².
    pub fn unknown(&mut self, token: &Token, name: &str) -> Parsed<Node> {
        if self.within_name == 0 {
            let greek = spelled_greek(token).filter(|_| self.kind.has_names());
            let is_defined = self.definitions.iter().any(|(defined, _)| *defined == name);
            if greek.is_none() && !is_defined {
                self.check_unknown(token, name)?;
            }
            let has_coefficient = matches!(name.as_bytes(), [b'a'..=b'w', b'x']);
            let is_whole_name =
                self.kind == Kind::Number && !words::is_pair_of_unknowns(name) && !has_coefficient;
            if greek.is_some() || is_defined || is_whole_name {
                self.position += 1;
                return self.meaning(greek.filter(|_| !is_defined).unwrap_or(name.into()));
            }
        }
        let rest = &name[self.within_name..];
        let first = rest
            .chars()
            .next()
            .expect("a name is left when its last letter is read");
        if self.kind.letters() == 0 || "_#".contains(first) {
            return Err(unreadable(first));
        }
        let is_last = split_subscript(rest).0.len() == first.len_utf8();
        if is_last {
            (self.position, self.within_name) = (self.position + 1, 0);
            self.meaning(rest.into())
        } else {
            self.within_name += first.len_utf8();
            self.meaning(first.into())
        }
    }

    /// Refuses a name that is plainly something else.
    fn check_unknown(&self, token: &Token, name: &str) -> Parsed<()> {
        let lower = name.to_lowercase();
        if ["nan", "inf", "infinity", "undefined", "null"].contains(&&*lower) {
            return Err(format!("“{name}” is not a finite number.").into());
        }
        if !self.kind.has_names() {
            return match token {
                Token::Command(_) => Err(unreadable('\\')),
                _ => Ok(()),
            };
        }
        if words::MODULI.contains(&&*lower) {
            return Err(other_questions::congruence());
        }
        if words::CONDITIONS.contains(&&*lower) && self.in_relation && self.kind == Kind::Equation {
            return Err(other_questions::second_condition());
        }
        // The real and imaginary parts, and GAP's root of unity.
        if self.kind == Kind::Number
            && ["Re", "Im", "re", "E"].contains(&name)
            && self.is_symbol(1, "([")
        {
            return Err(unknown_function(name));
        }
        let is_long = match self.kind {
            Kind::Number => words::check_algebraic(&lower).map(|()| name.chars().count() > 2)?,
            _ => variety(name) > 2 && lower != "xyz",
        };
        let is_called = self.is_symbol(1, "([{") && (is_long || self.is_symbol(2, ")]"));
        let has_two_arguments =
            self.is_symbol(1, "([") && self.gap(1) == Gap::None && self.is_symbol(3, ",");
        if (is_called || has_two_arguments) && is_long && self.wrapper(0).is_some() {
            Err(format!("“{name}” is read only around the whole text.").into())
        } else if matches!(token, Token::Command(_)) || is_called || has_two_arguments {
            Err(unknown_function(name))
        } else if words::lacks_brackets(&lower) && self.kind == Kind::Number {
            Err(format!("“{name}” is not known. Put a function's argument in brackets, or a * between factors.").into())
        } else if is_long && self.kind == Kind::Equation {
            Err(format!("The word “{}” is not understood.", shortened(name)).into())
        } else {
            Ok(())
        }
    }

    /// Refuses unknowns that could be part of something else in the text.
    pub fn check_letters(&self) -> Parsed<()> {
        let is_unknown = |letter: char| self.letters.names.contains(&letter.to_string());
        for lexeme in &self.scanned.lexemes[self.body_start..] {
            let mut written = self.scanned.source[lexeme.span.clone()].iter().copied();
            let Some(letter) = written.find(|&c| c.is_ascii_alphabetic() && is_unknown(c)) else {
                continue;
            };
            match &lexeme.token {
                Token::Numeral(_) => {
                    return Err(format!(
                        "“{letter}” could be the variable or a power of ten. Use another letter."
                    )
                    .into());
                }
                Token::Name(name) if name.len() == 2 && words::greek(name).is_some() => {
                    let (first, second) = name.split_at(1);
                    return Err(ambiguous(
                        &format!("“{name}”"),
                        ("a Greek letter", &format!("write \\{name}")),
                        ("a product", &format!("write {first}*{second}")),
                    ));
                }
                _ => {}
            }
        }
        match &self.letters.names[..] {
            names @ [_, _, ..] if self.kind != Kind::Equation => {
                Err(format!("This has two letters, {}.", quoted(&names[..2])).into())
            }
            _ => Ok(()),
        }
    }
}
