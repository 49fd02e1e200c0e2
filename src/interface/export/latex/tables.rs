//! The tables of the search and the gallery. Their rows are found by several workers, so each row
//! is written with its result, and the finished rows are put together here.

use super::fit::fit_table;
use super::{ONE_M, above, citation};
use crate::interface::export::tex;
use crate::limits::{self, grouped};
use crate::theorems::measure::{Subject, claim::Claim};

/// Few enough rows to leave a page little empty space.
const ROWS_IN_A_BLOCK: usize = 20;

/// A table as blocks that repeat its head, so that it breaks across pages with no package.
fn table(columns: &str, head: &str, rows: &[String]) -> String {
    let opening = "\\begin{center}\\footnotesize\\setlength{\\tabcolsep}{3pt}\\begin{tabular}";
    let closing = "\\end{tabular}\\end{center}";
    let block = |rows: &[String]| {
        let rows = rows.join("\n");
        format!("{opening}{{{columns}}}\n{head} \\\\ \\hline\n{rows}\n{closing}\n")
    };
    rows.chunks(ROWS_IN_A_BLOCK).map(block).collect()
}

/// One line of a table of search results. A weak one is no better than Liouville's bound.
pub fn search_row(claim: &Claim, degree: usize) -> String {
    let (Subject::Root(root), Some(kappa)) = (&claim.subject, &claim.bound.kappa) else {
        unreachable!("the search finds roots that have a measure")
    };
    let (n, t, z) = (root.angle.n, root.t(), &root.z);
    let tangent = tex::tangent(root.angle.lemma_2_fraction(), "");
    let kappa = above(kappa, 5);
    let status = claim.status().name();
    let weak = claim.caution().map_or("", |_| ", weak");
    format!(
        "${n}$ & ${t}$ & ${z}$ & $\\sqrt{{|t|}}{tangent}$ & ${degree}$ & ${kappa}$ & {status}{weak} \\\\"
    )
}

/// What a search covered.
pub struct Searched<'a> {
    /// The n that were finished, in TeX, such as `7\leq n\leq 12`.
    pub orders: &'a str,
    pub max_t: usize,
    pub convergents: usize,
}

/// Both lists hold lines from [`search_row`]. A miss is near if its κ is below twice Liouville's.
pub fn search(searched: Searched, improvements: &[String], near_misses: &[String]) -> String {
    let Searched {
        orders,
        max_t,
        convergents,
    } = searched;
    let head = "$n$ & $t$ & $z$ & $\\alpha$ & $\\deg\\alpha$ & $\\kappa<$ & status";
    let part = |title: &str, count: String, rows: &[String]| {
        format!("\n{title}: {count}.\n{}", table("rrrlrll", head, rows))
    };
    let near_count = match near_misses.len() {
        limits::NEAR_MISSES => format!(
            "the nearest {}. No more are kept, so there may be others",
            limits::NEAR_MISSES
        ),
        count => count.to_string(),
    };
    let max_t = grouped(max_t).replace(',', "{,}");
    let passage = [
        format!(
            "The search covered ${orders}$, with every squarefree $t<0$ that has $|t|\\leq {max_t}$, and with the first ${convergents}$ convergents of each $\\tan^2\\theta$.\n"
        ),
        format!(
            "The measures follow from Theorem 1 of {}. An asymptotic one has no explicit constant.\n",
            citation()
        ),
        part(
            "Improvements on Liouville's bound",
            improvements.len().to_string(),
            improvements,
        ),
        part(
            "Near misses, which do not improve on it but have $\\kappa<2(\\deg\\alpha-1)$",
            near_count,
            near_misses,
        ),
    ];
    fit_table(&passage.concat())
}

/// One line of a table of numbers. `sharpened` is an exponent and its best constant.
pub fn number_row(
    name: &str,
    measure_exponent: &str,
    beats_liouville: bool,
    sharpened: Option<&(String, String)>,
) -> String {
    let rest = match sharpened {
        Some((exponent, constant)) => format!("${exponent}$ & ${}$", tex::scientific(constant)),
        None if beats_liouville => "\\multicolumn{2}{l}{not sharpened}".into(),
        None => "\\multicolumn{2}{l}{Liouville's bound only}".into(),
    };
    format!("${name}$ & ${measure_exponent}$ & {rest} \\\\")
}

/// Lines from [`number_row`], under the `caption` that the page shows above them.
pub fn numbers(caption: &str, rows: &[String]) -> String {
    let grounds = format!(
        "The measures are Liouville's, or follow from Theorems 1 and 2 of {}, with constants that thue-explorer proves for one $m$, the only one that is needed: {ONE_M}.",
        citation()
    );
    let table = table("llll", "$\\alpha$ & measure & $\\lambda$ & $c^*$", rows);
    fit_table(&format!(
        "% Status: explicit.\n{caption} {grounds}\n{table}"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_block_repeats_the_head_and_no_row_is_lost() {
        let rows: Vec<String> = (0..41).map(|row| format!("row {row} \\\\")).collect();
        let text = table("l", "head", &rows);
        assert_eq!(text.matches("head \\\\ \\hline").count(), 3);
        let written: Vec<&str> = text
            .lines()
            .filter(|line| line.starts_with("row"))
            .collect();
        assert_eq!(written, rows);
        assert_eq!(table("l", "head", &[]), "");
    }
}
