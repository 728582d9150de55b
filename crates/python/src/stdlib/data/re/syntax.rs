//! Reads a pattern in Python's syntax, checks it as Python does, and restates it for fancy-regex.

use super::flags::Flags;
use super::program::{Category, Piece};

/// Deeper groups than this are refused before they reach the regex compiler.
const MAX_NESTING: usize = 60;

/// What is wrong with a pattern or a replacement template, and at which character.
#[derive(Debug)]
pub(super) struct SyntaxError {
    pub message: String,
    pub position: Option<usize>,
}

pub(super) type Parsed<T> = Result<T, SyntaxError>;

pub(super) fn error_at<T>(position: usize, message: impl Into<String>) -> Parsed<T> {
    Err(SyntaxError {
        message: message.into(),
        position: Some(position),
    })
}

/// A pattern that has been read.
#[derive(Default)]
pub(super) struct Syntax {
    pub pieces: Vec<Piece>,
    /// The flags given, with those that the pattern itself sets.
    pub flags: Flags,
    pub group_count: usize,
    pub names: Vec<(String, usize)>,
    /// The groups in the order of their closing brackets, each with its width.
    pub closed: Vec<(usize, Width)>,
}

/// The number of characters that something matches, if that is fixed.
pub(super) type Width = Option<usize>;

impl Syntax {
    pub fn parse(pattern: &str, flags: Flags, is_bytes: bool) -> Parsed<Syntax> {
        let syntax = Syntax {
            flags,
            ..Syntax::default()
        };
        let mut parser = Parser {
            cursor: Cursor::new(pattern),
            syntax,
            flags,
            is_bytes,
            depth: 0,
            conditions: Vec::new(),
        };
        parser.alternatives()?;
        if parser.cursor.peek().is_some() {
            return error_at(parser.cursor.position, "unbalanced parenthesis");
        }
        if let Some((group, position)) = parser
            .conditions
            .iter()
            .find(|(group, _)| *group > parser.syntax.group_count)
        {
            return error_at(*position, format!("invalid group reference {group}"));
        }
        Ok(parser.syntax)
    }

    pub fn group_named(&self, name: &str) -> Option<usize> {
        self.names
            .iter()
            .find(|(known, _)| known == name)
            .map(|&(_, group)| group)
    }
}

/// A place in a pattern or a template, counted in characters.
pub(super) struct Cursor {
    characters: Vec<char>,
    pub position: usize,
}

impl Cursor {
    pub fn new(text: &str) -> Cursor {
        Cursor {
            characters: text.chars().collect(),
            position: 0,
        }
    }

    pub fn peek(&self) -> Option<char> {
        self.characters.get(self.position).copied()
    }

    pub fn advance(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.position += 1)
    }

    pub fn eat(&mut self, expected: char) -> bool {
        let found = self.peek() == Some(expected);
        self.position += usize::from(found);
        found
    }

    /// Up to `limit` digits of this radix.
    pub fn digits(&mut self, radix: u32, limit: usize) -> String {
        let rest = &self.characters[self.position..];
        let digits: String = rest
            .iter()
            .take(limit)
            .take_while(|c| c.is_digit(radix))
            .collect();
        self.position += digits.len();
        digits
    }

    pub fn since(&self, start: usize) -> String {
        self.characters[start..self.position].iter().collect()
    }

    /// The text before `terminator`, which is consumed too. `what` names it in errors.
    pub fn name_until(&mut self, terminator: char, what: &str) -> Parsed<String> {
        let start = self.position;
        while self.peek().is_some_and(|c| c != terminator) {
            self.position += 1;
        }
        let name = self.since(start);
        if name.is_empty() {
            error_at(start, format!("missing {what}"))
        } else if self.eat(terminator) {
            Ok(name)
        } else {
            error_at(start, format!("missing {terminator}, unterminated name"))
        }
    }
}

pub(super) struct Parser {
    pub cursor: Cursor,
    pub syntax: Syntax,
    /// The flags in force at the cursor.
    pub flags: Flags,
    pub is_bytes: bool,
    depth: usize,
    /// The groups that conditionals test, which may be defined later, and where.
    conditions: Vec<(usize, usize)>,
}

