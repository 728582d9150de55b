//! What the compiler produces and the virtual machine runs.
//!
//! The machine has a stack of operands and, for each call, an array of slots that hold the local
//! variables. A slot turns into a shared cell when an inner function first captures it, so one
//! set of instructions serves plain, captured and free variables.

use std::rc::Rc;

use modelpad_value::{BinaryOp, CompareOp, Str, UnaryOp, Value};

use crate::source::{Location, Source, Span};

/// An index into [`Code::ops`].
pub(crate) type Address = u32;
/// An index into [`Code::names`].
pub(crate) type NameIndex = u32;
/// An index into [`Code::slots`].
pub(crate) type SlotIndex = u32;

/// One instruction. Comments show the top of the stack, as `before -> after`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Op {
    Pop,
    /// Pushes a copy of the n-th value from the top, the top being 1.
    Copy(u32),
    /// Swaps the top with the n-th value from the top.
    Swap(u32),
    LoadNone,
    LoadConstant(u32),
    /// Pushes the line on which the running code starts. It is no constant, since code can move.
    LoadFirstLine,

    LoadSlot(SlotIndex),
    StoreSlot(SlotIndex),
    DeleteSlot(SlotIndex),
    /// Unbinds a slot and detaches it from the closures that captured it.
    ResetSlot(SlotIndex),
    LoadGlobal(NameIndex),
    StoreGlobal(NameIndex),
    DeleteGlobal(NameIndex),
    /// Looks in the namespace of a module or class body, then in the globals.
    LoadName(NameIndex),
    StoreName(NameIndex),
    DeleteName(NameIndex),
    /// Looks in the namespace of a class body, then in a captured slot.
    LoadNameOrSlot(SlotIndex),
    /// Pushes the namespace of the running class body.
    LoadNamespace,
    /// `namespace -> value`, and skips the next instruction; or `namespace ->` if it lacks the name.
    TryLoadFrom(NameIndex),
    SetupAnnotations,
    /// `annotation ->`
    StoreAnnotation(NameIndex),

    LoadAttribute(NameIndex),
    /// `value, owner ->`
    StoreAttribute(NameIndex),
    DeleteAttribute(NameIndex),
    LoadItem,
    /// `value, container, key ->`
    StoreItem,
    DeleteItem,

    Unary(UnaryOp),
    Not,
    Binary(BinaryOp),
    InPlace(BinaryOp),
    Compare(CompareOp),
    Is {
        negated: bool,
    },
    In {
        negated: bool,
    },

    BuildTuple(u32),
    BuildList(u32),
    BuildSet(u32),
    /// Takes that many key and value pairs.
    BuildDict(u32),
    /// `start, stop, step -> slice`
    BuildSlice,
    /// Joins that many strings.
    BuildString(u32),
    /// `real, imaginary -> complex`
    BuildComplex,
    /// `list, item -> list`
    ListAppend,
    SetAdd,
    DictInsert,
    ListExtend,
    SetUpdate,
    DictUpdate,
    ListToTuple,
    /// `sequence -> last, ..., first`
    Unpack(u32),
    UnpackStarred {
        before: u16,
        after: u16,
    },
    Convert(Conversion),
    Format,
    /// `value, spec -> text`
    FormatWithSpec,

    Jump(Address),
    /// A jump backwards, which counts as a step.
    Loop(Address),
    JumpIfFalse(Address),
    JumpIfTrue(Address),
    JumpIfFalseOrPop(Address),
    JumpIfTrueOrPop(Address),
    /// `iterable -> iterator`
    GetIterator,
    /// `iterable -> iterator`: starts a loop that another frame will take up with `StartLoop`.
    DeferLoop,
    /// `iterable ->`; the loops in progress have a stack of their own.
    StartLoop,
    /// `-> item` of the innermost loop; when there is none left, ends the loop and jumps.
    ForNext(Address),
    EndLoop,
    Return,
    Yield,
    /// `iterator, sent -> result`, yielding all that the iterator gives on the way.
    YieldFrom,

    /// `owner -> function, owner` for a plain method, else `owner -> None, attribute`.
    LoadMethod(NameIndex),
    /// `callable, arguments... -> result`; the operand indexes [`Code::calls`].
    Call(u32),
    /// As `Call`, on the pair that `LoadMethod` left.
    CallMethod(u32),
    /// `callable, iterable, dict or None -> result`
    CallUnpacked,
    /// `callable, iterable, dict, mapping -> callable, iterable, dict`; refuses repeated keywords.
    MergeKeywords,
    /// `callable -> result`: a call spelled `super()`, with the slot of `__class__` if there is one.
    CallSuper(Option<u16>),
    /// `defaults, keyword defaults, annotations -> function`, each `None` when absent.
    MakeFunction(u32),
    /// `bases, dict or None -> class`
    BuildClass(u32),
    /// Hands the `__class__` cell to `type.__new__` through the namespace.
    PublishClassCell(SlotIndex),
    Typing(TypingOp),

    /// Sends exceptions to the address until the matching `PopHandler`.
    PushHandler(Address),
    PopHandler,
    /// Pushes the exception being handled.
    LoadException,
    /// Ends the handling of an exception.
    PopException,
    /// `classes -> bool`
    MatchException,
    /// Passes on the exception being handled, which no clause wanted.
    Propagate,
    Raise,
    /// `exception, cause ->`
    RaiseFrom,
    /// Raises the error for the unsupported feature that the name describes.
    Refuse(NameIndex),
    /// A bare `raise`.
    Reraise,
    RaiseAssertion {
        with_message: bool,
    },
    /// Pushes the address to come back to, and jumps to a `finally` block.
    CallFinally(Address),
    /// Pops the address and goes there; if it is `None`, propagates the exception being handled.
    EndFinally,
    /// Leaves a `finally` block by a jump, dropping whatever was pending.
    AbandonFinally,
    /// `manager -> exit, entered`
    EnterWith,
    /// `exit ->`
    ExitWith,
    /// `exit ->`; swallows or propagates the exception being handled.
    ExitWithException,
    /// `rest, classes -> rest, bool`; on a match, starts handling the matched group.
    MatchExceptionGroup,
    /// `raised, rest ->`; raises what is left after the `except*` clauses.
    EndExceptionGroup,

    /// Records the height of the stack under the top value, for when a pattern fails.
    SaveHeight(SlotIndex),
    RestoreHeight(SlotIndex),
    /// `subject -> subject, bool`
    MatchSequence {
        length: u32,
        or_more: bool,
    },
    /// `subject, keys -> values or None`; the values end with a dict of the rest if asked.
    MatchMapping {
        with_rest: bool,
    },
    /// `subject, class, names -> attributes or None`, for that many positional patterns.
    MatchClass(u32),

    /// `-> module`. The name starts with dots for a relative import.
    Import(NameIndex),
    /// `module -> module, value`
    ImportFrom(NameIndex),
    /// `module ->`
    ImportAll,
}

