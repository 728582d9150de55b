//! Notes, rendered from Markdown.

use modelpad_session::report::{Marked, Role, highlight};
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

/// Markdown as marked text, one line to a paragraph.
pub(crate) fn markdown(source: &str) -> Marked {
    let mut writer = Writer::default();
    for event in Parser::new(source) {
        writer.write(event);
    }
    writer.text
}

#[derive(Default)]
struct Writer {
    text: Marked,
    roles: Vec<Role>,
    /// For each open list, the number of its next item if it is numbered.
    lists: Vec<Option<u64>>,
    in_code: bool,
}

impl Writer {
    fn write(&mut self, event: Event) {
        let role = self.roles.last().copied().unwrap_or_default();
        match event {
            Event::Start(tag) => self.open(tag),
            Event::End(TagEnd::Heading(_) | TagEnd::Strong | TagEnd::Emphasis) => {
                self.roles.pop();
            }
            Event::End(TagEnd::CodeBlock) => self.in_code = false,
            Event::End(TagEnd::List(_)) => drop(self.lists.pop()),
            Event::Text(code) if self.in_code => {
                for line in highlight(&code).lines() {
                    self.text.push(Role::Plain, "  ");
                    self.text.append(line.with(Role::Plain, "\n"));
                }
            }
            Event::Code(code) => self.text.push(Role::Option, code),
            Event::Text(words) | Event::Html(words) | Event::InlineHtml(words) => {
                self.text.push(role, words);
            }
            Event::SoftBreak => self.text.push(role, " "),
            Event::HardBreak => self.text.push(role, "\n"),
            _ => {}
        }
    }

    fn open(&mut self, tag: Tag) {
        match tag {
            Tag::Paragraph => self.start_block(),
            Tag::Heading { .. } => {
                self.start_block();
                self.roles.push(Role::Heading);
            }
            Tag::Strong | Tag::Emphasis => self.roles.push(Role::Heading),
            Tag::CodeBlock(_) => {
                self.start_block();
                self.in_code = true;
            }
            Tag::List(first) => {
                self.start_block();
                self.lists.push(first);
            }
            Tag::Item => {
                self.end_line();
                let indent = "  ".repeat(self.lists.len().saturating_sub(1));
                let bullet = match self.lists.last_mut() {
                    Some(Some(number)) => {
                        *number += 1;
                        format!("{}.", *number - 1)
                    }
                    _ => "•".to_owned(),
                };
                self.text.push(Role::Muted, format!("{indent}{bullet} "));
            }
            _ => {}
        }
    }

    fn start_block(&mut self) {
        if !self.text.is_empty() && self.lists.is_empty() {
            self.end_line();
            self.text.push(Role::Plain, "\n");
        }
    }

    fn end_line(&mut self) {
        let last = self.text.pieces().last();
        if last.is_some_and(|piece| !piece.text.ends_with('\n')) {
            self.text.push(Role::Plain, "\n");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_set_apart_and_markup_goes() {
        let source = "# Title\nOne **two**\n`three`.\n\n- a\n- b\n\n```python\nx = 1\n```\nEnd";
        let expected = "Title\n\nOne two three.\n\n• a\n• b\n\n  x = 1\n\nEnd";
        assert_eq!(markdown(source).to_string(), expected);
    }
}
