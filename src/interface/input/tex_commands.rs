//! The LaTeX commands that the scanner knows.

/// A LaTeX command that changes only the look.
pub fn is_layout(command: &str) -> bool {
    [
        "displaystyle",
        "textstyle",
        "left",
        "right",
        "nonumber",
        "notag",
    ]
    .contains(&command)
        || ["big", "bigg", "Big", "Bigg"].contains(&command.trim_end_matches(['l', 'r']))
}

/// A LaTeX command that only sets the type of what follows it.
pub fn is_font(command: &str) -> bool {
    [
        "operatorname",
        "mathrm",
        "mathit",
        "mathbf",
        "mathbb",
        "boldsymbol",
        "text",
        "textit",
        "textrm",
        "mbox",
        "Bbb",
        "Bold",
        "it",
        "rm",
        "bf",
    ]
    .contains(&command)
}

/// Whether braces hold only a font and a name, as Maple's `{\it RootOf}` do.
pub fn is_name_in_font(inside: &[char]) -> bool {
    let inside = String::from_iter(inside).replace("\\_", "");
    inside.split_once(' ').is_some_and(|(font, name)| {
        font.strip_prefix('\\').is_some_and(is_font) && name.chars().all(char::is_alphabetic)
    })
}

/// A LaTeX environment that only displays a formula.
pub fn is_display(environment: &str) -> bool {
    ["equation", "align", "gather", "displaymath", "eqnarray"]
        .contains(&environment.trim_end_matches('*'))
}

/// The symbol that a LaTeX command sets.
pub fn tex_symbol(command: &str) -> Option<char> {
    Some(match command {
        "cdot" | "times" | "ast" => '*',
        "div" => '/',
        "over" => '÷',
        "le" | "leq" | "leqslant" => '≤',
        "ge" | "geq" | "geqslant" => '≥',
        "lt" => '<',
        "gt" => '>',
        "ne" | "neq" => '≠',
        "equiv" => '≡',
        "approx" => '≈',
        "pm" => '±',
        "in" => '∈',
        "lvert" | "rvert" | "vert" | "mid" => '|',
        "dots" | "ldots" | "cdots" => '…',
        "infty" => '∞',
        _ => return None,
    })
}