/// The `!s`, `!r` or `!a` of an f-string field.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Conversion {
    Str,
    Repr,
    Ascii,
}

/// What type parameter syntax asks of `typing`. Lazy parts are functions, or `None` when absent.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TypingOp {
    /// `name, bound, constraints, default -> parameter`
    TypeVar,
    /// `name, default -> parameter`
    ParamSpec,
    /// `name, default -> parameter`
    TypeVarTuple,
    /// `name, parameters, value -> alias`
    Alias,
    /// `parameters -> Generic[parameters]`
    GenericBase,
}

/// What a piece of code is the body of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CodeKind {
    Module,
    Class,
    Function,
    Generator,
    Coroutine,
    AsyncGenerator,
}

/// The arguments of one call site.
#[derive(Clone, Debug)]
pub(crate) struct CallShape {
    pub positional: usize,
    pub keywords: Box<[Str]>,
}

/// How many parameters of each kind a function has. They fill the first slots, in the order
/// positional, keyword-only, `*args`, `**kwargs`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Arity {
    pub positional_only: usize,
    /// Includes the positional-only ones.
    pub positional: usize,
    pub keyword_only: usize,
    pub var_positional: bool,
    pub var_keyword: bool,
}

impl Arity {
    pub fn named(self) -> usize {
        self.positional + self.keyword_only
    }

    pub fn total(self) -> usize {
        self.named() + usize::from(self.var_positional) + usize::from(self.var_keyword)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SlotKind {
    Local,
    /// A variable of an enclosing function.
    Free,
    /// The compiler's own, which `locals()` leaves out.
    Hidden,
}

#[derive(Clone, Debug)]
pub(crate) struct SlotInfo {
    pub name: Str,
    pub kind: SlotKind,
}

/// A variable that a function takes from the code that defines it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capture {
    pub outer: SlotIndex,
    pub inner: SlotIndex,
}

/// The compiled body of a top-level statement, a class or a function. It holds no mutable value.
#[derive(Clone, Debug)]
pub(crate) struct Code {
    pub kind: CodeKind,
    pub name: Str,
    pub qualname: Str,
    pub doc: Option<Str>,
    pub source: Rc<Source>,
    /// The whole definition, decorators included.
    pub span: Span,
    pub arity: Arity,
    pub ops: Vec<Op>,
    /// The source of each instruction.
    pub spans: Vec<Span>,
    pub constants: Vec<Value>,
    pub names: Vec<Str>,
    pub calls: Vec<CallShape>,
    pub children: Vec<Rc<Code>>,
    pub slots: Vec<SlotInfo>,
    pub captures: Vec<Capture>,
    /// For a class, the string that follows each annotated attribute.
    pub attribute_docs: Vec<(Str, Str)>,
}

/// Room for this many instructions spares most bodies from moving while they are compiled.
const USUAL_OPS: usize = 16;

impl Code {
    pub fn new(kind: CodeKind, name: Str, qualname: Str, source: Rc<Source>, span: Span) -> Self {
        Self {
            kind,
            name,
            qualname,
            doc: None,
            source,
            span,
            arity: Arity::default(),
            ops: Vec::with_capacity(USUAL_OPS),
            spans: Vec::with_capacity(USUAL_OPS),
            constants: Vec::new(),
            names: Vec::with_capacity(USUAL_OPS / 2),
            calls: Vec::new(),
            children: Vec::new(),
            slots: Vec::new(),
            captures: Vec::new(),
            attribute_docs: Vec::new(),
        }
    }

    /// Empty code at the top level of a file.
    pub fn module(source: &Rc<Source>, span: Span) -> Self {
        let name = Str::intern("<module>");
        Self::new(CodeKind::Module, name.clone(), name, source.clone(), span)
    }

    pub fn first_line(&self) -> usize {
        match self.kind {
            CodeKind::Module => 1,
            _ => self.source.line_of(self.span.start),
        }
    }

    pub fn location(&self) -> Location {
        Location {
            source: self.source.clone(),
            span: self.span,
        }
    }

    pub fn location_of(&self, address: Address) -> Location {
        Location {
            source: self.source.clone(),
            span: *self.spans.get(address as usize).unwrap_or(&self.span),
        }
    }
}
