//! Python's wording for the commonest faults of grammar. The rest are "invalid syntax".

use std::rc::Rc;

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_ast::{Expr, Mod};
use ruff_python_parser::{LexicalErrorType, ParseError, ParseErrorType, Parsed};
use ruff_text_size::{Ranged, TextRange};

use super::{SyntaxError, SyntaxErrorKind, lexical};
use crate::source::Source;

const INVALID: &str = "invalid syntax";

/// The start of ruff's message, and Python's message for the same fault.
const REWORDINGS: &[(&str, &str)] = &[
    (
        "Positional argument cannot follow keyword argument unpacking",
        "positional argument follows keyword argument unpacking",
    ),
    (
        "Positional argument cannot follow",
        "positional argument follows keyword argument",
    ),
    (
        "Iterable argument unpacking",
        "iterable argument unpacking follows keyword argument unpacking",
    ),
    (
        "Iterable unpacking",
        "iterable unpacking cannot be used in comprehension",
    ),
    (
        "Parameter without a default",
        "parameter without a default follows parameter with a default",
    ),
    (
        "Parameter cannot follow",
        "arguments cannot follow var-keyword argument",
    ),
    (
        "Parameter with `*`",
        "var-positional argument cannot have default value",
    ),
    (
        "Expected one or more keyword parameter",
        "named arguments must follow bare *",
    ),
    (
        "Expected a parameter name",
        "expression cannot contain assignment, perhaps you meant \"==\"?",
    ),
    (
        "Unparenthesized generator",
        "Generator expression must be parenthesized",
    ),
    (
        "Type parameter list cannot",
        "Type parameter list cannot be empty",
    ),
    (
        "Expected one or more symbol names",
        "Expected one or more names after 'import'",
    ),
    (
        "Trailing comma not allowed",
        "trailing comma not allowed without surrounding parentheses",
    ),
    (
        "Expected `except` or `finally`",
        "expected 'except' or 'finally' block",
    ),
    (
        "Cannot have both",
        "cannot have both 'except' and 'except*' on the same 'try'",
    ),
    (
        "Multiple exception types",
        "multiple exception types must be parenthesized",
    ),
    (
        "Expected one or more exception types",
        "expected one or more exception types",
    ),
    (
        "Only single target (not list)",
        "only single target (not list) can be annotated",
    ),
    (
        "Only single target (not tuple)",
        "only single target (not tuple) can be annotated",
    ),
    (
        "Invalid annotated assignment",
        "illegal target for annotation",
    ),
    ("Only one '*'", "* argument may appear only once"),
    ("Only one '/'", "/ may appear only once"),
    ("'/' parameter must appear", "/ must be ahead of *"),
    (
        "Position-only parameter separator",
        "at least one argument must precede /",
    ),
    (
        "Positional patterns cannot",
        "positional patterns follow keyword patterns",
    ),
    ("cannot use '_'", "cannot use '_' as a target"),
    ("Expected `else`", "expected 'else' after 'if' expression"),
];

/// How ruff and Python name the statements that open a block.
const BLOCK_OWNERS: &[(TokenKind, &str)] = &[
    (TokenKind::Def, "function definition"),
    (TokenKind::Class, "class definition"),
    (TokenKind::If, "'if' statement"),
    (TokenKind::Elif, "'elif' statement"),
    (TokenKind::Else, "'else' statement"),
    (TokenKind::For, "'for' statement"),
    (TokenKind::While, "'while' statement"),
    (TokenKind::With, "'with' statement"),
    (TokenKind::Try, "'try' statement"),
    (TokenKind::Except, "'except' statement"),
    (TokenKind::Finally, "'finally' statement"),
    (TokenKind::Match, "'match' statement"),
    (TokenKind::Case, "'case' statement"),
];

pub(super) fn reword(source: &Rc<Source>, parsed: &Parsed<Mod>, first: &ParseError) -> SyntaxError {
    let fault = Fault::new(source, parsed.tokens(), first.location);
    let line = source.line_of(first.location.start().into());
    // A bad token or bracket explains the complaints that the parser makes around it.
    let bad_token = parsed.errors().iter().find_map(|error| match &error.error {
        ParseErrorType::Lexical(LexicalErrorType::Eof) => None,
        ParseErrorType::Lexical(lexical) => Some(lexical::reword(source, lexical, error.location)),
        _ => None,
    });
    let is_near = |error: &SyntaxError| error.location.line() <= line;
    // An open bracket is blamed only once the parser has run past the end of its line.
    let ends_line = fault
        .after
        .first()
        .is_none_or(|token| token.kind() == TokenKind::Newline);
    let blames_bracket = |error: &SyntaxError| match error.message.ends_with(lexical::NEVER_CLOSED)
    {
        true => error.location.line() < line + usize::from(ends_line),
        false => is_near(error),
    };
    (bad_token.filter(is_near))
        .or_else(|| lexical::bracket_fault(source, parsed.tokens()).filter(blames_bracket))
        .unwrap_or_else(|| fault.reword(&first.error))
}

