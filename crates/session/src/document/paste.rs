//! Code copied from a web page, a transcript or the middle of a file.

use crate::syntax;

/// What web pages and word processors put in place of plain characters.
const LOOKALIKES: [(char, &str, &str); 9] = [
    ('\u{a0}', " ", "a non-breaking space"),
    ('\u{202f}', " ", "a narrow non-breaking space"),
    ('\u{200b}', "", "a zero-width space"),
    ('\u{feff}', "", "a byte-order mark"),
    ('‘', "'", "a curly quote"),
    ('’', "'", "a curly quote"),
    ('“', "\"", "a curly quote"),
    ('”', "\"", "a curly quote"),
    ('−', "-", "a typographic minus"),
];

/// Pasted text as the code that it stands for: without `>>>` prompts and their output, moved to
/// the left margin, and with plain quotes and spaces if that is what makes it parse.
pub fn tidy_pasted(pasted: &str) -> String {
    let text = pasted.replace("\r\n", "\n").replace('\r', "\n");
    let as_it_is = unframe(&text);
    if is_python(&as_it_is) || !text.contains(|it| lookalike(it).is_some()) {
        return as_it_is;
    }
    // Curly quotes inside strings are content, so they go only if the spaces were not the fault.
    let plain_spaces = unframe(&replace_lookalikes(&text, |plain| plain.trim().is_empty()));
    let all_plain = unframe(&replace_lookalikes(&text, |_| true));
    [plain_spaces, all_plain]
        .into_iter()
        .find(|it| is_python(it))
        .unwrap_or(as_it_is)
}

/// What to add to a syntax error on `line`, if that has the marks of a careless paste.
pub fn paste_hint(line: &str) -> Option<String> {
    if line.trim_start().starts_with(">>>") {
        return Some(
            "this line starts with a `>>>` prompt; `modelpad repl` takes such transcripts"
                .to_owned(),
        );
    }
    let (column, (plain, name)) = line
        .chars()
        .enumerate()
        .find_map(|(at, it)| Some((at + 1, lookalike(it)?)))?;
    let remedy = match plain {
        "" => "delete it".to_owned(),
        " " => "type a plain space in its place".to_owned(),
        _ => format!("type {plain} in its place"),
    };
    Some(format!(
        "column {column} has {name}, as text copied from a web page often does; {remedy}"
    ))
}

fn lookalike(character: char) -> Option<(&'static str, &'static str)> {
    let found = LOOKALIKES.iter().find(|(fancy, ..)| *fancy == character);
    found.map(|(_, plain, name)| (*plain, *name))
}

fn replace_lookalikes(text: &str, wanted: fn(&str) -> bool) -> String {
    let chosen = LOOKALIKES.iter().filter(|(_, plain, _)| wanted(plain));
    chosen.fold(text.to_owned(), |text, (fancy, plain, _)| {
        text.replace(*fancy, plain)
    })
}

fn is_python(text: &str) -> bool {
    syntax::parse(text).is_some_and(|parsed| parsed.has_valid_syntax())
}

fn unframe(text: &str) -> String {
    let text = textwrap::dedent(text);
    let first = text.lines().find(|line| !line.trim().is_empty());
    if first.and_then(after_prompt).is_none() {
        return text;
    }
    text.lines()
        .filter_map(after_prompt)
        .flat_map(|code| [code, "\n"])
        .collect()
}

/// The code after a prompt of Python's or IPython's.
fn after_prompt(line: &str) -> Option<&str> {
    let numbered = || {
        line.strip_prefix("In [")?
            .split_once("]:")
            .map(|(_, code)| code)
    };
    let code = line.strip_prefix(">>>").or_else(numbered);
    let code = code
        .or_else(|| line.trim_start().strip_prefix("...:"))
        .or_else(|| line.strip_prefix("..."))?;
    code.strip_prefix(' ').or(code.is_empty().then_some(""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_lose_prompts_and_output() {
        let python = "  >>> class A:\n  ...     x = 1\n  ...\n  >>> A.x\n  1\n";
        let ipython = "In [1]: class A:\n   ...:     x = 1\n   ...:\n\nIn [2]: A.x\nOut[2]: 1\n";
        for transcript in [python, ipython] {
            assert_eq!(tidy_pasted(transcript), "class A:\n    x = 1\n\nA.x\n");
        }
    }

    #[test]
    fn lookalikes_go_only_where_they_break_the_code() {
        assert_eq!(tidy_pasted("x = ‘a’\r\n"), "x = 'a'\n");
        assert_eq!(tidy_pasted("x = '“a”\u{a0}'"), "x = '“a”\u{a0}'");
        assert_eq!(
            tidy_pasted("if x:\n\u{a0}\u{a0}y = 'it’s'"),
            "if x:\n  y = 'it’s'"
        );
    }

    #[test]
    fn the_hint_names_the_character() {
        assert!(
            paste_hint("x =\u{a0}1")
                .unwrap()
                .starts_with("column 4 has a non-breaking space")
        );
        assert_eq!(paste_hint("x = = 1"), None);
    }
}
