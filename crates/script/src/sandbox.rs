//! The engine that runs a script: no files, no network, no clock, and a limit on everything.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use lowbound_graph::text::{excerpt, grouped};
use rhai::{AST, Dynamic, Engine, EvalAltResult, OptimizationLevel};

use crate::run::Run;
use crate::values::Outcome;
use crate::{arithmetic, building, declaring, guards, limits};

/// A fault's line, and its cause.
type Fault = (Option<usize>, String);

/// Room for the recursion that the limits allow, in an unoptimised build too.
const STACK_BYTES: usize = 256 << 20;

fn engine() -> Engine {
    let mut engine = Engine::new();
    engine
        .set_optimization_level(OptimizationLevel::None)
        .set_max_call_levels(limits::DEPTH)
        .set_max_expr_depths(2 * limits::DEPTH, 2 * limits::DEPTH)
        .set_max_string_size(limits::TEXT_BYTES)
        .set_max_array_size(limits::ARRAY)
        .set_max_map_size(limits::ARRAY)
        .set_max_variables(1_000)
        .set_fail_on_invalid_map_property(true)
        .disable_symbol("eval");
    engine.register_fn("sleep", |_: i64| -> Outcome<()> { Err("a script cannot sleep".into()) });
    engine.register_fn("sleep", |_: f64| -> Outcome<()> { Err("a script cannot sleep".into()) });
    engine
}

fn on_large_stack<T: Send>(work: impl FnOnce() -> Result<T, Fault> + Send) -> Result<T, Fault> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let thread = thread.map_err(|error| (None, format!("cannot start the script: {error}")))?;
        thread.join().unwrap_or_else(|_| Err((None, "the script engine failed".to_owned())))
    })
}

pub(super) fn compile(text: &str) -> Result<AST, Fault> {
    on_large_stack(|| {
        engine()
            .compile(text)
            .map_err(|error| (error.position().line(), error.err_type().to_string()))
    })
}

pub(super) fn run(ast: &AST, compares_bits: bool, run: &Run) -> Result<(), Fault> {
    on_large_stack(|| {
        let mut engine = engine();
        declaring::register(&mut engine, run);
        building::register(&mut engine, run);
        guards::register(&mut engine, run);
        arithmetic::register(&mut engine);
        engine.set_fast_operators(!compares_bits);
        watch(&mut engine, run);
        engine.run_ast(ast).map_err(|error| explain(*error))
    })
}

/// Stops a script that runs on without building anything, runs too long, or prints too much.
fn watch(engine: &mut Engine, run: &Run) {
    let print =
        |run: Run| move |text: &str| run.state().printed.push(text.chars().take(200).collect());
    let (printer, debugger) = (print(run.clone()), print(run.clone()));
    engine.on_print(printer).on_debug(move |text, _, _| debugger(text));
    let run = run.clone();
    let started = Instant::now();
    let (added, added_at) = (AtomicU64::new(0), AtomicU64::new(0));
    engine.on_progress(move |operations| {
        if !operations.is_multiple_of(64) {
            return None;
        }
        let mut state = run.state();
        if added.swap(state.added, Relaxed) != state.added {
            added_at.store(operations, Relaxed);
        }
        let stop = |what: String| {
            Some(Dynamic::from(format!(
                "the script {what}, which is the limit; is a loop endless?"
            )))
        };
        if state.printed.len() > limits::PRINTED_LINES {
            state.printed.truncate(10);
            stop(format!("printed {} lines", limits::PRINTED_LINES))
        } else if operations - added_at.load(Relaxed) > limits::IDLE_OPERATIONS {
            stop(format!(
                "made {} operations without adding a vertex or an edge",
                grouped(limits::IDLE_OPERATIONS)
            ))
        } else if started.elapsed() > Duration::from_secs(limits::SECONDS) {
            stop(format!("ran for {} seconds", limits::SECONDS))
        } else {
            None
        }
    });
}

/// The innermost cause, at the innermost line that is known.
fn explain(mut error: EvalAltResult) -> Fault {
    let line = error.take_position().line();
    let cause = match error {
        EvalAltResult::ErrorInFunctionCall(_, _, inner, _) => {
            let (inner_line, cause) = explain(*inner);
            return (inner_line.or(line), cause);
        }
        EvalAltResult::ErrorRuntime(cause, _) | EvalAltResult::ErrorTerminated(cause, _) => cause.to_string(),
        EvalAltResult::ErrorFunctionNotFound(call, _) => unknown_call(&call),
        EvalAltResult::ErrorMismatchDataType(wanted, found, _) if wanted == "bool" && found.to_lowercase().ends_with("guard") => {
            "a guard has no value while the gadget is built; use edge_if, and combine guards with !, &, | and ^".to_owned()
        }
        EvalAltResult::ErrorStackOverflow(_) => format!("calls nest deeper than the limit of {}", limits::DEPTH),
        EvalAltResult::ErrorDataTooLarge(..) => format!(
            "a value is past the limits of {} items and {} bytes of text",
            grouped(limits::ARRAY as u64),
            grouped(limits::TEXT_BYTES as u64)
        ),
        other => other.to_string(),
    };
    (line, cause)
}

fn unknown_call(call: &str) -> String {
    if call.ends_with(" (i64, bool)") && call.starts_with(['&', '|', '^']) {
        let sign = &call[..1];
        return format!(
            "Rhai works out == before {sign}, so `(i >> h) {sign} 1 == 1` means `(i >> h) {sign} (1 == 1)`; \
             add brackets, as in `((i >> h) {sign} 1) == 1`, or test a bit with `bit(i, h)`"
        );
    }
    let call = call.replace("i64", "integer").replace("&str | ImmutableString | String", "text");
    format!("there is no function or operator {}", excerpt(&call))
}
