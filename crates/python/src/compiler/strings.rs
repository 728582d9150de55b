//! String literals, f-strings and docstrings.

use modelpad_value::Str;
use ruff_python_ast::{
    self as ast, ConversionFlag, Expr, FStringPart, InterpolatedStringElement, Stmt,
};

use ruff_text_size::TextRange;

use super::{Compiled, Compiler};
use crate::bytecode::{Conversion, Op};

/// Short literals are mostly keys and field names, which gain from being shared.
const LONGEST_INTERNED: usize = 40;

const TAB_WIDTH: usize = 8;

impl Compiler {
    pub(super) fn string(&mut self, text: &str) {
        let text = match text.len() {
            0..=LONGEST_INTERNED => Str::shared(text),
            _ => text.into(),
        };
        self.constant(text);
    }

    /// The parser turns an escaped surrogate, which a Rust string cannot hold, into U+FFFD.
    pub(super) fn string_literal(&mut self, text: &str, range: TextRange) {
        if text.contains(char::REPLACEMENT_CHARACTER)
            && escapes_a_surrogate(&self.source.text()[range])
        {
            self.emit_named(Op::Refuse, "lone surrogates in strings".into());
        }
        self.string(text);
    }

    pub(super) fn f_string(&mut self, string: &ast::ExprFString) -> Compiled {
        let mut pieces = 0;
        for part in &string.value {
            pieces += match part {
                FStringPart::Literal(literal) => {
                    self.string_literal(&literal.value, literal.range);
                    1
                }
                FStringPart::FString(string) => self.f_string_elements(&string.elements)?,
            };
        }
        self.join(pieces);
        Ok(())
    }

    fn join(&mut self, pieces: u32) {
        if pieces != 1 {
            self.emit(Op::BuildString(pieces));
        }
    }

    /// Pushes the pieces of text, and says how many.
    fn f_string_elements(&mut self, elements: &[InterpolatedStringElement]) -> Compiled<u32> {
        let mut pieces = elements.len() as u32;
        for element in elements {
            match element {
                InterpolatedStringElement::Literal(literal) => {
                    self.string_literal(&literal.value, literal.range)
                }
                InterpolatedStringElement::Interpolation(field) => {
                    if let Some(debug) = &field.debug_text {
                        self.string(debug.as_str());
                        pieces += 1;
                    }
                    self.f_string_field(field)?;
                }
            }
        }
        Ok(pieces)
    }

    fn f_string_field(&mut self, field: &ast::InterpolatedElement) -> Compiled {
        self.expression(&field.expression)?;
        let shows_repr = field.debug_text.is_some() && field.format_spec.is_none();
        let conversion = match field.conversion {
            ConversionFlag::None => shows_repr.then_some(Conversion::Repr),
            ConversionFlag::Str => Some(Conversion::Str),
            ConversionFlag::Repr => Some(Conversion::Repr),
            ConversionFlag::Ascii => Some(Conversion::Ascii),
        };
        if let Some(conversion) = conversion {
            self.at(field).emit(Op::Convert(conversion));
        }
        if let Some(spec) = &field.format_spec {
            let pieces = self.f_string_elements(&spec.elements)?;
            self.join(pieces);
            self.at(field).emit(Op::FormatWithSpec);
        } else if conversion.is_none() {
            self.at(field).emit(Op::Format);
        }
        Ok(())
    }
}

fn escapes_a_surrogate(source: &str) -> bool {
    source.split('\\').skip(1).any(|escape| {
        let digits = match escape.as_bytes().first() {
            Some(b'u') => escape.get(1..5),
            Some(b'U') => escape.get(1..9),
            _ => None,
        };
        let code = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        code.is_some_and(|code| char::from_u32(code).is_none())
    })
}

/// The text of a statement that is only a string literal.
pub(super) fn bare_string(statement: &Stmt) -> Option<&str> {
    match &*statement.as_expr_stmt()?.value {
        Expr::StringLiteral(string) => Some(string.value.to_str()),
        _ => None,
    }
}

/// The docstring of a body, without the indentation that its lines share.
pub(super) fn docstring(body: &[Stmt]) -> Option<Str> {
    let text = expand_tabs(bare_string(body.first()?)?);
    let indent_of = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let mut lines = text.split('\n');
    let mut cleaned = lines.next()?.trim_start_matches(' ').to_owned();
    let filled = lines.clone().filter(|line| indent_of(line) < line.len());
    // The last line has no line break after it, so it counts even when it is blank.
    let closing = lines.clone().next_back().filter(|line| !line.is_empty());
    let margin = filled.chain(closing).map(indent_of).min().unwrap_or(0);
    for line in lines {
        cleaned.push('\n');
        cleaned.push_str(&line[indent_of(line).min(margin)..]);
    }
    Some(cleaned.into())
}

fn expand_tabs(text: &str) -> String {
    let mut expanded = String::with_capacity(text.len());
    let mut column = 0;
    for character in text.chars() {
        if character == '\t' {
            expanded.extend(std::iter::repeat_n(' ', TAB_WIDTH - column % TAB_WIDTH));
        } else {
            expanded.push(character);
        }
        column = match character {
            '\t' | '\n' | '\r' => 0,
            _ => column + 1,
        };
    }
    expanded
}
