//! The class `decimal.Context`, and the run's current context.

use std::cell::{Cell, RefCell};
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::context::{Calculation, MAX_EXPONENT, Rounding, Settings, Signal, Signals};
use super::signals::SignalDict;
use super::{Decimal, convert, methods};
use crate::{Args, Class, ClassDef, Member, Object, Result, Value, run, type_error, value_error};

const PARAMETERS: [&str; 8] = [
    "prec", "rounding", "Emin", "Emax", "capitals", "clamp", "flags", "traps",
];

/// `decimal.Context`.
pub static CONTEXT: ClassDef = ClassDef::new("decimal", "Context")
    .members(methods::OF_CONTEXT)
    .members(&[
        Member::constructor(construct),
        Member::property(
            "prec",
            |this| Ok(settings(this)?.precision.into()),
            set_precision,
        ),
        Member::property(
            "rounding",
            |this| Ok(settings(this)?.rounding.name().into()),
            set_rounding,
        ),
        Member::property(
            "Emin",
            |this| Ok(settings(this)?.min_exponent.into()),
            set_min_exponent,
        ),
        Member::property(
            "Emax",
            |this| Ok(settings(this)?.max_exponent.into()),
            set_max_exponent,
        ),
        Member::property(
            "capitals",
            |this| Ok(u8::from(settings(this)?.capitals).into()),
            set_capitals,
        ),
        Member::property(
            "clamp",
            |this| Ok(u8::from(settings(this)?.clamp).into()),
            set_clamp,
        ),
        Member::property(
            "flags",
            |this| Ok(view(&of(this)?.flags)),
            |this, value| assign(&of(this)?.flags, &value),
        ),
        Member::property(
            "traps",
            |this| Ok(view(&of(this)?.traps)),
            |this, value| assign(&of(this)?.traps, &value),
        ),
        Member::nullary("Etiny", |this| Ok(settings(this)?.tiny_exponent().into())),
        Member::nullary("Etop", |this| Ok(settings(this)?.top_exponent().into())),
        Member::nullary("clear_flags", |this| Ok(clear(&of(this)?.flags))),
        Member::nullary("clear_traps", |this| Ok(clear(&of(this)?.traps))),
        Member::nullary("copy", |this| Ok(Value::object(of(this)?.copy()))),
        Member::nullary("__copy__", |this| Ok(Value::object(of(this)?.copy()))),
        Member::method("create_decimal", create_decimal),
        Member::unary("create_decimal_from_float", |this, float| {
            let exact = convert::from_float(float)?;
            of(this)?
                .calculate(|calculation| calculation.fit(exact))
                .map(Value::from)
        }),
        Member::nullary("__repr__", repr),
    ]);

/// A `decimal.Context`.
pub(super) struct Context {
    pub settings: Cell<Settings>,
    flags: Rc<Cell<Signals>>,
    traps: Rc<Cell<Signals>>,
}

/// The contexts that the module offers ready made.
#[derive(Clone, Copy)]
pub enum Preset {
    /// `DefaultContext`.
    Default,
    /// `BasicContext`.
    Basic,
    /// `ExtendedContext`.
    Extended,
}

impl From<Preset> for Value {
    fn from(preset: Preset) -> Value {
        Value::object(Context::new(preset))
    }
}

struct Current(RefCell<Rc<Context>>);

impl Default for Current {
    fn default() -> Current {
        Current(RefCell::new(Rc::new(Context::new(Preset::Default))))
    }
}

