//! The exception classes of the signals, and a context's `flags` and `traps` as mappings.

use std::cell::Cell;
use std::rc::Rc;

use super::MAX_DIGITS;
use super::context::{Signal, Signals};
use crate::exception::{ARITHMETIC_ERROR, LIMIT_EXCEEDED, TYPE_ERROR, ZERO_DIVISION_ERROR};
use crate::{
    Class, ClassDef, CollectionKind, Dict, Exception, Member, Object, Result, Value, key_error,
};

const fn signal(name: &'static str, bases: &'static [&'static ClassDef]) -> ClassDef {
    ClassDef::new("decimal", name).bases(bases).with_dict()
}

/// `decimal.DecimalException`.
pub static DECIMAL_EXCEPTION: ClassDef = signal("DecimalException", &[&ARITHMETIC_ERROR]);
/// `decimal.Clamped`.
pub static CLAMPED: ClassDef = signal("Clamped", &[&DECIMAL_EXCEPTION]);
/// `decimal.InvalidOperation`.
pub static INVALID_OPERATION: ClassDef = signal("InvalidOperation", &[&DECIMAL_EXCEPTION]);
/// `decimal.ConversionSyntax`.
pub static CONVERSION_SYNTAX: ClassDef = signal("ConversionSyntax", &[&INVALID_OPERATION]);
/// `decimal.DivisionImpossible`.
pub static DIVISION_IMPOSSIBLE: ClassDef = signal("DivisionImpossible", &[&INVALID_OPERATION]);
/// `decimal.DivisionUndefined`.
pub static DIVISION_UNDEFINED: ClassDef = signal(
    "DivisionUndefined",
    &[&INVALID_OPERATION, &ZERO_DIVISION_ERROR],
);
/// `decimal.InvalidContext`.
pub static INVALID_CONTEXT: ClassDef = signal("InvalidContext", &[&INVALID_OPERATION]);
/// `decimal.DivisionByZero`.
pub static DIVISION_BY_ZERO: ClassDef = signal(
    "DivisionByZero",
    &[&DECIMAL_EXCEPTION, &ZERO_DIVISION_ERROR],
);
/// `decimal.FloatOperation`.
pub static FLOAT_OPERATION: ClassDef = signal("FloatOperation", &[&DECIMAL_EXCEPTION, &TYPE_ERROR]);
/// `decimal.Inexact`.
pub static INEXACT: ClassDef = signal("Inexact", &[&DECIMAL_EXCEPTION]);
/// `decimal.Rounded`.
pub static ROUNDED: ClassDef = signal("Rounded", &[&DECIMAL_EXCEPTION]);
/// `decimal.Subnormal`.
pub static SUBNORMAL: ClassDef = signal("Subnormal", &[&DECIMAL_EXCEPTION]);
/// `decimal.Overflow`.
pub static OVERFLOW: ClassDef = signal("Overflow", &[&INEXACT, &ROUNDED]);
/// `decimal.Underflow`.
pub static UNDERFLOW: ClassDef = signal("Underflow", &[&INEXACT, &ROUNDED, &SUBNORMAL]);

/// Each signal's class, the most serious first.
static CLASSES: [(Signal, &ClassDef); 12] = [
    (Signal::InvalidOperation, &INVALID_OPERATION),
    (Signal::ConversionSyntax, &CONVERSION_SYNTAX),
    (Signal::DivisionImpossible, &DIVISION_IMPOSSIBLE),
    (Signal::DivisionUndefined, &DIVISION_UNDEFINED),
    (Signal::FloatOperation, &FLOAT_OPERATION),
    (Signal::DivisionByZero, &DIVISION_BY_ZERO),
    (Signal::Overflow, &OVERFLOW),
    (Signal::Underflow, &UNDERFLOW),
    (Signal::Subnormal, &SUBNORMAL),
    (Signal::Inexact, &INEXACT),
    (Signal::Rounded, &ROUNDED),
    (Signal::Clamped, &CLAMPED),
];

/// The order of the signals in the repr of a context.
const REPR_ORDER: [Signal; 9] = [
    Signal::Clamped,
    Signal::InvalidOperation,
    Signal::DivisionByZero,
    Signal::Inexact,
    Signal::FloatOperation,
    Signal::Overflow,
    Signal::Rounded,
    Signal::Subnormal,
    Signal::Underflow,
];

fn class_of(signal: Signal) -> &'static ClassDef {
    CLASSES[signal as usize].1
}

