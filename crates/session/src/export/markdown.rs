//! Export to Markdown: notes as prose, steps and their output in code blocks.

use super::steps_of;
use crate::document::{RecordError, note_before, recorded_form};
use crate::report::{StepKind, harmless};
use crate::runner::Settings;

/// The session as a Markdown page.
pub fn markdown(text: &str, settings: &Settings) -> Result<String, RecordError> {
    let steps = steps_of(text, settings)?;
    let mut page = Page::default();
    for (index, step) in steps.iter().enumerate() {
        page.prose(note_before(text, &steps, index));
        let source = step.span.text(text);
        if step.kind == StepKind::Toggle {
            let change = source.trim_start_matches(['#', ':', ' ']);
            page.prose(Some(format!("The steps above run again after `{change}`.")));
        } else {
            // The rest of the last line may be a comment that belongs to the step.
            let rest = text[step.span.end..]
                .lines()
                .next()
                .filter(|it| it.trim_start().starts_with('#'));
            let stands_apart = step.kind == StepKind::Definition || page.after_definition;
            let gap = if stands_apart && !page.code.is_empty() {
                "\n"
            } else {
                ""
            };
            page.code
                .extend([gap, source, rest.unwrap_or_default(), "\n"]);
            page.after_definition = step.kind == StepKind::Definition;
        }
        let output = recorded_form(step);
        if !output.is_empty() {
            page.end_code();
            page.blocks.push(fenced("text", &output));
        }
    }
    page.prose(note_before(text, &steps, steps.len()));
    page.end_code();
    Ok(harmless(&page.blocks.join("\n")).into_owned())
}

#[derive(Default)]
struct Page {
    blocks: Vec<String>,
    /// Steps without output share a block with the next that has some.
    code: String,
    after_definition: bool,
}

impl Page {
    fn prose(&mut self, prose: Option<String>) {
        if let Some(prose) = prose {
            self.end_code();
            self.blocks.push(prose + "\n");
        }
    }

    fn end_code(&mut self) {
        if !self.code.is_empty() {
            self.blocks
                .push(fenced("python", &std::mem::take(&mut self.code)));
        }
    }
}

fn fenced(language: &str, content: &str) -> String {
    let longest = content
        .split(|it| it != '`')
        .map(str::len)
        .max()
        .unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{content}{fence}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notes_code_and_output_alternate() {
        let text = "# %% [markdown]\n# Some *prose*.\n# %%\nx = '```'  # ticks\nprint(x)\n#> stale\ny = 1\n";
        let expected = "Some *prose*.\n\n````python\nx = '```'  # ticks\nprint(x)\n````\n\n````text\n```\n````\n\n```python\ny = 1\n```\n";
        assert_eq!(markdown(text, &Settings::default()).unwrap(), expected);
    }
}