impl Context {
    fn new(preset: Preset) -> Context {
        use Signal::{Clamped, DivisionByZero, InvalidOperation, Overflow, Underflow};
        let (precision, rounding, traps): (_, _, &[Signal]) = match preset {
            Preset::Default => (
                28,
                Rounding::HalfEven,
                &[InvalidOperation, DivisionByZero, Overflow],
            ),
            Preset::Basic => (
                9,
                Rounding::HalfUp,
                &[
                    InvalidOperation,
                    DivisionByZero,
                    Overflow,
                    Underflow,
                    Clamped,
                ],
            ),
            Preset::Extended => (9, Rounding::HalfEven, &[]),
        };
        let settings = Cell::new(Settings {
            precision,
            rounding,
            ..Settings::DEFAULT
        });
        Context {
            settings,
            flags: Rc::default(),
            traps: Rc::new(Cell::new(Signals::of(traps))),
        }
    }

    pub fn current() -> Rc<Context> {
        run::state::<Current>().0.borrow().clone()
    }

    /// The context that an optional argument names, or else the current one.
    pub fn chosen(argument: Option<&Value>) -> Result<Rc<Context>> {
        match argument.and_then(Value::non_none) {
            Some(context) => context
                .downcast_rc()
                .ok_or_else(|| type_error("optional argument must be a context")),
            None => Ok(Context::current()),
        }
    }

    /// Runs a calculation under these settings, then flags or raises its signals.
    pub fn calculate<T>(&self, work: impl FnOnce(&mut Calculation) -> T) -> Result<T> {
        let mut calculation = Calculation::new(self.settings.get());
        let result = work(&mut calculation);
        run::charge(calculation.steps)?;
        calculation.raised.report(&self.flags, self.traps.get())?;
        Ok(result)
    }

    pub fn signal(&self, signal: Signal) -> Result<()> {
        self.calculate(|calculation| calculation.raise(signal))
    }

    fn copy(&self) -> Context {
        let fresh = |signals: &Cell<Signals>| Rc::new(signals.clone());
        Context {
            settings: self.settings.clone(),
            flags: fresh(&self.flags),
            traps: fresh(&self.traps),
        }
    }

    fn install(self: &Rc<Context>) {
        run::state::<Current>().0.replace(Rc::clone(self));
    }
}

impl Object for Context {
    fn class(&self) -> Class {
        CONTEXT.class()
    }
}

/// `decimal.getcontext`.
pub fn get_context(args: Args) -> Result<Value> {
    let ([], []) = args.unpack("getcontext")?;
    Ok(Value::Object(Context::current()))
}

/// `decimal.setcontext`.
pub fn set_context(args: Args) -> Result<Value> {
    let ([context], []) = args.unpack("setcontext")?;
    context
        .downcast_rc::<Context>()
        .ok_or_else(|| type_error("argument must be a context"))?
        .install();
    Ok(Value::None)
}

/// `decimal.localcontext`.
pub fn local_context(args: Args) -> Result<Value> {
    let ([], [base], changes) = args.bind_all("localcontext", [], ["ctx"], PARAMETERS)?;
    let local = Rc::new(Context::chosen(base)?.copy());
    configure(&Value::Object(local.clone()), changes)?;
    Ok(Value::object(LocalContext {
        local,
        outer: Context::current(),
    }))
}

struct LocalContext {
    local: Rc<Context>,
    outer: Rc<Context>,
}

static LOCAL_CONTEXT: ClassDef = ClassDef::new("decimal", "ContextManager").members(&[
    Member::nullary("__enter__", |this| {
        let local = &this.expect::<LocalContext>()?.local;
        local.install();
        Ok(Value::Object(local.clone()))
    }),
    Member::method("__exit__", |this, _| {
        this.expect::<LocalContext>()?.outer.install();
        Ok(Value::None)
    }),
]);

impl Object for LocalContext {
    fn class(&self) -> Class {
        LOCAL_CONTEXT.class()
    }
}

fn of(this: &Value) -> Result<&Context> {
    this.expect()
}

fn settings(this: &Value) -> Result<Settings> {
    Ok(of(this)?.settings.get())
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], changes) = args.bind("Context", [], PARAMETERS)?;
    let context = run::import("decimal", "DefaultContext")?.call_method("copy", &[])?;
    configure(&context, changes)?;
    Ok(class.wrap(context))
}

