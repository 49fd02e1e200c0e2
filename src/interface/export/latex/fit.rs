//! Making a passage fit the page: long numbers get names, and their digits are set apart where
//! lines may break.

use crate::interface::export::VERSION;

/// The most digits that a number keeps in running text and formulas.
const IN_TEXT: usize = 16;
/// The same in a table of several columns.
const IN_TABLES: usize = 9;
const PROOF: &str = "\\emph{Proof.}";

struct Names<'a> {
    longest: usize,
    positions: std::collections::BTreeMap<&'a str, usize>,
    /// Those that are named and not yet defined.
    pending: Vec<&'a str>,
}

impl<'a> Names<'a> {
    fn line(&mut self, mut rest: &'a str) -> String {
        let mut written = String::new();
        while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
            let run = rest[start..]
                .split(|c: char| !c.is_ascii_digit() && c != '.')
                .next()
                .unwrap_or_default();
            let number = run.trim_end_matches('.');
            written += &rest[..start];
            if number.len() <= self.longest {
                written += number;
            } else {
                let next = self.positions.len() + 1;
                let position = *self.positions.entry(number).or_insert(next);
                self.pending.extend((position == next).then_some(number));
                written += &format!("Z_{{{position}}}");
            }
            rest = &rest[start + number.len()..];
        }
        written + rest + "\n"
    }

    /// A part of a passage, and then the definitions that it needs.
    fn part(&mut self, text: &'a str) -> String {
        let lines = text.lines().map(|line| {
            if line.starts_with('%') {
                format!("{line}\n")
            } else {
                self.line(line)
            }
        });
        let text: String = lines.collect();
        let definition = |number: &&str| {
            format!(
                "$Z_{{{}}}={}$\\par\n",
                self.positions[number],
                breakable(number)
            )
        };
        match self.pending.iter().map(definition).collect::<String>() {
            none if none.is_empty() => text,
            definitions => {
                self.pending.clear();
                format!("{text}\n{{\\raggedright\\small Here\n{definitions}}}\n\n")
            }
        }
    }
}

/// Digits with a break allowed after every ten, which also keeps [`fit`] from naming them.
pub fn breakable(number: &str) -> String {
    let blocks: Vec<_> = number
        .as_bytes()
        .chunks(10)
        .map(String::from_utf8_lossy)
        .collect();
    blocks
        .chunks(4)
        .map(|line| line.join("\\allowbreak "))
        .collect::<Vec<_>>()
        .join("\\allowbreak\n")
}

fn fitted(passage: &str, longest: usize) -> String {
    let mut names = Names {
        longest,
        positions: Default::default(),
        pending: Vec::new(),
    };
    let comments: usize = passage
        .split_inclusive('\n')
        .take_while(|line| line.starts_with('%'))
        .map(str::len)
        .sum();
    let (head, body) = passage.split_at(comments);
    let (statement, proof) = body.split_at(body.find(PROOF).unwrap_or(body.len()));
    let body = names.part(statement) + &names.part(proof);
    // Formulas leave few places to break a line, and the stretch lets TeX take a loose line in
    // place of a long one.
    format!(
        "{head}% thue-explorer {VERSION}\n\\begingroup\\emergencystretch=\\linewidth\n{body}\\par\\endgroup\n"
    )
}

/// Every long number must stand in a formula.
pub fn fit(passage: &str) -> String {
    fitted(passage, IN_TEXT)
}

pub fn fit_table(passage: &str) -> String {
    fitted(passage, IN_TABLES)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_number_is_named_once_and_keeps_its_digits() {
        let long = "1234567890".repeat(9);
        let text = fit(&format!(
            "% {long}\n$x={long}+1.5$.\n{PROOF}\n${long}7>{long}$.\n"
        ));
        assert!(
            text.starts_with(&format!("% {long}\n"))
                && text.contains("$x=Z_{1}+1.5$.")
                && text.contains("$Z_{2}>Z_{1}$.")
        );
        let joined = text
            .replace("\\allowbreak ", "")
            .replace("\\allowbreak\n", "");
        let places = [
            format!("Z_{{1}}={long}$"),
            PROOF.into(),
            format!("Z_{{2}}={long}7$"),
        ]
        .map(|part| joined.find(&part).unwrap());
        assert!(places.is_sorted() && joined.matches("Z_{1}=").count() == 1);
    }
}