/// The last thing read in a sequence, as far as a following `*` cares.
#[derive(Clone, Copy)]
pub(super) enum Item {
    /// Nothing, or an anchor.
    Unrepeatable,
    Repeat(Width),
    Atom(Width),
}

impl Item {
    fn width(self) -> Width {
        match self {
            Item::Unrepeatable => Some(0),
            Item::Repeat(width) | Item::Atom(width) => width,
        }
    }
}

impl Parser {
    pub fn emit(&mut self, text: impl Into<String>) {
        self.syntax.pieces.push(Piece::Text(text.into()));
    }

    pub fn emit_literal(&mut self, literal: char) -> Item {
        let folds =
            self.flags.contains(Flags::IGNORECASE) && (literal.is_ascii() || !self.is_ascii());
        let text = escaped(literal);
        self.emit(if folds { format!("(?i:{text})") } else { text });
        Item::Atom(Some(1))
    }

    pub fn emit_category(&mut self, category: Category, negated: bool) {
        let ascii = self.is_ascii();
        self.syntax.pieces.push(Piece::Category {
            category,
            negated,
            ascii,
        });
    }

    pub fn is_ascii(&self) -> bool {
        self.is_bytes || self.flags.contains(Flags::ASCII)
    }

    fn alternatives(&mut self) -> Parsed<Width> {
        let mut width = self.sequence()?;
        while self.cursor.eat('|') {
            self.emit("|");
            if self.sequence()? != width {
                width = None;
            }
        }
        Ok(width)
    }

    fn sequence(&mut self) -> Parsed<Width> {
        let add = |a: Width, b: Width| a?.checked_add(b?);
        let mut before_last = Some(0);
        let mut last = Item::Unrepeatable;
        while let Some(next) = self.cursor.peek().filter(|c| !matches!(c, '|' | ')')) {
            let start = self.cursor.position;
            self.cursor.position += 1;
            if self.skips(next) {
                continue;
            } else if let Some((min, max)) = self.bounds(next)? {
                last = self.repeat(last, min, max, start)?;
            } else if let Some(item) = self.item(next, start)? {
                before_last = add(before_last, last.width());
                last = item;
            }
        }
        Ok(add(before_last, last.width()))
    }

    /// Whether `next` is space or starts a comment in a verbose pattern; skips the comment.
    fn skips(&mut self, next: char) -> bool {
        if !self.flags.contains(Flags::VERBOSE) {
            return false;
        }
        if next == '#' {
            while self.cursor.advance().is_some_and(|c| c != '\n') {}
        }
        "# \t\n\r\x0b\x0c".contains(next)
    }