fn configure(context: &Value, changes: [Option<&Value>; 8]) -> Result<()> {
    for (name, change) in PARAMETERS.into_iter().zip(changes) {
        if let Some(value) = change.and_then(Value::non_none) {
            context.set_attr(name, value)?;
        }
    }
    Ok(())
}

fn change(this: &Value, edit: impl FnOnce(&mut Settings)) -> Result<()> {
    let mut settings = settings(this)?;
    edit(&mut settings);
    of(this)?.settings.set(settings);
    Ok(())
}

fn within(value: &Value, range: RangeInclusive<i64>, complaint: &str) -> Result<i64> {
    let int = value
        .as_i64()
        .ok_or_else(|| type_error("an integer is required"))?;
    if range.contains(&int) {
        Ok(int)
    } else {
        Err(value_error(complaint))
    }
}

fn set_precision(this: &Value, value: Value) -> Result<()> {
    let precision = within(
        &value,
        1..=MAX_EXPONENT,
        "valid range for prec is [1, MAX_PREC]",
    )?;
    change(this, |settings| settings.precision = precision)
}

fn set_min_exponent(this: &Value, value: Value) -> Result<()> {
    let exponent = within(
        &value,
        -MAX_EXPONENT..=0,
        "valid range for Emin is [MIN_EMIN, 0]",
    )?;
    change(this, |settings| settings.min_exponent = exponent)
}

fn set_max_exponent(this: &Value, value: Value) -> Result<()> {
    let exponent = within(
        &value,
        0..=MAX_EXPONENT,
        "valid range for Emax is [0, MAX_EMAX]",
    )?;
    change(this, |settings| settings.max_exponent = exponent)
}

fn set_capitals(this: &Value, value: Value) -> Result<()> {
    let capitals = within(&value, 0..=1, "valid values for capitals are 0 or 1")?;
    change(this, |settings| settings.capitals = capitals == 1)
}

fn set_clamp(this: &Value, value: Value) -> Result<()> {
    let clamp = within(&value, 0..=1, "valid values for clamp are 0 or 1")?;
    change(this, |settings| settings.clamp = clamp == 1)
}

fn set_rounding(this: &Value, value: Value) -> Result<()> {
    let rounding = convert::rounding(&value)?;
    change(this, |settings| settings.rounding = rounding)
}

fn view(signals: &Rc<Cell<Signals>>) -> Value {
    Value::object(SignalDict(Rc::clone(signals)))
}

fn assign(signals: &Cell<Signals>, value: &Value) -> Result<()> {
    signals.set(Signals::from_value(value)?);
    Ok(())
}

fn clear(signals: &Cell<Signals>) -> Value {
    signals.take();
    Value::None
}

fn create_decimal(this: &Value, args: Args) -> Result<Value> {
    let ([], [value]) = args.unpack("create_decimal")?;
    let context = of(this)?;
    let exact = match value {
        Some(Value::Str(text)) => Decimal::parse_plain(text),
        Some(other) => Some(convert::from_value(other, context)?),
        None => Some(0.into()),
    };
    let rounded = context.calculate(|calculation| match exact {
        Some(exact) => calculation.fit(exact),
        None => calculation.fail(Signal::ConversionSyntax),
    });
    rounded.map(Value::from)
}

fn repr(this: &Value) -> Result<Value> {
    let Settings {
        precision,
        rounding,
        min_exponent,
        max_exponent,
        capitals,
        clamp,
    } = settings(this)?;
    let (rounding, capitals, clamp) = (rounding.name(), u8::from(capitals), u8::from(clamp));
    let (flags, traps) = (of(this)?.flags.get().names(), of(this)?.traps.get().names());
    Ok(format!(
        "Context(prec={precision}, rounding={rounding}, Emin={min_exponent}, Emax={max_exponent}, \
         capitals={capitals}, clamp={clamp}, flags=[{flags}], traps=[{traps}])"
    )
    .into())
}
