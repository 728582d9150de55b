//! What Pydantic 1 accepts for each basic type, and what it makes of it.

use modelpad_value::builtins::{DICT, FLOAT, INT};
use modelpad_value::exception::{ARITHMETIC_ERROR, OVERFLOW_ERROR, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::scalars::{DECIMAL, Decimal, UUID};
use modelpad_value::{Args, Result, Set, Value, run};

use super::Fault;
use super::faults::or_fault;

/// Longer strings are not even tried as integers.
const LONGEST_INTEGER: usize = 4300;

const TRUE_WORDS: [&str; 6] = ["1", "on", "t", "true", "y", "yes"];
const FALSE_WORDS: [&str; 6] = ["0", "off", "f", "false", "n", "no"];

/// One of the functions of this module.
pub type Coercion = fn(&Value) -> Result<Value>;

pub(super) fn accept_if(holds: bool, input: &Value, fault: Fault) -> Result<Value> {
    if holds {
        Ok(input.clone())
    } else {
        Err(fault.error())
    }
}

fn is_number(input: &Value) -> bool {
    input.is_int() || input.as_float().is_some() || input.is_a(&DECIMAL)
}

fn is_enum_member(input: &Value) -> bool {
    matches!(input, Value::Instance(it) if it.class().inherits_named("enum", "Enum"))
}

fn is_true_int(input: &Value) -> bool {
    input.is_int() && input.as_bool().is_none()
}

/// Whether this is a `collections.deque`.
pub fn is_deque(input: &Value) -> bool {
    input.class().inherits_named("collections", "deque")
}

pub(super) fn is_generator(input: &Value) -> bool {
    input.class().inherits_named("builtins", "generator")
}

/// Whether this is a list, tuple, set, deque or generator.
pub fn is_sequence_like(input: &Value) -> bool {
    match input.base() {
        Value::List(_) | Value::Tuple(_) | Value::Set(_) | Value::FrozenSet(_) => true,
        Value::Object(_) | Value::Instance(_) => is_deque(input) || is_generator(input),
        _ => false,
    }
}

/// The text of bytes; anything else as it is.
pub(super) fn decoded(input: &Value) -> Result<Value> {
    match input.as_bytes_like() {
        Some(_) => input.call_method("decode", Args::NONE),
        None => Ok(input.clone()),
    }
}

/// A string, a number or bytes, as a `str`.
pub fn str(input: &Value) -> Result<Value> {
    match input.as_str() {
        Some(_) if is_enum_member(input) => input.attr("value"),
        Some(_) => Ok(input.clone()),
        None if is_number(input) => Ok(input.str()?.into()),
        None if input.as_bytes_like().is_some() => decoded(input),
        None => Err(Fault::StrError.error()),
    }
}

/// Only a `str`.
pub fn strict_str(input: &Value) -> Result<Value> {
    accept_if(
        input.as_str().is_some() && !is_enum_member(input),
        input,
        Fault::StrError,
    )
}

/// Bytes, a string or a number, as `bytes`.
pub fn bytes(input: &Value) -> Result<Value> {
    match input.as_str() {
        Some(_) => input.call_method("encode", Args::NONE),
        None if is_number(input) => Ok(Value::Bytes(input.str()?.as_bytes().into())),
        None => strict_bytes(input),
    }
}

/// Only `bytes` or a `bytearray`.
pub fn strict_bytes(input: &Value) -> Result<Value> {
    match input.as_bytes() {
        Some(_) => Ok(input.clone()),
        None => input
            .as_bytes_like()
            .map(Value::Bytes)
            .ok_or_else(|| Fault::BytesError.error()),
    }
}

/// Zero, one, or a word for yes or no, as a `bool`.
pub fn bool(input: &Value) -> Result<Value> {
    let input = if input.as_bytes().is_some() {
        decoded(input)?
    } else {
        input.clone()
    };
    let word = input.as_str().map(|word| word.to_lowercase());
    for (truth, words) in [(true, TRUE_WORDS), (false, FALSE_WORDS)] {
        let matches = match &word {
            Some(word) => words.contains(&word.as_str()),
            None => input.equals(&i64::from(truth).into())?,
        };
        if matches {
            return Ok(truth.into());
        }
    }
    Err(Fault::BoolError.error())
}

/// Only a `bool`.
pub fn strict_bool(input: &Value) -> Result<Value> {
    accept_if(input.as_bool().is_some(), input, Fault::StrictBoolError)
}

/// Whatever `int()` takes, which drops the fraction of a float.
pub fn int(input: &Value) -> Result<Value> {
    if is_true_int(input) {
        return Ok(input.clone());
    }
    if input
        .as_str()
        .is_some_and(|text| text.char_count() > LONGEST_INTEGER)
    {
        return Err(Fault::IntegerError.error());
    }
    let made = INT.class().call(std::slice::from_ref(input));
    or_fault(
        made,
        &[&TYPE_ERROR, &VALUE_ERROR, &OVERFLOW_ERROR],
        Fault::IntegerError,
    )
}

/// Only an `int` that is not a `bool`.
pub fn strict_int(input: &Value) -> Result<Value> {
    accept_if(is_true_int(input), input, Fault::IntegerError)
}

/// Whatever `float()` takes.
pub fn float(input: &Value) -> Result<Value> {
    if input.as_float().is_some() {
        return Ok(input.clone());
    }
    let made = FLOAT.class().call(std::slice::from_ref(input));
    or_fault(made, &[&TYPE_ERROR, &VALUE_ERROR], Fault::FloatError)
}

/// Only a `float`.
pub fn strict_float(input: &Value) -> Result<Value> {
    accept_if(input.as_float().is_some(), input, Fault::FloatError)
}

/// A `Decimal`, or anything whose text is a finite number.
pub fn decimal(input: &Value) -> Result<Value> {
    if input.is_a(&DECIMAL) {
        return Ok(input.clone());
    }
    let made = DECIMAL
        .class()
        .call(&[decoded(input)?.str()?.trim().into()]);
    let number = or_fault(made, &[&ARITHMETIC_ERROR], Fault::DecimalError)?;
    accept_if(
        number.expect::<Decimal>()?.is_finite(),
        &number,
        Fault::DecimalIsNotFiniteError,
    )
}

/// A `UUID`, its text, or its sixteen bytes.
pub fn uuid(input: &Value) -> Result<Value> {
    if input.as_str().is_none() && input.as_bytes_like().is_none() {
        return accept_if(input.is_a(&UUID), input, Fault::UUIDError);
    }
    let made = match decoded(input).and_then(|text| UUID.class().call(&[text])) {
        Err(error) if error.is_a(&VALUE_ERROR) && input.as_str().is_none() => UUID
            .class()
            .call(Args::new(&[], &[("bytes".into(), input.clone())])),
        made => made,
    };
    or_fault(made, &[&VALUE_ERROR], Fault::UUIDError)
}

/// Whatever `dict()` takes.
pub fn dict(input: &Value) -> Result<Value> {
    if input.as_dict().is_some() {
        return Ok(input.clone());
    }
    let made = DICT.class().call(std::slice::from_ref(input));
    or_fault(made, &[&TYPE_ERROR, &VALUE_ERROR], Fault::DictError)
}

/// Whatever `dict()` takes, as an `OrderedDict`.
pub fn ordered_dict(input: &Value) -> Result<Value> {
    if input.class().inherits_named("collections", "OrderedDict") {
        return Ok(input.clone());
    }
    run::import("collections", "OrderedDict")?.call(&[dict(input)?])
}

fn collection(
    input: &Value,
    is_already: bool,
    fault: Fault,
    make: fn(Vec<Value>) -> Result<Value>,
) -> Result<Value> {
    match is_sequence_like(input) {
        _ if is_already => Ok(input.clone()),
        true => make(input.to_vec()?),
        false => Err(fault.error()),
    }
}

/// Anything [like a sequence](is_sequence_like), as a `list`.
pub fn list(input: &Value) -> Result<Value> {
    collection(
        input,
        input.as_list().is_some(),
        Fault::ListError,
        |items| Ok(Value::list(items)),
    )
}

/// Anything like a sequence, as a `tuple`.
pub fn tuple(input: &Value) -> Result<Value> {
    collection(
        input,
        input.as_tuple().is_some(),
        Fault::TupleError,
        |items| Ok(Value::tuple(items)),
    )
}

/// Anything like a sequence, as a `set`.
pub fn set(input: &Value) -> Result<Value> {
    let is_set = matches!(input.base(), Value::Set(_));
    collection(input, is_set, Fault::SetError, |items| {
        Set::from_items(items).map(Value::Set)
    })
}

/// Anything like a sequence, as a `frozenset`.
pub fn frozenset(input: &Value) -> Result<Value> {
    let is_frozen = matches!(input.base(), Value::FrozenSet(_));
    collection(input, is_frozen, Fault::FrozenSetError, |items| {
        Set::from_items(items).map(Value::FrozenSet)
    })
}

/// Anything like a sequence, as a `deque`.
pub fn deque(input: &Value) -> Result<Value> {
    collection(input, is_deque(input), Fault::DequeError, |items| {
        run::import("collections", "deque")?.call(&[Value::list(items)])
    })
}

/// An iterator over anything iterable. Its items are not looked at.
pub fn iterator(input: &Value) -> Result<Value> {
    or_fault(input.python_iter(), &[&TYPE_ERROR], Fault::IterableError)
}

/// Anything callable.
pub fn callable(input: &Value) -> Result<Value> {
    match input.is_callable() {
        true => Ok(input.clone()),
        false => Err(Fault::CallableError.with([("value", input.clone())])),
    }
}

/// Only `None`.
pub fn none(input: &Value) -> Result<Value> {
    accept_if(input.is_none(), input, Fault::NotNoneError)
}