/// The signals that have a flag and a trap of their own.
fn keys() -> impl Iterator<Item = Signal> {
    CLASSES
        .iter()
        .map(|&(signal, _)| signal)
        .filter(|&signal| signal.flag() == signal)
}

fn key(class: &Value) -> Result<Signal> {
    keys().find(|&signal| class.is(&class_of(signal).into())).ok_or_else(|| {
        key_error(
            "valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n   \
             Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]",
        )
    })
}

pub(super) fn too_long() -> Exception {
    LIMIT_EXCEEDED.error(format!(
        "this Decimal operation needs too many digits (at most {MAX_DIGITS} are kept)"
    ))
}

impl Signals {
    /// Sets the flags of these signals, and raises the most serious one that is trapped.
    pub fn report(self, flags: &Cell<Signals>, traps: Signals) -> Result<()> {
        if self.is_empty() {
            return Ok(());
        } else if self.contains(Signal::TooLong) {
            return Err(too_long());
        }
        let raised = CLASSES
            .iter()
            .map(|&(signal, _)| signal)
            .filter(|&signal| self.contains(signal));
        flags.set(
            raised
                .clone()
                .fold(flags.get(), |flags, signal| flags.with(signal.flag(), true)),
        );
        let trapped: Vec<Signal> = raised
            .filter(|signal| traps.contains(signal.flag()))
            .collect();
        match trapped.first() {
            Some(first) => Err(class_of(first.flag())
                .error(Value::list(trapped.iter().map(|&signal| class_of(signal))))),
            None => Ok(()),
        }
    }

    /// The signals in a list of classes, or those that a mapping sets.
    pub fn from_value(value: &Value) -> Result<Signals> {
        let entries = match value.is_mapping() {
            true => value.mapping_items()?,
            false => value
                .expect_list()?
                .iter()
                .map(|class| (class, Value::Bool(true)))
                .collect(),
        };
        entries
            .iter()
            .try_fold(Signals::default(), |signals, (class, on)| {
                Ok(signals.with(key(class)?, on.truthy()?))
            })
    }

    pub fn names(self) -> String {
        let set = REPR_ORDER
            .into_iter()
            .filter(|&signal| self.contains(signal));
        set.map(|signal| class_of(signal).name)
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// A live view of a context's flags or traps.
pub(super) struct SignalDict(pub Rc<Cell<Signals>>);

static SIGNAL_DICT: ClassDef = ClassDef::new("abc", "SignalDict")
    .collection(CollectionKind::Mapping)
    .members(&[
        Member::unary("__getitem__", |this, class| {
            Ok(this
                .expect::<SignalDict>()?
                .0
                .get()
                .contains(key(class)?)
                .into())
        }),
        Member::method("__setitem__", |this, args| {
            let ([class, on], []) = args.unpack("__setitem__")?;
            let (signal, on) = (key(class)?, on.truthy()?);
            this.expect::<SignalDict>()?
                .0
                .update(|signals| signals.with(signal, on));
            Ok(Value::None)
        }),
        Member::nullary("__iter__", |this| snapshot(this)?.python_iter()),
        Member::nullary("__len__", |_| Ok(keys().count().into())),
        Member::nullary("__repr__", |this| {
            Ok(snapshot(this)?.repr()?.replace(">: ", ">:").into())
        }),
        Member::nullary("copy", snapshot),
        Member::nullary("keys", |this| snapshot(this)?.call_method("keys", &[])),
        Member::nullary("values", |this| snapshot(this)?.call_method("values", &[])),
        Member::nullary("items", |this| snapshot(this)?.call_method("items", &[])),
    ]);

impl Object for SignalDict {
    fn class(&self) -> Class {
        SIGNAL_DICT.class()
    }
}

fn snapshot(this: &Value) -> Result<Value> {
    let signals = this.expect::<SignalDict>()?.0.get();
    Ok(Dict::from_pairs(
        keys().map(|signal| (class_of(signal).into(), signals.contains(signal).into())),
    )?
    .into())
}