    /// The counts of the quantifier that starts with `next`, if it is one.
    fn bounds(&mut self, next: char) -> Parsed<Option<(usize, Option<usize>)>> {
        match next {
            '*' => return Ok(Some((0, None))),
            '+' => return Ok(Some((1, None))),
            '?' => return Ok(Some((0, Some(1)))),
            '{' if self.cursor.peek() != Some('}') => {}
            _ => return Ok(None),
        }
        let start = self.cursor.position;
        let low = self.cursor.digits(10, usize::MAX);
        let high = if self.cursor.eat(',') {
            self.cursor.digits(10, usize::MAX)
        } else {
            low.clone()
        };
        if !self.cursor.eat('}') {
            self.cursor.position = start;
            return Ok(None);
        }
        let count =
            |digits: &str| (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX));
        let (min, max) = (count(&low).unwrap_or(0), count(&high));
        if max.is_some_and(|max| max < min) {
            return error_at(start, "min repeat greater than max repeat");
        }
        Ok(Some((min, max)))
    }

    fn repeat(
        &mut self,
        repeated: Item,
        min: usize,
        max: Option<usize>,
        start: usize,
    ) -> Parsed<Item> {
        let width = match repeated {
            Item::Unrepeatable => return error_at(start, "nothing to repeat"),
            Item::Repeat(_) => return error_at(start, "multiple repeat"),
            Item::Atom(width) => width,
        };
        let manner = ['?', '+']
            .into_iter()
            .find(|&mark| self.cursor.eat(mark))
            .map(String::from)
            .unwrap_or_default();
        let high = max.map(|max| max.to_string()).unwrap_or_default();
        self.emit(format!("{{{min},{high}}}{manner}"));
        Ok(Item::Repeat(
            width
                .filter(|&width| max == Some(min) || width == 0)
                .and_then(|width| width.checked_mul(min)),
        ))
    }

    /// Reads the item that starts with `next`; comments and flag settings give `None`.
    fn item(&mut self, next: char, start: usize) -> Parsed<Option<Item>> {
        let multiline = self.flags.contains(Flags::MULTILINE);
        let item = match next {
            '(' => return self.group(start),
            '[' => self.class(start)?,
            '\\' => self.escape(start)?,
            '.' => {
                self.emit(if self.flags.contains(Flags::DOTALL) {
                    "(?s:.)"
                } else {
                    "."
                });
                Item::Atom(Some(1))
            }
            '^' => self.anchor(Piece::Text(if multiline { "(?m:^)" } else { r"\A" }.into())),
            '$' if multiline => self.anchor(Piece::Text("(?m:$)".into())),
            '$' => self.anchor(Piece::End),
            literal => self.emit_literal(literal),
        };
        Ok(Some(item))
    }

    pub fn anchor(&mut self, piece: Piece) -> Item {
        self.syntax.pieces.push(piece);
        Item::Unrepeatable
    }

    fn group(&mut self, start: usize) -> Parsed<Option<Item>> {
        if !self.cursor.eat('?') {
            return self.capture(start).map(Some);
        }
        let item = match self.extension_letter()? {
            ':' => Item::Atom(self.body("(?:", start)?),
            '>' => Item::Atom(self.body("(?>", start)?),
            sign @ ('=' | '!') => self
                .body(&format!("(?{sign}"), start)
                .map(|_| Item::Atom(Some(0)))?,
            '<' => self.look_behind(start)?,
            'P' => self.named(start)?,
            '(' => self.conditional(start)?,
            '#' => loop {
                match self.cursor.advance() {
                    Some(')') => return Ok(None),
                    Some(_) => {}
                    None => return error_at(start, "missing ), unterminated comment"),
                }
            },
            letter if letter == '-' || Flags::from_letter(letter).is_some() => {
                return self.flag_group(start);
            }
            _ => return self.unknown_extension(start),
        };
        Ok(Some(item))
    }

    fn extension_letter(&mut self) -> Parsed<char> {
        self.cursor.advance().map_or_else(
            || error_at(self.cursor.position, "unexpected end of pattern"),
            Ok,
        )
    }

    fn unknown_extension<T>(&self, start: usize) -> Parsed<T> {
        error_at(
            start + 1,
            format!("unknown extension {}", self.cursor.since(start + 1)),
        )
    }

    /// Reads up to the closing bracket of the group that began at `start`.
    fn body(&mut self, opening: &str, start: usize) -> Parsed<Width> {
        if self.depth == MAX_NESTING {
            return error_at(
                start,
                format!("groups are nested more than {MAX_NESTING} deep"),
            );
        }
        self.emit(opening);
        self.depth += 1;
        let width = self.alternatives()?;
        self.depth -= 1;
        if !self.cursor.eat(')') {
            return error_at(start, "missing ), unterminated subpattern");
        }
        self.emit(")");
        Ok(width)
    }

    fn capture(&mut self, start: usize) -> Parsed<Item> {
        self.syntax.group_count += 1;
        let group = self.syntax.group_count;
        let width = self.body("(", start)?;
        self.syntax.closed.push((group, width));
        Ok(Item::Atom(width))
    }

    fn look_behind(&mut self, start: usize) -> Parsed<Item> {
        let sign @ ('=' | '!') = self.extension_letter()? else {
            return self.unknown_extension(start);
        };
        match self.body(&format!("(?<{sign}"), start)? {
            Some(_) => Ok(Item::Atom(Some(0))),
            None => Err(SyntaxError {
                message: "look-behind requires fixed-width pattern".into(),
                position: None,
            }),
        }
    }

    fn named(&mut self, start: usize) -> Parsed<Item> {
        let kind @ ('<' | '=') = self.extension_letter()? else {
            return self.unknown_extension(start);
        };
        let position = self.cursor.position;
        let name = self
            .cursor
            .name_until(if kind == '<' { '>' } else { ')' }, "group name")?;
        check_group_name(&name, position)?;
        let next = self.syntax.group_count + 1;
        match (kind, self.syntax.group_named(&name)) {
            ('<', Some(earlier)) => error_at(
                position,
                format!("redefinition of group name '{name}' as group {next}; was group {earlier}"),
            ),
            ('<', None) => {
                self.syntax.names.push((name, next));
                self.capture(start)
            }
            (_, Some(group)) => self.back_reference(group, position),
            (_, None) => error_at(position, format!("unknown group name '{name}'")),
        }
    }

    pub fn back_reference(&mut self, group: usize, position: usize) -> Parsed<Item> {
        let Some(&(_, width)) = self
            .syntax
            .closed
            .iter()
            .find(|(closed, _)| *closed == group)
        else {
            return error_at(position, "cannot refer to an open group");
        };
        let fold = if self.flags.contains(Flags::IGNORECASE) {
            "i"
        } else {
            ""
        };
        self.emit(format!(r"(?{fold}:\{group})"));
        Ok(Item::Atom(width))
    }

    fn conditional(&mut self, start: usize) -> Parsed<Item> {
        let position = self.cursor.position;
        let name = self.cursor.name_until(')', "group name")?;
        let group = match name.parse().ok().or_else(|| self.syntax.group_named(&name)) {
            Some(0) => return error_at(position, "bad group number"),
            Some(group) => group,
            None => {
                check_group_name(&name, position)?;
                return error_at(position, format!("unknown group name '{name}'"));
            }
        };
        self.conditions.push((group, position));
        self.body(&format!("(?({group})"), start)?;
        Ok(Item::Atom(None))
    }

    /// Reads `(?im)` or `(?i-s:...)`, from just after its first letter.
    fn flag_group(&mut self, start: usize) -> Parsed<Option<Item>> {
        self.cursor.position -= 1;
        let added = self.flag_letters();
        if self.cursor.eat(')') {
            if self.depth > 0 || !self.syntax.pieces.is_empty() {
                return error_at(start, "global flags not at the start of the expression");
            }
            self.flags = self.flags.with(added);
            self.syntax.flags = self.flags;
            return Ok(None);
        }
        let removed = self.cursor.eat('-').then(|| self.flag_letters());
        if removed == Some(Flags::default()) || !self.cursor.eat(':') {
            let message = match removed {
                _ if self.cursor.peek().is_some_and(char::is_alphabetic) => "unknown flag",
                None => "missing -, : or )",
                Some(flags) if flags == Flags::default() => "missing flag",
                Some(_) => "missing :",
            };
            return error_at(self.cursor.position, message);
        }
        let outer = self.flags;
        let base = if added.contains(Flags::UNICODE) {
            outer.without(Flags::ASCII)
        } else {
            outer
        };
        self.flags = base.with(added).without(removed.unwrap_or_default());
        let width = self.body("(?:", start)?;
        self.flags = outer;
        Ok(Some(Item::Atom(width)))
    }

    fn flag_letters(&mut self) -> Flags {
        let mut flags = Flags::default();
        while let Some(flag) = self.cursor.peek().and_then(Flags::from_letter) {
            self.cursor.position += 1;
            flags = flags.with(flag);
        }
        flags
    }
}

pub(super) fn check_group_name(name: &str, position: usize) -> Parsed<()> {
    if name.starts_with(|c: char| c.is_numeric())
        || !name.chars().all(|c| c.is_alphanumeric() || c == '_')
    {
        return error_at(position, format!("bad character in group name '{name}'"));
    }
    Ok(())
}

/// A character, written so that it means itself inside or outside a class.
pub(super) fn escaped(literal: char) -> String {
    if literal.is_ascii_alphanumeric() {
        literal.into()
    } else {
        format!(r"\x{{{:x}}}", u32::from(literal))
    }
}