struct Fault<'a> {
    source: &'a Rc<Source>,
    range: TextRange,
    /// The tokens before the fault and from it on, without comments and blank lines.
    before: Vec<&'a Token>,
    after: Vec<&'a Token>,
}

impl<'a> Fault<'a> {
    fn new(source: &'a Rc<Source>, tokens: &'a [Token], range: TextRange) -> Self {
        let (before, after) = (tokens.iter())
            .filter(|token| !token.kind().is_trivia())
            .partition(|token| token.start() < range.start());
        Self {
            source,
            range,
            before,
            after,
        }
    }

    fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.source, message, self.range)
    }

    fn reword(&self, error: &ParseErrorType) -> SyntaxError {
        let original = error.to_string();
        match error {
            ParseErrorType::UnexpectedIndentation => {
                let place = TextRange::empty(self.range.end());
                SyntaxError::new(self.source, "unexpected indent", place)
                    .with_kind(SyntaxErrorKind::Indentation)
            }
            ParseErrorType::FStringError(error) => {
                lexical::f_string_fault(self.source, error, self.range)
            }
            ParseErrorType::ExpectedToken { expected, found } => self.expected(*expected, *found),
            ParseErrorType::SimpleStatementsOnSameLine => self.run_on_statement(),
            ParseErrorType::InvalidAssignmentTarget => self.bad_assignment(),
            ParseErrorType::InvalidDeleteTarget => {
                self.error(format!("cannot delete {}", self.noun()))
            }
            ParseErrorType::InvalidNamedAssignmentTarget => self.error(format!(
                "cannot use assignment expressions with {}",
                self.noun()
            )),
            ParseErrorType::InvalidAugmentedAssignmentTarget => self.error(format!(
                "'{}' is an illegal expression for augmented assignment",
                self.noun()
            )),
            _ if original.starts_with("Expected an indented block") => self.missing_block(),
            ParseErrorType::ExpectedExpression => self.missing_expression(),
            _ => self.error(reworded(&original)),
        }
    }

    /// The tokens of the statement before the fault.
    fn statement(&self) -> &[&'a Token] {
        let is_boundary = |token: &&Token| {
            matches!(
                token.kind(),
                TokenKind::Newline | TokenKind::Indent | TokenKind::Dedent
            )
        };
        let end = self
            .before
            .iter()
            .rposition(|token| !is_boundary(token))
            .map_or(0, |at| at + 1);
        self.before[..end]
            .rsplit(is_boundary)
            .next()
            .unwrap_or_default()
    }

    /// The innermost bracket that is open at the fault, and the start of the item within it.
    fn open_bracket(&self) -> Option<(TokenKind, Option<&Token>)> {
        let mut open: Vec<(TokenKind, usize)> = Vec::new();
        for (index, token) in self.before.iter().enumerate() {
            match token.kind() {
                kind @ (TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace) => {
                    open.push((kind, index + 1))
                }
                TokenKind::Rpar | TokenKind::Rsqb | TokenKind::Rbrace => drop(open.pop()),
                TokenKind::Comma | TokenKind::Equal | TokenKind::Colon => {
                    if let Some((_, item)) = open.last_mut() {
                        *item = index + 1;
                    }
                }
                _ => {}
            }
        }
        let (kind, item) = open.pop()?;
        Some((kind, self.before.get(item).copied()))
    }

    fn expected(&self, expected: TokenKind, found: TokenKind) -> SyntaxError {
        let opener = self.statement().first().map(|token| token.kind());
        let in_test = matches!(
            opener,
            Some(TokenKind::If | TokenKind::Elif | TokenKind::While)
        );
        match (expected, found, self.open_bracket()) {
            (TokenKind::Else, ..) => self.error("expected 'else' after 'if' expression"),
            (TokenKind::Lpar, ..) if opener == Some(TokenKind::Def) => self.error("expected '('"),
            (_, TokenKind::Equal, bracket) if in_test || bracket.is_some() => {
                self.error("invalid syntax. Maybe you meant '==' or ':=' instead of '='?")
            }
            (TokenKind::Colon, _, Some((TokenKind::Lbrace, _))) => {
                self.error("':' expected after dictionary key")
            }
            (TokenKind::Colon, TokenKind::Newline | TokenKind::EndOfFile, _) => {
                self.error("expected ':'")
            }
            (TokenKind::Colon, ..)
                if matches!(
                    opener,
                    Some(TokenKind::Def | TokenKind::Else | TokenKind::Try | TokenKind::Finally)
                ) =>
            {
                self.error("expected ':'")
            }
            (_, found, Some((_, Some(item))))
                if starts_expression(found) && opener != Some(TokenKind::Def) =>
            {
                let both = self.range.cover(item.range());
                SyntaxError::new(
                    self.source,
                    "invalid syntax. Perhaps you forgot a comma?",
                    both,
                )
            }
            _ => self.error(INVALID),
        }
    }

    fn missing_expression(&self) -> SyntaxError {
        match (
            self.before.last().map(|token| token.kind()),
            self.statement().first(),
        ) {
            (Some(TokenKind::Equal), Some(first))
                if first.kind() != TokenKind::Def
                    && matches!(
                        self.after.first().map(|token| token.kind()),
                        Some(TokenKind::Rpar | TokenKind::Comma)
                    ) =>
            {
                self.error("expected argument value expression")
            }
            (Some(TokenKind::Colon), _)
                if matches!(self.open_bracket(), Some((TokenKind::Lbrace, _))) =>
            {
                self.error("expression expected after dictionary key and ':'")
            }
            (Some(TokenKind::Lbrace), _) if self.in_f_string() => {
                self.error("f-string: valid expression required before '}'")
            }
            _ => self.error(INVALID),
        }
    }

    fn in_f_string(&self) -> bool {
        let count = |kind| {
            self.before
                .iter()
                .filter(|token| token.kind() == kind)
                .count()
        };
        count(TokenKind::FStringStart) > count(TokenKind::FStringEnd)
    }

    fn run_on_statement(&self) -> SyntaxError {
        let touches_number = self.before.last().is_some_and(|token| {
            matches!(token.kind(), TokenKind::Int | TokenKind::Float)
                && token.end() == self.range.start()
        });
        match self.statement() {
            _ if touches_number => self.error("invalid decimal literal"),
            [only] if &self.source.text()[only.range()] == "print" => SyntaxError::new(
                self.source,
                "Missing parentheses in call to 'print'. Did you mean print(...)?",
                self.range.cover(only.range()),
            ),
            _ => self.error(INVALID),
        }
    }

    fn missing_block(&self) -> SyntaxError {
        let owner = self.statement().iter().find_map(|token| {
            let (_, name) = BLOCK_OWNERS
                .iter()
                .find(|(kind, _)| *kind == token.kind())?;
            Some(format!(
                " after {name} on line {}",
                self.source.line_of(token.start().into())
            ))
        });
        let is_layout =
            |token: &&&Token| matches!(token.kind(), TokenKind::Newline | TokenKind::Dedent);
        let next = self.after.iter().find(|token| !is_layout(token));
        let place = next.map_or(self.range, |token| token.range());
        let message = format!("expected an indented block{}", owner.unwrap_or_default());
        SyntaxError::new(self.source, message, place).with_kind(SyntaxErrorKind::Indentation)
    }

    fn bad_assignment(&self) -> SyntaxError {
        let noun = self.noun();
        let before_equals = (self.after.iter())
            .find(|token| token.start() >= self.range.end())
            .is_some_and(|token| token.kind() == TokenKind::Equal);
        if before_equals && !matches!(noun, "None" | "True" | "False" | "comparison" | "lambda") {
            self.error(format!(
                "cannot assign to {noun} here. Maybe you meant '==' instead of '='?"
            ))
        } else {
            self.error(format!("cannot assign to {noun}"))
        }
    }

    /// What Python calls the kind of expression at the fault.
    fn noun(&self) -> &'static str {
        const LONGEST_TARGET: usize = 1000;
        let text = &self.source.text()[self.range];
        let parsed =
            (text.len() < LONGEST_TARGET).then(|| ruff_python_parser::parse_expression(text).ok());
        match parsed.flatten().map(Parsed::into_expr) {
            Some(Expr::Call(_)) => "function call",
            Some(Expr::NoneLiteral(_)) => "None",
            Some(Expr::BooleanLiteral(literal)) if literal.value => "True",
            Some(Expr::BooleanLiteral(_)) => "False",
            Some(Expr::EllipsisLiteral(_)) => "ellipsis",
            Some(Expr::Compare(_)) => "comparison",
            Some(Expr::Lambda(_)) => "lambda",
            Some(Expr::FString(_)) => "f-string expression",
            Some(Expr::Attribute(_)) => "attribute",
            Some(Expr::Subscript(_)) => "subscript",
            Some(Expr::Tuple(_)) => "tuple",
            Some(Expr::List(_)) => "list",
            Some(Expr::Dict(_)) => "dict literal",
            Some(Expr::Set(_)) => "set display",
            Some(Expr::ListComp(_)) => "list comprehension",
            Some(other) if other.is_literal_expr() => "literal",
            _ => "expression",
        }
    }
}

fn reworded(original: &str) -> &'static str {
    let known = REWORDINGS
        .iter()
        .find(|(start, _)| original.starts_with(start));
    known.map_or(INVALID, |(_, message)| message)
}

fn starts_expression(token: TokenKind) -> bool {
    matches!(
        token,
        TokenKind::Name
            | TokenKind::Int
            | TokenKind::Float
            | TokenKind::String
            | TokenKind::FStringStart
            | TokenKind::True
            | TokenKind::False
            | TokenKind::None
            | TokenKind::Lbrace
    ) || token.is_soft_keyword()
}
