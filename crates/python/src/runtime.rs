//! The state that all the code of one run shares, and the run's door to the outside.

use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, RandomState};
use std::rc::Rc;
use std::time::{Duration, SystemTime};

use modelpad_value::exception::{CANCELLED, LIMIT_EXCEEDED};
use modelpad_value::run::{Host, Stream};
use modelpad_value::{Dict, Module, Result, Str, Value};

use crate::interpreter::{Options, Warning};
use crate::stdlib::runtime::{sys, warnings};
use crate::{builtins, import, vm};

/// A fixed clock moves on by this much at each reading, so that later always compares as later.
const CLOCK_TICK: Duration = Duration::from_micros(1);

thread_local! {
    static CURRENT: RefCell<Option<Rc<Runtime>>> = const { RefCell::new(None) };
}

pub(crate) struct Runtime {
    pub options: Options,
    /// `sys.modules`.
    pub modules: Dict,
    pub builtins: Rc<Module>,
    /// Whether any globals may have their own `__builtins__`; until then none need looking at.
    pub has_custom_builtins: Cell<bool>,
    clock: Cell<Option<SystemTime>>,
    random_state: Cell<Option<u64>>,
    bytes_written: Cell<usize>,
}

pub(crate) fn install(runtime: Option<Rc<Runtime>>) {
    drop(CURRENT.replace(runtime));
}

pub(crate) fn is_running() -> bool {
    CURRENT
        .try_with(|current| current.borrow().is_some())
        .unwrap_or(false)
}

/// The runtime of this thread's interpreter, or a blank one if there is none.
pub(crate) fn current() -> Rc<Runtime> {
    CURRENT
        .with_borrow(Clone::clone)
        .unwrap_or_else(|| Rc::new(Runtime::new(Options::default())))
}

impl Runtime {
    pub fn new(options: Options) -> Self {
        Self {
            modules: Dict::new(),
            builtins: Rc::new(Module::from_def(&builtins::MODULE)),
            has_custom_builtins: Cell::new(false),
            clock: Cell::new(options.clock),
            random_state: Cell::new(options.seed),
            bytes_written: Cell::new(0),
            options,
        }
    }

    /// Writes to the real stream, whatever `sys.stdout` and `sys.stderr` have been set to.
    pub fn write_directly(&self, stream: Stream, text: &str) -> Result<()> {
        self.count_output(text)?;
        self.options
            .output
            .write(stream, text)
            .map_err(output_closed)
    }

    pub fn show_warning(&self, warning: &Warning) -> Result<()> {
        if sys::replacement_for(Stream::Stderr).is_some() {
            return self.write(Stream::Stderr, &warning.text);
        }
        self.count_output(&warning.text)?;
        self.options.output.warning(warning).map_err(output_closed)
    }

    fn count_output(&self, text: &str) -> Result<()> {
        let limit = self.options.limits.output;
        self.bytes_written
            .update(|bytes| bytes.saturating_add(text.len()));
        if self.bytes_written.get() > limit {
            return Err(
                LIMIT_EXCEEDED.error(format!("stopped at the limit of {limit} bytes of output"))
            );
        }
        Ok(())
    }

    /// The next number of the SplitMix64 sequence if the run is seeded, else a truly random one.
    fn random_word(&self) -> u64 {
        let Some(state) = self.random_state.get() else {
            return RandomState::new().hash_one(());
        };
        let mut word = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        self.random_state.set(Some(word));
        word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        word ^ (word >> 31)
    }
}

fn output_closed(error: std::io::Error) -> modelpad_value::Exception {
    CANCELLED.error(format!("the output could not be written: {error}"))
}

impl Host for Runtime {
    fn import(&self, module: &str) -> Result<Value> {
        import::import_module(module)
    }

    fn write(&self, stream: Stream, text: &str) -> Result<()> {
        match sys::replacement_for(stream) {
            None => self.write_directly(stream, text),
            Some(Value::None) => Ok(()),
            Some(file) => file.call_method("write", &[text.into()]).map(drop),
        }
    }

    fn warn(&self, warning: Value, stack_level: usize) -> Result<()> {
        warnings::issue(warning, stack_level)
    }

    fn module_name(&self) -> Option<Str> {
        vm::caller(0)?.module_name()
    }

    fn now(&self) -> SystemTime {
        let Some(now) = self.clock.get() else {
            return SystemTime::now();
        };
        self.clock.set(Some(now + CLOCK_TICK));
        now
    }

    fn fill_random(&self, bytes: &mut [u8]) {
        for chunk in bytes.chunks_mut(8) {
            chunk.copy_from_slice(&self.random_word().to_le_bytes()[..chunk.len()]);
        }
    }
}
