//! `re`, on fancy-regex.

mod escapes;
mod flags;
mod matches;
mod operations;
mod pattern;
mod program;
mod syntax;
mod template;
mod text;

use modelpad_value::exception::EXCEPTION;
use modelpad_value::{Args, ClassDef, Exception, Export, Member, ModuleDef, Result, Value};

use operations::Search;
use pattern::Pattern;
use syntax::SyntaxError;
use text::Text;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "re",
    &[
        Export::function("compile", |args| {
            let ([pattern], [flags]) = args.bind("compile", ["pattern"], ["flags"])?;
            Ok(Value::Object(Pattern::compile(pattern, flags)?))
        }),
        Export::function("search", |args| search(args, "search")?.search()),
        Export::function("match", |args| search(args, "match")?.match_start()),
        Export::function("fullmatch", |args| search(args, "fullmatch")?.match_whole()),
        Export::function("findall", |args| search(args, "findall")?.find_all()),
        Export::function("finditer", |args| {
            Ok(search(args, "finditer")?.into_iterator())
        }),
        Export::function("sub", |args| Ok(substitute(args, "sub")?.0)),
        Export::function("subn", |args| {
            substitute(args, "subn").map(operations::with_count)
        }),
        Export::function("split", split),
        Export::function("escape", escape),
        Export::function("purge", pattern::purge),
        Export::class("Pattern", &pattern::PATTERN),
        Export::class("Match", &matches::MATCH),
        Export::class("PatternError", &PATTERN_ERROR),
        Export::class("error", &PATTERN_ERROR),
        Export::value("RegexFlag", flags::regex_flag),
        Export::value("NOFLAG", || flags::member("NOFLAG")),
        Export::value("ASCII", || flags::member("ASCII")),
        Export::value("A", || flags::member("A")),
        Export::value("IGNORECASE", || flags::member("IGNORECASE")),
        Export::value("I", || flags::member("I")),
        Export::value("LOCALE", || flags::member("LOCALE")),
        Export::value("L", || flags::member("L")),
        Export::value("MULTILINE", || flags::member("MULTILINE")),
        Export::value("M", || flags::member("M")),
        Export::value("DOTALL", || flags::member("DOTALL")),
        Export::value("S", || flags::member("S")),
        Export::value("UNICODE", || flags::member("UNICODE")),
        Export::value("U", || flags::member("U")),
        Export::value("VERBOSE", || flags::member("VERBOSE")),
        Export::value("X", || flags::member("X")),
        Export::value("DEBUG", || flags::member("DEBUG")),
        Export::unsupported("Scanner"),
    ],
);

static PATTERN_ERROR: ClassDef = ClassDef::new("re", "PatternError")
    .bases(&[&EXCEPTION])
    .with_dict()
    .members(&[Member::method("__init__", |this, args| {
        let ([message], [pattern, position]) =
            args.bind("PatternError.__init__", ["msg"], ["pattern", "pos"])?;
        let position = position
            .and_then(Value::as_i64)
            .and_then(|position| position.try_into().ok());
        SyntaxError {
            message: message.str()?.to_string(),
            position,
        }
        .describe(this, pattern.unwrap_or(&Value::None))?;
        Ok(Value::None)
    })]);

impl SyntaxError {
    /// The `PatternError` for this fault in `pattern`.
    fn raise(self, pattern: &Value) -> Exception {
        let error = PATTERN_ERROR.error("");
        self.describe(&error.value(), pattern)
            .err()
            .unwrap_or(error)
    }

    fn describe(&self, error: &Value, pattern: &Value) -> Result<()> {
        let mut message = self.message.clone();
        let mut place = None;
        if let (Some(position), Some(Text { content, .. })) =
            (self.position, Text::from_value(pattern))
        {
            let before = content.char_slice(0..position.min(content.char_count()));
            let line = before.matches('\n').count() + 1;
            let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
            message += &format!(" at position {position}");
            if content.contains('\n') {
                message += &format!(" (line {line}, column {column})");
            }
            place = Some((line, column));
        }
        error.set_attr("args", Value::tuple([message]))?;
        error.set_attr("msg", &self.message)?;
        error.set_attr("pattern", self.position.map(|_| pattern))?;
        error.set_attr("pos", self.position)?;
        error.set_attr("lineno", place.map(|place| place.0))?;
        error.set_attr("colno", place.map(|place| place.1))
    }
}

fn search(args: Args, function: &str) -> Result<Search> {
    let ([pattern, string], [flags]) = args.bind(function, ["pattern", "string"], ["flags"])?;
    Search::new(Pattern::compile(pattern, flags)?, string)
}

fn substitute(args: Args, function: &str) -> Result<(Value, usize)> {
    let ([pattern, replacement, string], [count, flags]) =
        args.bind(function, ["pattern", "repl", "string"], ["count", "flags"])?;
    Search::new(Pattern::compile(pattern, flags)?, string)?.substitute(replacement, count)
}

fn split(args: Args) -> Result<Value> {
    let ([pattern, string], [limit, flags]) =
        args.bind("split", ["pattern", "string"], ["maxsplit", "flags"])?;
    Search::new(Pattern::compile(pattern, flags)?, string)?.split(limit)
}

fn escape(args: Args) -> Result<Value> {
    let ([pattern], []) = args.bind("escape", ["pattern"], [])?;
    let text = Text::expect(pattern)?;
    let mut escaped = String::new();
    for character in text.content.chars() {
        if "()[]{}?*+-|^$\\.&~# \t\n\r\x0b\x0c".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    Ok(text.like(&escaped))
}
