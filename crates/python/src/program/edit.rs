//! Compiling a text that differs little from one compiled before, as after a keystroke.
//!
//! The statements before and after the change keep their bytecode. What lies between is compiled
//! as a file of its own. If that fails, the whole text is compiled, since the part may only make
//! sense in its place, as an `else` does.

use std::ops::Range;
use std::rc::Rc;

use super::{Program, Statement};
use crate::bytecode::Code;
use crate::compiler::{self, Lint};
use crate::source::{Source, Span};
use crate::syntax::{MAX_SOURCE_BYTES, SyntaxError};

/// Texts are compared this many bytes at a time.
const BLOCK: usize = 16;

impl Program {
    /// Gives what [`compile`](Self::compile) would for a new text of the same file, and is quicker
    /// the less the text has changed.
    pub fn edited(&self, text: &str) -> Result<Self, SyntaxError> {
        let source = Source::new(self.source.name(), text, self.source.origin());
        self.patched(&source)
            .map_or_else(|| Self::from_source(&source), Ok)
    }

    fn patched(&self, source: &Rc<Source>) -> Option<Self> {
        let (old, new) = (self.source.text(), source.text());
        if new.len() > MAX_SOURCE_BYTES {
            return None;
        }
        let growth = new.len() as i32 - old.len() as i32;
        let Range { start, end } = self.changed_part(new, growth);
        let text = &new[start as usize..end.checked_add_signed(growth)? as usize];
        // Only at the start of a file is a byte order mark no error.
        if text.starts_with('\u{feff}') {
            return None;
        }
        let part = Source::new(source.name(), text, source.origin());
        let part = compiler::compile_module(&part, (start > 0).then_some(self.future)).ok()?;
        let first = if start > 0 { self } else { &part };
        if first.statements.is_empty() || !first.future.has_same_effect(self.future) {
            return None;
        }

        let (mut statements, mut lints) = (Vec::new(), Vec::new());
        let pieces = [
            (self, 0..start, 0),
            (&part, 0..u32::MAX, start.cast_signed()),
            (self, end..u32::MAX, growth),
        ];
        for (program, range, distance) in pieces {
            let motion = Motion { source, distance };
            let is_inside = |span: Span| range.contains(&span.start);
            let kept = program.statements.iter().filter(|it| is_inside(it.span));
            statements.extend(kept.map(|statement| motion.statement(statement)));
            let kept = program.lints.iter().filter(|it| is_inside(it.span));
            lints.extend(kept.map(|lint| motion.lint(lint)));
        }
        let (source, doc) = (Rc::clone(source), first.doc.clone());
        Some(Self::new(source, doc, first.future, statements, lints))
    }

    /// The whole lines of statements in the old text outside which the `new` text is the same.
    fn changed_part(&self, new: &str, growth: i32) -> Range<u32> {
        let old = self.source.text();
        let (before, after) = (old.as_bytes(), new.as_bytes());
        let same_start = common_length(before.chunks(BLOCK), after.chunks(BLOCK));
        let same_end = common_length(before.rchunks(BLOCK), after.rchunks(BLOCK));
        let same_end = same_end.min(old.len().min(new.len()) - same_start);

        // The first statement may be a docstring, and with the future imports it bears on the rest.
        let starts = self.statements.iter().skip(1).map(|it| it.span.start);
        let mut starts = starts.filter(|&at| at >= self.future.end && starts_line(old, at));
        let start = starts.clone().rfind(|&at| (at as usize) < same_start);
        let end = starts.find(|&at| {
            at as usize >= old.len() - same_end && starts_line(new, at.wrapping_add_signed(growth))
        });
        start.unwrap_or(0)..end.unwrap_or(old.len() as u32)
    }
}

fn common_length<'a, Blocks: Iterator<Item = &'a [u8]>>(left: Blocks, right: Blocks) -> usize {
    let same = left.zip(right).take_while(|(a, b)| a == b);
    same.map(|(block, _)| block.len()).sum()
}

