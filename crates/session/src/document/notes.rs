//! Notes: Markdown in percent-format cells.

use crate::report::Step;

/// The Markdown of the notes between step `index` and the one before it.
/// With `index` one past the last step, the notes at the end of the text.
pub fn note_before(text: &str, steps: &[Step], index: usize) -> Option<String> {
    let previous = index.checked_sub(1).and_then(|index| steps.get(index));
    let start = previous.map_or(0, |step| step.span.end);
    let end = steps.get(index).map_or(text.len(), |step| step.span.start);
    markdown_in(text.get(start..end)?)
}

fn markdown_in(comments: &str) -> Option<String> {
    let (mut markdown, mut in_note) = (String::new(), false);
    for line in comments.replace('\u{a0}', " ").lines() {
        if let Some(kind) = line
            .strip_prefix("# %%")
            .or_else(|| line.strip_prefix("#%%"))
        {
            in_note = kind.contains("[markdown]") || kind.contains("[md]");
            markdown.push_str(if in_note && !markdown.ends_with("\n\n") {
                "\n"
            } else {
                ""
            });
        } else if in_note
            && let Some(content) = line
                .strip_prefix("# ")
                .or((line.trim_end() == "#").then_some(""))
        {
            markdown.extend([content, "\n"]);
        }
    }
    Some(markdown.trim().to_owned()).filter(|markdown| !markdown.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_markdown_cells_count() {
        let comments = "#> 1\n# aside\n# %% [markdown]\n# # Title\n#\n# One.\n# %%\n# code comment\n# %% [md]\n# Two.\n";
        assert_eq!(markdown_in(comments).unwrap(), "# Title\n\nOne.\n\nTwo.");
        assert_eq!(markdown_in("# %%\n# comment\n"), None);
    }
}
