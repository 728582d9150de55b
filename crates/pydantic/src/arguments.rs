//! Argument handling that Pydantic's functions share.

use modelpad_engine::sentinels::is_undefined;
use modelpad_value::{Args, Result, Value, type_error};

/// The argument for a keyword-only parameter that has no default.
pub(crate) fn required_keyword<'a>(
    function: &str,
    name: &str,
    argument: Option<&'a Value>,
) -> Result<&'a Value> {
    argument.ok_or_else(|| {
        type_error(format!(
            "{function}() missing 1 required keyword-only argument: '{name}'"
        ))
    })
}

/// An optional argument, unless it is `PydanticUndefined`, which stands for leaving it out.
pub(crate) fn given(argument: Option<&Value>) -> Option<&Value> {
    argument.filter(|value| !is_undefined(value))
}

/// The truth of an optional argument.
pub(crate) fn flag(argument: Option<&Value>, default: bool) -> Result<bool> {
    argument.map_or(Ok(default), Value::truthy)
}

/// Checks that a method whose parameters are all keywords was given nothing else.
pub(crate) fn no_positional(method: &str, args: Args) -> Result<()> {
    if args.positional.is_empty() {
        return Ok(());
    }
    Args::from(args.positional)
        .bind_method(method, [], [], [])
        .map(drop)
}

/// The arguments bound to required, optional and keyword-only parameters.
type Bound<'a, const R: usize, const O: usize, const K: usize> = (
    [&'a Value; R],
    [Option<&'a Value>; O],
    [Option<&'a Value>; K],
);

/// Binding for methods that Pydantic writes in Python, whose messages count `self`.
pub(crate) trait BindMethod<'a> {
    fn bind_method<const R: usize, const O: usize, const K: usize>(
        self,
        method: &str,
        required: [&str; R],
        optional: [&str; O],
        keyword_only: [&str; K],
    ) -> Result<Bound<'a, R, O, K>>;
}

impl<'a> BindMethod<'a> for Args<'a> {
    fn bind_method<const R: usize, const O: usize, const K: usize>(
        self,
        method: &str,
        required: [&str; R],
        optional: [&str; O],
        keyword_only: [&str; K],
    ) -> Result<Bound<'a, R, O, K>> {
        if self.positional.len() <= R + O {
            return self.bind_all(method, required, optional, keyword_only);
        }
        let takes = match (R + 1, R + O + 1) {
            (1, 1) => "1 positional argument".to_owned(),
            (least, most) if least == most => format!("{most} positional arguments"),
            (least, most) => format!("from {least} to {most} positional arguments"),
        };
        let count = self.positional.len() + 1;
        let keywords = self.keywords.iter();
        let keywords = keywords.filter(|(name, _)| keyword_only.contains(&name.as_str()));
        let passed = match keywords.count() {
            0 => count.to_string(),
            1 => format!("{count} positional arguments (and 1 keyword-only argument)"),
            n => format!("{count} positional arguments (and {n} keyword-only arguments)"),
        };
        Err(type_error(format!(
            "{method}() takes {takes} but {passed} were given"
        )))
    }
}