fn starts_line(text: &str, offset: u32) -> bool {
    let before = &text.as_bytes()[..offset as usize];
    before.ends_with(b"\n") && !before.ends_with(b"\\\n")
}

/// The move of compiled text to its place in a new source.
struct Motion<'a> {
    source: &'a Rc<Source>,
    distance: i32,
}

impl Motion<'_> {
    fn span(&self, span: Span) -> Span {
        Span {
            start: span.start.wrapping_add_signed(self.distance),
            end: span.end.wrapping_add_signed(self.distance),
        }
    }

    fn lint(&self, lint: &Lint) -> Lint {
        Lint {
            message: lint.message.clone(),
            span: self.span(lint.span),
        }
    }

    fn statement(&self, statement: &Statement) -> Statement {
        Statement {
            kind: statement.kind,
            span: self.span(statement.span),
            code: self.code(&statement.code),
        }
    }

    fn code(&self, code: &Code) -> Rc<Code> {
        let mut moved = code.clone();
        moved.source = Rc::clone(self.source);
        moved.span = self.span(code.span);
        for span in &mut moved.spans {
            *span = self.span(*span);
        }
        for child in &mut moved.children {
            *child = self.code(child);
        }
        Rc::new(moved)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = r#""""A café."""
from __future__ import annotations
import re
a = 1; b = 2
c = 3; \
d = 4

@decorated
class Oven(Base):
    degrees: int = 3
    def heat(self): return lambda: self.degrees is 1
if a:
    pattern = '\d'
text = """
e = 5
"""
(
f)
squares = [x * x for x in range(3)]
"#;

    const TYPED: &[&str] = &[
        "",
        "x",
        "é",
        " ",
        "\n",
        "\r\n",
        "\\",
        "\\\n",
        "(",
        ")",
        "#",
        ";",
        "\"\"\"",
        "\u{feff}",
        "@d\n",
        "    pass\n",
        "else:\n    pass\n",
        "'doc'\n",
        "class A: pass\n",
        "from __future__ import annotations\n",
    ];

    fn picture(compiled: &Result<Program, SyntaxError>) -> String {
        format!("{compiled:?}")
    }

    #[test]
    fn any_edit_gives_what_compiling_afresh_does() {
        let mut random = fastrand::Rng::with_seed(9);
        let line_starts = TEXT.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts: Vec<usize> = std::iter::once(0).chain(line_starts).collect();
        let original = Program::compile("oven.py", TEXT).unwrap();
        for _ in 0..1500 {
            let mut place = || match random.bool() {
                true => line_starts[random.usize(..line_starts.len())],
                false => TEXT.floor_char_boundary(random.usize(..=TEXT.len())),
            };
            let (start, other) = (place(), place());
            let end = if random.bool() {
                start
            } else {
                start.max(other)
            };
            let text = [
                &TEXT[..start],
                TYPED[random.usize(..TYPED.len())],
                &TEXT[end..],
            ]
            .concat();

            let edited = original.edited(&text);
            assert!(
                picture(&edited) == picture(&Program::compile("oven.py", &text)),
                "{text}"
            );
            if let Ok(edited) = edited {
                assert!(
                    picture(&edited.edited(TEXT)) == picture(&Ok(original.clone())),
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn only_the_statement_that_changed_is_compiled_again() {
        let program = Program::compile("oven.py", TEXT).unwrap();
        let text = TEXT.replace("int = 3", "int = 300");
        let Range { start, end } = program.changed_part(&text, 2);
        let part = &TEXT[start as usize..end as usize];
        assert!(
            part.starts_with("@decorated") && part.ends_with("is 1\n"),
            "{part}"
        );
        assert!(
            program
                .patched(&Source::new("oven.py", text, program.source.origin()))
                .is_some()
        );
    }
}
